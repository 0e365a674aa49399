package dev.mirante.backend.awt.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.View;
import dev.mirante.core.Mirante;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.window.FrameHandler;
import dev.mirante.core.window.Hit;
import dev.mirante.core.window.Window;
import dev.mirante.core.window.WindowOptions;
import dev.mirante.math.Plane;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Equirectangular;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Viewport;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The window's loop on a screen that is on no display, and so can have a pixel ratio that X11 does not give Java. */
class SwingSurfaceTest {
    private final Mirante engine = Mirante.create();
    private final PictureComponent screen = EventThread.call(PictureComponent::new);
    private final Node cube = Node.of(Shapes.box(2, 2, 2), Material.unlit(Color.srgb(0xff0000)));
    private final Scene scene = Scene.of(cube);

    @AfterEach
    void closeEngine() {
        engine.close();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.25, 2})
    void aClickPicksThePointUnderItAndThePictureIsShownPixelForPixel(double ratio) {
        List<Hit> hits = new ArrayList<>();
        List<Frame> frames = new ArrayList<>();
        run(ratio, (window, input) -> {
            View view = front(window.viewport());
            window.draw(scene, view, RenderOptions.DEFAULT);
            frames.add(window.screenshot());
            if (input.clicks().isEmpty()) {
                EventThread.run(() -> {
                    screen.dispatchEvent(mouse(MouseEvent.MOUSE_PRESSED));
                    screen.dispatchEvent(mouse(MouseEvent.MOUSE_RELEASED));
                });
            } else {
                window.pick(
                                scene,
                                view,
                                RenderOptions.DEFAULT,
                                input.clicks().get(0).pixel())
                        .ifPresent(hits::add);
                window.close();
            }
        });
        // At 20 of Swing's pixels a unit, (75, 30) is 15.5 to the right of the middle and 9.5 above it.
        assertThat(hits).singleElement().satisfies(hit -> {
            assertThat(hit.node()).isSameAs(cube);
            assertThat(hit.point().distanceTo(new Vec3(15.5 / 20, 9.5 / 20, 1))).isLessThan(0.71 / 20 / ratio);
        });
        assertThat(frames).hasSize(2);
        assertThat(painted(ratio)).isEqualTo(frames.get(1).pixels());
    }

    @Test
    void panesWithSectionsAndCurvedLensesAreWhatTheEngineRenders() {
        RenderOptions cut = RenderOptions.DEFAULT.withSections(List.of(Plane.of(1, 0, 0, 0)));
        Viewport size = Viewport.of(60, 80);
        View curved = front(size).withProjection(new Equirectangular(0.1, 20));
        run(1, (window, input) -> {
            window.draw(scene, front(size), cut);
            window.draw(scene, curved.withViewport(new Viewport(60, 0, 60, 80)), RenderOptions.DEFAULT);
            window.close();
        });
        int[] shown = painted(1);
        Frame left = engine.render(scene, front(size), cut);
        Frame right = engine.render(scene, curved);
        assertThat(left.pixelAt(40, 40)).isNotEqualTo(left.pixelAt(20, 40));
        for (int i = 0; i < shown.length; i++) {
            assertThat(shown[i]).isEqualTo((i % 120 < 60 ? left : right).pixelAt(i % 60, i / 120));
        }
    }

    @Test
    void aWindowCannotBeDrawnInOutsideItsFrame() {
        List<Window> kept = new ArrayList<>();
        run(1, (window, input) -> {
            kept.add(window);
            window.close();
        });
        kept.get(0).requestFrame();
        assertThatIllegalStateException().isThrownBy(kept.get(0)::screenshot);
    }

    private void run(double ratio, FrameHandler handler) {
        EventThread.run(() -> {
            screen.setBounds(0, 0, 120, 80);
            screen.measure(ratio);
        });
        Window.run(
                (options, sink) -> new SwingSurface(screen, sink, engine::newRenderer), WindowOptions.DEFAULT, handler);
    }

    private int[] painted(double ratio) {
        BufferedImage device = new BufferedImage((int) (120 * ratio), (int) (80 * ratio), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = device.createGraphics();
        graphics.scale(ratio, ratio);
        EventThread.run(() -> screen.paintComponent(graphics));
        graphics.dispose();
        return device.getRGB(0, 0, device.getWidth(), device.getHeight(), null, 0, device.getWidth());
    }

    private MouseEvent mouse(int kind) {
        return new MouseEvent(screen, kind, 0, 0, 75, 30, 0, 0, 1, false, MouseEvent.BUTTON1);
    }

    private static View front(Viewport viewport) {
        return View.of(LookAt.of(new Vec3(0, 0, 5), Vec3.ZERO), Ortho.ofHeight(4, 1, 9), viewport);
    }
}
