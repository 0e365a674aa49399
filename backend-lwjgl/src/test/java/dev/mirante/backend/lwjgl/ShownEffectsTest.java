package dev.mirante.backend.lwjgl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.backend.lwjgl.draw.Baseline;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.Mirante;
import dev.mirante.core.effect.Effect;
import dev.mirante.core.effect.LinearPicture;
import dev.mirante.core.effect.SurfaceEffect;
import dev.mirante.core.graph.Image;
import dev.mirante.core.graph.Rgba;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Style;
import dev.mirante.core.render.ToneMap;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.window.Input;
import dev.mirante.core.window.WindowOptions;
import dev.mirante.math.Angle;
import dev.mirante.projection.Fisheye;
import dev.mirante.projection.Viewport;
import dev.mirante.testkit.Needs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Windows and hosts show effects as files do. */
class ShownEffectsTest {
    private static final int WIDTH = 160;
    private static final int HEIGHT = 120;
    private static final Viewport PANE = new Viewport(7, 3, 81, 60);
    private static final Scene SCENE = Scene.of(
            Node.of(Shapes.torus(1, 0.4, 16), Material.DEFAULT),
            Node.of(Shapes.box(0.6, 2, 0.6), Material.DEFAULT).setPosition(0, 0.5, 0));
    private static final View VIEW = NamedView.THREE_POINT.fit(SCENE.bounds(), PANE);
    private static final SurfaceEffect DIMMED = (light, place) -> light.over(place.distance());

    /** Goes through an image and reads off centre, so that a picture that is upside down or shifted shows. */
    private record Ghost() implements Effect {
        @Override
        public Set<Input> inputs() {
            return Set.of(Input.NORMALS);
        }

        @Override
        public void apply(LinearPicture picture) {
            Image ghost = picture.compute(pixel -> pixel.beside(3, 5).normal().toList());
            picture.recolor(pixel -> {
                Triple normal = Triple.from(ghost.nearest(pixel.x(), pixel.y())::get);
                return new Rgba(
                        pixel.color().rgb().times(normal.times(normal)),
                        pixel.color().alpha());
            });
        }
    }

    /** Works on the floats themselves: it takes the red from the upper half. */
    private static final Effect BY_HAND = picture -> {
        float[] values = picture.color().values();
        for (int i = 0; i < values.length / 2; i += 4) {
            values[i] = 0;
        }
        picture.color().changed();
    };

    private record Shot(View view, RenderOptions options) {}

    private static final List<Shot> SHOTS = List.of(
            new Shot(VIEW, RenderOptions.DEFAULT.withEffect(DIMMED)),
            new Shot(VIEW, RenderOptions.DEFAULT.withEffect(BY_HAND)),
            new Shot(
                    VIEW,
                    RenderOptions.DEFAULT
                            .withEffect(new Ghost())
                            .withToneMap(ToneMap.ACES)
                            .withStyle(Style.EDGES)),
            new Shot(
                    VIEW.withProjection(new Fisheye(Angle.degrees(60), 0.1, 100)),
                    RenderOptions.DEFAULT.withEffect(new Ghost())));

    @ParameterizedTest
    @ValueSource(strings = {"awt", "lwjgl"})
    void inAWindow(String backend) {
        Needs.display();
        try (Mirante engine = Mirante.create(backend.equals("awt") ? EngineOptions.DEFAULT : OpenGl.backend())) {
            List<Frame> shown = new ArrayList<>();
            engine.show(WindowOptions.DEFAULT.withSize(WIDTH, HEIGHT), (window, input) -> {
                for (Shot shot : SHOTS) {
                    window.draw(SCENE, shot.view(), shot.options());
                    shown.add(window.screenshot());
                }
                window.close();
            });
            assertAsInFiles(shown, engine);
        }
    }

    @Test
    void inAHostsFramebufferWhoseStateIsKept() {
        List<Frame> shown = new ArrayList<>();
        for (Shot shot : SHOTS) {
            OpenGl.asHost(() -> shown.add(drawnForAHost(shot)));
        }
        try (Mirante engine = Mirante.create(OpenGl.backend())) {
            assertAsInFiles(shown, engine);
        }
    }

    private static Frame drawnForAHost(Shot shot) {
        int framebuffer = glGenFramebuffers();
        int colors = glGenRenderbuffers();
        glBindRenderbuffer(GL_RENDERBUFFER, colors);
        glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, WIDTH, HEIGHT);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
        glFramebufferRenderbuffer(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, colors);
        UnusualState.set();
        Map<String, String> before = UnusualState.read();
        try (HostRenderer renderer = HostRenderer.create()) {
            renderer.draw(SCENE, shot.view(), shot.options(), HEIGHT);
        }
        assertThat(UnusualState.read()).isEqualTo(before);
        assertThat(glGetError()).isEqualTo(GL_NO_ERROR);
        Baseline.apply();
        glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
        Frame frame = Frame.of(WIDTH, HEIGHT);
        for (int y = 0; y < HEIGHT; y++) {
            glPixelStorei(GL_PACK_SKIP_ROWS, y);
            glReadPixels(0, HEIGHT - 1 - y, WIDTH, 1, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, frame.pixels());
        }
        return frame;
    }

    private static void assertAsInFiles(List<Frame> shown, Mirante engine) {
        for (int i = 0; i < SHOTS.size(); i++) {
            Shot shot = SHOTS.get(i);
            Frame file = engine.render(SCENE, shot.view(), shot.options());
            Frame without = engine.render(SCENE, shot.view(), shot.options().withEffects(List.of()));
            assertThat(differences(file, without))
                    .as("what the effect changes in shot %d", i)
                    .isGreaterThan(100);
            assertThat(differences(shown.get(i), file))
                    .as("pixels that differ in shot %d", i)
                    .isZero();
        }
    }

    private static long differences(Frame one, Frame other) {
        return IntStream.range(0, PANE.width() * PANE.height())
                .filter(i -> {
                    int x = PANE.x() + i % PANE.width();
                    int y = PANE.y() + i / PANE.width();
                    return one.pixelAt(x, y) != other.pixelAt(x, y);
                })
                .count();
    }
}
