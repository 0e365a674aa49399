package dev.mirante.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Fisheye;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Viewport;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The scene on which shading models and effects are tried: a textured ball, and a box brighter than white, on a floor. */
final class StillLife {
    /** The ball's id. */
    static final int BALL = 0;

    static final Viewport SIZE = Viewport.of(81, 60);
    static final RenderOptions OPTIONS = RenderOptions.DEFAULT.withSamples(1).withBackground(Color.gray(0.2));

    static final View PERSPECTIVE = View.of(
            LookAt.of(new Vec3(1.1, 2.3, 4.2), new Vec3(0, 0.4, 0)), Perspective.of(Angle.degrees(40), 0.5, 20), SIZE);
    static final View OBLIQUE = NamedView.CABINET.fit(scene().bounds(), SIZE);
    static final View FISHEYE = View.of(
            LookAt.of(new Vec3(0.3, 1.1, 1.6), new Vec3(0, 0.4, 0)), new Fisheye(Angle.degrees(170), 0.1, 20), SIZE);
    static final List<View> VIEWS = List.of(PERSPECTIVE, OBLIQUE, FISHEYE);

    private StillLife() {}

    static Scene scene() {
        return scene(UnaryOperator.identity());
    }

    /** Returns the scene with a change to the ball's material. */
    static Scene scene(UnaryOperator<Material> ofBall) {
        Material matte =
                Material.metallicRoughness(Color.gray(0.7)).withMetallic(0).withRoughness(0.6);
        Material ball = matte.withMap(Material.Slot.BASE_COLOR, ramps());
        return Scene.of(
                        Node.of(Shapes.sphere(0.8, 16), ofBall.apply(ball)).setPosition(-0.7, 0.8, 0.2),
                        Node.of(Shapes.box(0.7, 0.9, 0.7), matte.withEmissive(Color.linear(3, 0.3, 0)))
                                .setPosition(1, 0.46, -0.5),
                        Node.of(Shapes.plane(4.1, 3.3), matte))
                .add(Light.ambient().withIntensity(0.25))
                .add(Light.directional(new Vec3(1, -2, -1.5)).withIntensity(0.6))
                .add(Light.point(new Vec3(1, 2, 2)).withIntensity(2));
    }

    private static TextureMap ramps() {
        int[] pixels = new int[16 * 16];
        Arrays.setAll(pixels, i -> 0xFF8060C0 + 0x0C0000 * Math.abs(i % 16 - 8) + 0x0800 * (i / 16));
        return TextureMap.of(Texture.of(16, 16, pixels));
    }

    /** Returns how many pixels differ by more than two levels. */
    static long differences(int[] one, int[] other) {
        return IntStream.range(0, one.length)
                .filter(i -> PictureComparison.distance(one[i], other[i]) > 2)
                .count();
    }

    /** Checks that two pictures are the same, but for a few pixels in which rounding may tip a threshold. */
    static void assertSame(int[] actual, int[] expected) {
        assertThat(differences(actual, expected)).as("pixels that differ").isLessThanOrEqualTo(expected.length / 500);
    }
}
