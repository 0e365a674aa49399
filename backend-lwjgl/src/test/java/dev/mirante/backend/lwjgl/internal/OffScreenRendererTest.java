package dev.mirante.backend.lwjgl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.mirante.backend.lwjgl.OpenGl;
import dev.mirante.backend.lwjgl.Showcase;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.Mirante;
import dev.mirante.core.MiranteException;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.HiddenLines;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.render.Style;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.work.Workers;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import dev.mirante.testkit.Needs;
import dev.mirante.testkit.PictureComparison;
import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL11C;

class OffScreenRendererTest {
    private static final Scene BALL = Scene.of(Node.of(Shapes.sphere(1), Material.DEFAULT));
    private static final View VIEW = NamedView.THREE_POINT.fit(BALL.bounds(), Viewport.of(40, 30));

    @Test
    void aPictureInTilesShowsNoSeams() {
        Scene scene = Showcase.scene();
        View view = NamedView.THREE_POINT.fit(scene.bounds(), new Viewport(3, 5, 401, 299));
        RenderOptions dashed = RenderOptions.DEFAULT.withStyle(Style.EDGES).withHiddenLines(HiddenLines.DASH);
        try (Renderer whole = new OffScreenRenderer(OpenGl.context(), 512, new Workers(1));
                Renderer tiled = new OffScreenRenderer(OpenGl.context(), 64, new Workers(1))) {
            PictureComparison comparison = new PictureComparison(whole, tiled, Path.of("target", "differences"));
            comparison.assertAlike("tiles", scene, view, RenderOptions.DEFAULT.withSamples(1));
            comparison.assertAlike("tiles with lines", scene, view, dashed.withLineWidth(5));
        }
    }

    @Test
    void drawsAPictureWiderThanTheDriverAllows() {
        Scene bar = Scene.of(Node.of(Shapes.box(40_000, 1, 1), Material.unlit(Color.BLACK)));
        View view = NamedView.FRONT.fit(bar.bounds(), Viewport.of(40_000, 8));
        try (Mirante openGl = Mirante.create(OpenGl.backend());
                Mirante software = Mirante.create()) {
            assertThat(openGl.render(bar, view, RenderOptions.DEFAULT.withSamples(1))
                            .pixels())
                    .isEqualTo(software.render(bar, view, RenderOptions.DEFAULT.withSamples(1))
                            .pixels());
        }
    }

    @Test
    void aHiddenWindowDrawsWhatEglDraws() {
        Needs.display();
        try (Mirante usual = Mirante.create(OpenGl.backend());
                Mirante hidden = Mirante.create(EngineOptions.DEFAULT.withBackend("lwjgl context=glfw"))) {
            assertThat(hidden.render(BALL, VIEW).pixels())
                    .isEqualTo(usual.render(BALL, VIEW).pixels());
        }
    }

    @Test
    void oneEngineServesManyThreadsAtOnce() {
        try (Mirante engine = Mirante.create(OpenGl.backend())) {
            int[] expected = engine.render(BALL, VIEW).pixels();
            List<Frame> frames = IntStream.range(0, 12)
                    .parallel()
                    .mapToObj(i -> engine.render(BALL, VIEW))
                    .toList();
            assertThat(frames).allSatisfy(frame -> assertThat(frame.pixels()).isEqualTo(expected));
        }
    }

    @Test
    void drawsBesideAHostsContextWithoutDisplacingIt() {
        EngineOptions options = OpenGl.backend();
        OpenGl.asHost(() -> {
            int texture = GL11C.glGenTextures();
            GL11C.glBindTexture(GL11C.GL_TEXTURE_2D, texture);
            try (Mirante engine = Mirante.create(options)) {
                assertThat(engine.render(BALL, VIEW).pixelAt(20, 15)).isNotEqualTo(0xFFFFFFFF);
            }
            assertThat(GL11C.glIsTexture(texture)).isTrue();
        });
    }

    @Test
    void tooManyLightsAreRefusedAndTheRendererGoesOn() {
        RenderOptions crowded = RenderOptions.DEFAULT.withLights(Collections.nCopies(100_000, Light.point(Vec3.ZERO)));
        try (Mirante engine = Mirante.create(OpenGl.backend())) {
            int[] before = engine.render(BALL, VIEW).pixels();
            assertThatExceptionOfType(MiranteException.class)
                    .isThrownBy(() -> engine.render(BALL, VIEW, crowded))
                    .withMessageContaining("lights, not 100000");
            assertThat(engine.render(BALL, VIEW).pixels()).isEqualTo(before);
        }
    }

    @Test
    void twoHundredRenderersLeaveNoThreadBehind() {
        try (Mirante engine = Mirante.create(OpenGl.backend())) {
            long before = ourThreads();
            long driversBefore = driverThreads();
            for (int i = 0; i < 200; i++) {
                try (Renderer renderer = engine.newRenderer()) {
                    renderer.render(new Scene(), VIEW, RenderOptions.DEFAULT.withSamples(1), Frame.of(40, 30));
                    assertThat(ourThreads()).isEqualTo(before + 1);
                }
            }
            assertThat(ourThreads()).isEqualTo(before);
            assertThat(driverThreads()).isLessThan(driversBefore + 50);
        }
    }

    @Test
    void aClosedRendererSaysSo() {
        Renderer renderer = new OffScreenRenderer(OpenGl.context(), 64, new Workers(1));
        renderer.close();
        renderer.close();
        assertThatIllegalStateException()
                .isThrownBy(() -> renderer.render(BALL, VIEW, RenderOptions.DEFAULT, Frame.of(40, 30)));
    }

    /** Counts the process's threads that are not Java's, where Linux lists them. The JVM's own come and go. */
    private static long driverThreads() {
        String[] all = new File("/proc/self/task").list();
        return all == null ? 0 : all.length - Thread.getAllStackTraces().size();
    }

    private static long ourThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("mirante-opengl"))
                .count();
    }
}
