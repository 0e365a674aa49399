package dev.mirante.backend.lwjgl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.backend.lwjgl.draw.Baseline;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.Mirante;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Style;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Angle;
import dev.mirante.math.Plane;
import dev.mirante.projection.Fisheye;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HostRendererTest {
    private static final int WIDTH = 151;
    private static final int HEIGHT = 110;
    private static final int HOSTS_COLOR = 0xFF00FF00;
    private static final Viewport PANE = new Viewport(7, 3, 121, 90);
    private static final Scene SCENE = Showcase.scene();
    private static final View VIEW = NamedView.THREE_POINT.fit(SCENE.bounds(), PANE);
    private static final RenderOptions EDGES = RenderOptions.DEFAULT.withStyle(Style.EDGES);

    @Test
    void drawsTheRightPictureInAnUnusualStateAndRestoresIt() {
        assertDrawsAsOffScreen(VIEW, EDGES);
    }

    @Test
    void drawsSections() {
        assertDrawsAsOffScreen(VIEW, EDGES.withSections(List.of(Plane.of(0, -1, 0, 0.1))));
    }

    @Test
    void drawsCurvedLenses() {
        assertDrawsAsOffScreen(VIEW.withProjection(new Fisheye(Angle.degrees(60), 0.1, 100)), RenderOptions.DEFAULT);
    }

    private static void assertDrawsAsOffScreen(View view, RenderOptions options) {
        Frame expected = offScreen(view, options);
        OpenGl.asHost(() -> {
            int framebuffer = hostsFramebuffer();
            UnusualState.set();
            Map<String, String> before = UnusualState.read();
            try (HostRenderer renderer = HostRenderer.create()) {
                renderer.draw(SCENE, view, options, HEIGHT);
                assertThat(UnusualState.read()).isEqualTo(before);
            }
            assertThat(UnusualState.read()).isEqualTo(before);
            assertThat(glGetError()).isEqualTo(GL_NO_ERROR);

            Frame actual = read(framebuffer);
            for (int y = 0; y < HEIGHT; y++) {
                for (int x = 0; x < WIDTH; x++) {
                    boolean inside = x >= PANE.x() && x < expected.width() && y >= PANE.y() && y < expected.height();
                    assertThat(actual.pixelAt(x, y))
                            .as("pixel %d, %d", x, y)
                            .isEqualTo(inside ? expected.pixelAt(x, y) : HOSTS_COLOR);
                }
            }
        });
    }

    private static Frame offScreen(View view, RenderOptions options) {
        try (Mirante engine = Mirante.create(OpenGl.backend())) {
            return engine.render(SCENE, view, options, Frame.Output.values());
        }
    }

    @Test
    void readsFramesBackInAnUnusualState() {
        Frame expected = offScreen(VIEW, EDGES);
        Frame actual = Frame.of(expected.width(), expected.height(), Frame.Output.values());
        OpenGl.asHost(() -> {
            hostsFramebuffer();
            UnusualState.set();
            Map<String, String> before = UnusualState.read();
            try (HostRenderer renderer = HostRenderer.create()) {
                renderer.render(SCENE, VIEW, EDGES, actual);
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> renderer.render(SCENE, VIEW, EDGES, Frame.of(1, 1)));
            }
            assertThat(UnusualState.read()).isEqualTo(before);
        });
        assertThat(actual.pixels()).isEqualTo(expected.pixels());
        assertThat(actual.depths()).isEqualTo(expected.depths());
        assertThat(actual.ids()).isEqualTo(expected.ids());
    }

    @Test
    void theHostsPictureShowsThroughATransparentBackground() {
        Scene ball = Scene.of(Node.of(Shapes.sphere(1), Material.unlit(Color.BLACK)));
        OpenGl.asHost(() -> {
            int framebuffer = hostsFramebuffer();
            try (HostRenderer renderer = HostRenderer.create()) {
                View view = NamedView.FRONT.fit(ball.bounds(), PANE);
                renderer.draw(ball, view, RenderOptions.DEFAULT.withBackground(Color.TRANSPARENT), HEIGHT);
            }
            Frame frame = read(framebuffer);
            assertThat(frame.pixelAt(10, 10)).isEqualTo(HOSTS_COLOR);
            assertThat(frame.pixelAt(67, 48)).isEqualTo(0xFF000000);
        });
    }

    @Test
    void twoHundredRenderersLeaveNoObjectBehind() {
        View tiny = VIEW.withViewport(Viewport.of(16, 12));
        Scene box = Scene.of(Node.of(Shapes.box(1, 1, 1), Material.unlit(Color.BLACK)));
        OpenGl.asHost(() -> {
            hostsFramebuffer();
            long before = objects();
            for (int i = 0; i < 200; i++) {
                try (HostRenderer renderer = HostRenderer.create()) {
                    // Compiling shaders is most of the time that a renderer takes, so only a few draw everything.
                    if (i % 100 == 0) {
                        renderer.draw(SCENE, tiny, EDGES, HEIGHT);
                        assertThat(objects()).isGreaterThan(before + 30);
                    } else {
                        renderer.render(box, tiny, RenderOptions.DEFAULT.withSamples(1), Frame.of(16, 12));
                    }
                }
            }
            assertThat(objects()).isEqualTo(before);
        });
    }

    @Test
    void aMeshIsUploadedOnceAndFreedWhenItIsGone() {
        OpenGl.asHost(() -> {
            hostsFramebuffer();
            try (HostRenderer renderer = HostRenderer.create()) {
                renderer.draw(SCENE, VIEW, RenderOptions.DEFAULT, HEIGHT);
                long once = objects();
                renderer.draw(SCENE, VIEW, RenderOptions.DEFAULT, HEIGHT);
                assertThat(objects()).isEqualTo(once);

                renderer.draw(Showcase.scene(), VIEW, RenderOptions.DEFAULT, HEIGHT);
                assertThat(objects()).isGreaterThan(once);
                for (int tries = 0; tries < 20 && objects() > once; tries++) {
                    System.gc();
                    renderer.draw(SCENE, VIEW, RenderOptions.DEFAULT, HEIGHT);
                }
                assertThat(objects()).isEqualTo(once);
            }
        });
    }

    @Test
    void refusesAThreadWithNoContextAndUseAfterClosing() {
        OpenGl.asHost(() -> {
            HostRenderer renderer = HostRenderer.create();
            renderer.close();
            renderer.close();
            assertThatIllegalStateException().isThrownBy(() -> renderer.draw(SCENE, VIEW, EDGES, HEIGHT));
        });
        assertThatIllegalStateException().isThrownBy(HostRenderer::create).withMessageContaining("context");
    }

    /** Counts the context's objects of all kinds. Drivers hand out names from 1 upwards. */
    private static long objects() {
        List<IntPredicate> kinds = List.of(
                name -> glIsBuffer(name),
                name -> glIsTexture(name),
                name -> glIsSampler(name),
                name -> glIsVertexArray(name),
                name -> glIsFramebuffer(name),
                // Mesa holds on to the last program that drew, though it is deleted.
                name -> glIsProgram(name) && glGetProgrami(name, GL_DELETE_STATUS) == GL_FALSE,
                name -> glIsShader(name) && glGetShaderi(name, GL_DELETE_STATUS) == GL_FALSE);
        return kinds.stream()
                .mapToLong(kind -> IntStream.range(1, 10_000).filter(kind).count())
                .sum();
    }

    /** Binds a framebuffer whose colours are stored as sRGB, which makes a stray conversion show. */
    private static int hostsFramebuffer() {
        int framebuffer = glGenFramebuffers();
        int colors = glGenRenderbuffers();
        glBindRenderbuffer(GL_RENDERBUFFER, colors);
        glRenderbufferStorage(GL_RENDERBUFFER, GL_SRGB8_ALPHA8, WIDTH, HEIGHT);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
        glFramebufferRenderbuffer(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, colors);
        glClearBufferfv(GL_COLOR, 0, new float[] {0, 1, 0, 1});
        return framebuffer;
    }

    private static Frame read(int framebuffer) {
        Baseline.apply();
        glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
        Frame frame = Frame.of(WIDTH, HEIGHT);
        for (int y = 0; y < HEIGHT; y++) {
            glPixelStorei(GL_PACK_SKIP_ROWS, y);
            glReadPixels(0, HEIGHT - 1 - y, WIDTH, 1, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, frame.pixels());
        }
        return frame;
    }
}
