package dev.mirante.backend.lwjgl;

import static dev.mirante.projection.DepthConvention.MINUS_ONE_TO_ONE;
import static dev.mirante.projection.DepthConvention.REVERSED;
import static dev.mirante.projection.DepthConvention.ZERO_TO_ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.Mirante;
import dev.mirante.core.effect.SurfaceEffect;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Style;
import dev.mirante.core.render.ToneMap;
import dev.mirante.core.render.Visibility;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Environment;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.shading.Property;
import dev.mirante.math.Angle;
import dev.mirante.projection.DepthConvention;
import dev.mirante.projection.Fisheye;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

/** The host draws a wall through the scene. The software backend, given that wall as a node, says what should show. */
class SharedDepthTest {
    private static final Viewport PANE = new Viewport(7, 3, 181, 130);
    private static final Color SKY = Color.srgb(0x90b0d0);
    private static final Color BRICK = Color.srgb(0xc05020);
    private static final float[] WALL = {-2.6f, -1, 1.4f, 2.7f, -1, 0.6f, 0.3f, 1.6f, 0.9f};
    private static final Scene SCENE = Showcase.scene();
    private static final View VIEW = NamedView.THREE_POINT.fit(SCENE.bounds(), PANE);
    private static final RenderOptions PLAIN =
            RenderOptions.DEFAULT.withSamples(1).withBackground(SKY);

    private static void asHost(int format, int samples, DepthConvention depth, BiConsumer<Host, HostRenderer> work) {
        OpenGl.asHost(() -> {
            try (HostRenderer renderer = HostRenderer.create()) {
                Host host = new Host(format, samples, depth);
                host.clear(SKY);
                work.accept(host, renderer);
            }
            assertThat(glGetError()).isEqualTo(GL_NO_ERROR);
        });
    }

    private static Frame inSoftware(Scene scene, View view, RenderOptions options) {
        try (Mirante software = Mirante.create()) {
            return software.render(scene, view, options);
        }
    }

    private static Scene withWall(Scene scene) {
        Mesh wall = Mesh.builder(Mesh.Primitive.TRIANGLES)
                .set(Mesh.Attribute.POSITION, WALL)
                .build();
        return scene.copy()
                .add(Node.of(wall, Material.unlit(BRICK).withTwoSided(true)).setCastsShadows(false));
    }

    /** The wall comes before or after the opaque surfaces, to show that depth is both tested and written. */
    private static Frame drawn(
            Host host, HostRenderer renderer, Scene scene, View view, DepthConvention depth, boolean wallFirst) {
        host.clear(SKY);
        if (wallFirst) {
            host.draw(view, BRICK, WALL);
        }
        renderer.drawOpaque(scene, view, PLAIN, Host.HEIGHT, depth);
        if (!wallFirst) {
            host.draw(view, BRICK, WALL);
        }
        renderer.drawTransparent(scene, view, PLAIN, Host.HEIGHT, depth);
        return host.picture();
    }

    @Test
    void theHostAndTheSceneHideEachOtherUnderEveryConventionOfDepth() {
        asHost(GL_SRGB8_ALPHA8, 1, REVERSED, (unused, renderer) -> {
            for (NamedView named : List.of(NamedView.THREE_POINT, NamedView.CABINET)) {
                View view = named.fit(SCENE.bounds(), PANE);
                Frame expected = inSoftware(withWall(SCENE), view, PLAIN);
                assertThat(Pixels.shareUnlike(expected, inSoftware(SCENE, view, PLAIN), PANE))
                        .isGreaterThan(0.02);
                for (DepthConvention depth : DepthConvention.values()) {
                    Host host = new Host(GL_SRGB8_ALPHA8, 1, depth);
                    for (boolean wallFirst : new boolean[] {true, false}) {
                        Frame actual = drawn(host, renderer, SCENE, view, depth, wallFirst);
                        assertThat(Pixels.shareUnlike(expected, actual, PANE))
                                .as("%s, %s", named, depth)
                                .isLessThan(0.002);
                        assertThat(actual.pixelAt(3, 140)).isEqualTo(SKY.toArgb());
                    }
                }
            }
        });
    }

    @Test
    void aMultisampledTargetGetsSmoothEdges() {
        Frame smooth = inSoftware(withWall(SCENE), VIEW, PLAIN.withSamples(4));
        Frame jagged = inSoftware(withWall(SCENE), VIEW, PLAIN);
        asHost(GL_SRGB8_ALPHA8, 4, MINUS_ONE_TO_ONE, (host, renderer) -> {
            Frame actual = drawn(host, renderer, SCENE, VIEW, MINUS_ONE_TO_ONE, false);
            assertThat(Pixels.shareUnlike(jagged, actual, PANE)).isGreaterThan(0.02);
            // The host's samples lie elsewhere in a pixel, so only what is clear of edges can be compared.
            for (int y = 0; y < smooth.height(); y++) {
                for (int x = 0; x < smooth.width(); x++) {
                    if (Pixels.distance(smooth.pixelAt(x, y), jagged.pixelAt(x, y)) > 1) {
                        smooth.pixels()[y * smooth.width() + x] = actual.pixelAt(x, y);
                    }
                }
            }
            assertThat(Pixels.shareUnlike(smooth, actual, PANE)).isLessThan(0.01);
        });
    }

    @Test
    void shadowsEnvironmentsFogExposureAndToneMapsWorkInEveryKindOfTarget() {
        Scene scene = Scene.of(
                Node.of(Shapes.plane(6, 4), Material.DEFAULT),
                Node.of(Shapes.sphere(1, 16), Material.metallicRoughness(BRICK).withRoughness(0.4))
                        .setPosition(0, 1, 0));
        View view = NamedView.THREE_POINT.fit(scene.bounds(), PANE);
        SurfaceEffect fog = (light, place) -> Triple.of(0.3, 0.3, 0.4)
                .mix(light, place.distance().times(-0.02).exp());
        RenderOptions options = PLAIN.withShadows(true)
                .withEnvironment(Environment.sky())
                .withEffect(fog)
                .withExposure(0.7)
                .withToneMap(ToneMap.ACES);
        Frame expected = inSoftware(scene, view, options);
        assertThat(Pixels.shareUnlike(expected, inSoftware(scene, view, options.withShadows(false)), PANE))
                .isGreaterThan(0.005);
        asHost(GL_RGBA8, 1, ZERO_TO_ONE, (unused, renderer) -> {
            for (int format : new int[] {GL_RGBA8, GL_SRGB8_ALPHA8, GL_RGBA16F}) {
                Host host = new Host(format, 1, ZERO_TO_ONE);
                host.clear(SKY);
                renderer.drawOpaque(scene, view, options, Host.HEIGHT, ZERO_TO_ONE);
                assertThat(Pixels.shareUnlike(expected, host.picture(), PANE))
                        .as("format %x", format)
                        .isLessThan(0.002);
            }
        });
    }

    @Test
    void floatsGetLightThatIsBrighterThanWhite() {
        Scene ball = Scene.of(Node.of(Shapes.sphere(1), Material.unlit(Color.gray(0.75))));
        asHost(GL_RGBA32F, 1, REVERSED, (host, renderer) -> {
            renderer.drawOpaque(
                    ball, NamedView.FRONT.fit(ball.bounds(), PANE), PLAIN.withExposure(3), Host.HEIGHT, REVERSED);
            assertThat(host.values()[4 * (80 * Host.WIDTH + 100)]).isCloseTo(6, within(1e-5f));
        });
    }

    @Test
    void crossingFacesBlendInOrderBeforeTheHostsWall() {
        Scene panes = CrossingFacesTest.fan(3);
        panes.roots().forEach(pane -> pane.setPosition(0, 0, 1.4));
        View view = NamedView.THREE_POINT.fit(withWall(panes).bounds(), PANE);
        Frame expected = inSoftware(withWall(panes), view, PLAIN);
        asHost(GL_SRGB8_ALPHA8, 1, MINUS_ONE_TO_ONE, (host, renderer) -> {
            Frame actual = drawn(host, renderer, panes, view, MINUS_ONE_TO_ONE, true);
            assertThat(Pixels.shareUnlike(expected, actual, PANE)).isLessThan(0.003);
        });
    }

    @Test
    void glassShowsWhatTheHostDrew() {
        Material glass = Material.metallicRoughness(Color.srgb(0xc0ffe0))
                .withMetallic(0)
                .withRoughness(0)
                .withValue(Property.TRANSMISSION, 1);
        Scene scene = Scene.of(Node.of(Shapes.sphere(1, 16), glass).setPosition(0.8, 0.5, 2.5));
        View view = NamedView.FRONT.fit(withWall(scene).bounds(), PANE);
        Frame expected = inSoftware(withWall(scene), view, PLAIN);
        asHost(GL_RGBA8, 1, REVERSED, (unused, renderer) -> {
            for (int format : new int[] {GL_RGBA8, GL_SRGB8_ALPHA8, GL_RGBA16F}) {
                for (int samples : new int[] {1, 4}) {
                    Frame actual = drawn(new Host(format, samples, REVERSED), renderer, scene, view, REVERSED, false);
                    assertThat(Pixels.shareUnlike(expected, actual, PANE))
                            .as("format %x, %d samples", format, samples)
                            .isLessThan(samples == 1 ? 0.002 : 0.03);
                }
            }
        });
    }

    @Test
    void anUnusualStateChangesNothingAndIsRestored() {
        Scene scene = CrossingFacesTest.fan(3)
                .add(Node.of(Shapes.box(1, 1, 1), Material.DEFAULT))
                .add(Node.of(
                        Shapes.sphere(0.7, 8),
                        Material.metallicRoughness(Color.WHITE).withValue(Property.TRANSMISSION, 1)));
        asHost(GL_SRGB8_ALPHA8, 4, MINUS_ONE_TO_ONE, (host, renderer) -> {
            Frame expected = drawn(host, renderer, scene, VIEW, MINUS_ONE_TO_ONE, true);
            host.clear(SKY);
            host.draw(VIEW, BRICK, WALL);
            UnusualState.set();
            Map<String, String> before = UnusualState.read();
            renderer.drawOpaque(scene, VIEW, PLAIN, Host.HEIGHT, MINUS_ONE_TO_ONE);
            renderer.drawTransparent(scene, VIEW, PLAIN, Host.HEIGHT, MINUS_ONE_TO_ONE);
            assertThat(UnusualState.read()).isEqualTo(before);
            assertThat(host.picture().pixels()).isEqualTo(expected.pixels());
        });
    }

    @Test
    void refusesWhatCannotShareADepthBuffer() {
        asHost(GL_RGBA8, 1, REVERSED, (host, renderer) -> {
            View curved = VIEW.withProjection(new Fisheye(Angle.degrees(60), 0.1, 100));
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> renderer.drawOpaque(SCENE, curved, PLAIN, Host.HEIGHT, REVERSED))
                    .withMessageContaining("planar");
            Map.of("EDGES", PLAIN.withStyle(Style.EDGES), "PAINTER", PLAIN.withVisibility(Visibility.PAINTER))
                    .forEach((name, options) -> assertThatIllegalArgumentException()
                            .isThrownBy(() -> renderer.drawTransparent(SCENE, VIEW, options, Host.HEIGHT, REVERSED))
                            .withMessageContaining(name));
            Host.framebuffer(GL_RGBA8, 1);
            assertThatIllegalStateException()
                    .isThrownBy(() -> renderer.drawOpaque(SCENE, VIEW, PLAIN, Host.HEIGHT, REVERSED))
                    .withMessageContaining("no depth buffer");
        });
    }
}
