package dev.mirante.backend.awt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.core.Mirante;
import dev.mirante.core.render.Cull;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.CurvedProjection;
import dev.mirante.projection.DistortedLens;
import dev.mirante.projection.Distortion;
import dev.mirante.projection.Equirectangular;
import dev.mirante.projection.Fisheye;
import dev.mirante.projection.Pinhole;
import dev.mirante.projection.Viewport;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Curved lenses are built in the core, and tested here, where there is something to draw with. */
class CurvedLensTest {
    private static final Box ROOM = new Box(new Vec3(-3, -2, -4), new Vec3(5, 3, 2.5));
    private static final Pose EYE =
            LookAt.of(new Vec3(0.3, 0.1, 0.2), new Vec3(1, -0.4, -3)).pose();
    private static final Viewport VIEWPORT = Viewport.of(192, 128);
    private static final RenderOptions CLEAR = RenderOptions.DEFAULT.withBackground(Color.TRANSPARENT);
    private static final Material RED = Material.unlit(Color.linear(1, 0, 0));

    private static final Mirante ENGINE = Mirante.create();

    private final Renderer renderer = ENGINE.newRenderer();

    /** A lens with a cut that no halving of the picture hits, and whose right part is mirrored. */
    private record Spliced(double near, double far) implements CurvedProjection {
        private static final Equirectangular PANORAMA = new Equirectangular(1, 2);
        private static final double CUT = 71;

        @Override
        public Optional<Vec2> pixelOf(Vec3 direction, Viewport viewport) {
            return PANORAMA.pixelOf(direction, viewport).map(pixel -> spliced(pixel, viewport));
        }

        @Override
        public Optional<Vec3> directionAt(Vec2 pixel, Viewport viewport) {
            return PANORAMA.directionAt(spliced(pixel, viewport), viewport);
        }

        private static Vec2 spliced(Vec2 pixel, Viewport viewport) {
            return pixel.x() < CUT ? pixel : new Vec2(viewport.width() + CUT - pixel.x(), pixel.y());
        }
    }

    static Stream<CurvedProjection> lenses() {
        Pinhole pinhole = new Pinhole(new Vec2(110, 100), new Vec2(90, 66), 0.1, 50);
        return Stream.of(
                new Fisheye(Angle.degrees(180), 0.1, 50),
                new Fisheye(Angle.degrees(360), 0.1, Double.POSITIVE_INFINITY),
                new Equirectangular(0.1, 50),
                new DistortedLens(pinhole, Distortion.radialTangential(-0.2, 0.05, 0.004, -0.003)),
                new DistortedLens(pinhole, Distortion.fisheye(-0.01, 0.02, -0.01, 0.002)),
                new Spliced(0.1, 50));
    }

    @AfterEach
    void close() {
        renderer.close();
    }

    @ParameterizedTest
    @MethodSource("lenses")
    void depthAndIdsAgreeWithRayCasting(CurvedProjection lens) {
        View view = View.of(EYE, lens, VIEWPORT);
        Frame frame = draw(room(RED), view, CLEAR);

        int seen = 0;
        int exact = 0;
        for (int i = 0; i < frame.pixels().length; i++) {
            Optional<Vec3> hit = wallAt(i, view);
            double distance = hit.map(view::distanceTo).orElse(Double.POSITIVE_INFINITY);
            assertThat(frame.ids()[i]).isEqualTo(hit.isPresent() ? 0 : Frame.NO_NODE);
            assertThat(frame.pixels()[i]).isEqualTo(hit.isPresent() ? 0xFFFF0000 : 0);
            if (hit.isPresent()) {
                // Within a third of a pixel of a corner, the depth may be that of the other wall's plane.
                assertThat((double) frame.depths()[i]).isCloseTo(distance, withinPercentage(8));
                exact += Math.abs(frame.depths()[i] / distance - 1) < 2e-4 ? 1 : 0;
                seen++;
            } else {
                assertThat(frame.depths()[i]).isInfinite();
            }
        }
        assertThat(exact).isGreaterThan((int) (0.98 * seen));
    }

    @ParameterizedTest
    @MethodSource("lenses")
    void aSmallSphereIsDrawnWhereItsCenterProjects(CurvedProjection lens) {
        View view = View.of(EYE, lens, Viewport.of(384, 256));
        Random random = new Random(3);
        for (int i = 0; i < 4; i++) {
            Vec2 pixel = lens instanceof DistortedLens
                    ? new Vec2(random.nextDouble(40, 150), random.nextDouble(30, 100))
                    : new Vec2(random.nextDouble(120, 260), random.nextDouble(70, 190));
            Vec3 center = view.rayThrough(pixel).at(5);
            double radius = 2.5
                    * center.distanceTo(
                            view.rayThrough(pixel.plus(new Vec2(1, 0))).at(5));
            Scene scene = Scene.of(Node.of(Shapes.sphere(radius), RED).setPosition(center.x(), center.y(), center.z()));

            assertThat(centroid(draw(scene, view, CLEAR)).distanceTo(pixel)).isLessThan(0.1);
        }
    }

    @Test
    void lightsThatFollowTheCameraShowNoSeams() {
        Vec3 toLight = new Vec3(0.3, 0.5, 0.8).normalized();
        List<Light> lights = List.of(Light.directional(toLight.negated()).followingCamera());
        Material glossy = Material.blinnPhong(Color.gray(0.5))
                .withSpecular(Color.gray(0.3))
                .withShininess(2);
        View view = View.of(EYE, new Equirectangular(0.1, 50), VIEWPORT);
        Frame frame = draw(room(glossy), view, CLEAR.withLights(lights).withCull(Cull.NONE));

        Vec3 l = EYE.directionToWorld(toLight);
        int checked = 0;
        for (int i = 0; i < frame.pixels().length; i++) {
            Vec3 hit = wallAt(i, view).orElseThrow();
            if (hit.y() < ROOM.min().y() + 1e-9 && hit.x() > -2.5 && hit.x() < 4 && hit.z() > -3.3 && hit.z() < 2) {
                Vec3 h = l.plus(EYE.position().minus(hit).normalized()).normalized();
                double expected = l.y() * (0.5 + 0.3 * h.y() * h.y());
                assertThat((double) (frame.pixels()[i] & 0xFF))
                        .isCloseTo(255 * Color.encodeSrgb(expected), within(1.5));
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(4000);
    }

    @Test
    void edgesAreAsSharpAsInAPlanarPictureAndHaveNoFringe() {
        Pinhole pinhole = new Pinhole(new Vec2(200, 200), new Vec2(96, 64), 0.1, 50);
        Vec3 center = EYE.toWorld(new Vec3(0, 0, -5));
        Scene scene = Scene.of(Node.of(Shapes.sphere(1.3), RED).setPosition(center.x(), center.y(), center.z()));
        Frame planar = draw(scene, View.of(EYE, pinhole, VIEWPORT), CLEAR);
        Frame curved = draw(
                scene,
                View.of(EYE, new DistortedLens(pinhole, Distortion.radialTangential(0, 0, 0, 0)), VIEWPORT),
                CLEAR);

        assertThat(blur(curved)).isCloseTo(blur(planar), withinPercentage(15));
        assertThat(Arrays.stream(curved.pixels())).allMatch(pixel -> pixel == 0 || (pixel & 0xFFFFFF) == 0xFF0000);
    }

    @Test
    void aLineKeepsItsWidthAllRoundThePanorama() {
        float[] ring = {-1, 0, -1, 1, 0, -1, 1, 0, 1, -1, 0, 1};
        Mesh horizon = Mesh.builder(Mesh.Primitive.LINES)
                .set(Mesh.Attribute.POSITION, ring)
                .indices(0, 1, 1, 2, 2, 3, 3, 0)
                .build();
        View view = View.of(Pose.IDENTITY, new Equirectangular(0.1, 50), Viewport.of(256, 128));
        Frame frame = draw(Scene.of(Node.of(horizon, RED)), view, CLEAR.withLineWidth(4));

        for (int x = 0; x < 256; x++) {
            int column = x;
            double width = IntStream.range(0, 128)
                    .mapToDouble(y -> alpha(frame.pixelAt(column, y)))
                    .sum();
            assertThat(width).as("column %d", x).isCloseTo(4, within(0.7));
        }
    }

    @Test
    void nearAndFarAreSpheresAboutTheEye() {
        View view = View.of(EYE, new Equirectangular(3, 4.5), VIEWPORT);
        Frame frame = draw(room(RED), view, CLEAR.withSamples(1));

        for (int i = 0; i < frame.pixels().length; i++) {
            double distance = view.distanceTo(wallAt(i, view).orElseThrow());
            if (Math.abs(distance / 3 - 1) > 0.04 && Math.abs(distance / 4.5 - 1) > 0.04) {
                assertThat(frame.ids()[i] == 0).as("a wall at %s", distance).isEqualTo(distance > 3 && distance < 4.5);
            }
        }
    }

    @Test
    void anOffsetViewportGetsTheSamePictureAndLeavesTheRestAlone() {
        View view = View.of(EYE, new Fisheye(Angle.degrees(200), 0.1, 50), Viewport.of(60, 40));
        Frame alone = draw(room(Material.DEFAULT), view, RenderOptions.DEFAULT);
        Frame shared = Frame.of(80, 60);
        Arrays.fill(shared.pixels(), 7);

        renderer.render(
                room(Material.DEFAULT), view.withViewport(new Viewport(13, 5, 60, 40)), RenderOptions.DEFAULT, shared);

        for (int i = 0; i < shared.pixels().length; i++) {
            int x = i % 80 - 13;
            int y = i / 80 - 5;
            assertThat(shared.pixels()[i]).isEqualTo(x >= 0 && x < 60 && y >= 0 && y < 40 ? alone.pixelAt(x, y) : 7);
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1", "2,1", "3,7", "1,90", "1100,2"})
    void anyShapeOfViewportIsFilled(int width, int height) {
        View view = View.of(EYE, new Equirectangular(0.1, 50), Viewport.of(width, height));

        assertThat(draw(room(RED), view, CLEAR).ids()).containsOnly(0);
    }

    private Frame draw(Scene scene, View view, RenderOptions options) {
        Frame frame = Frame.of(view.viewport().width(), view.viewport().height(), Frame.Output.values());
        renderer.render(scene, view, options, frame);
        return frame;
    }

    private static Scene room(Material material) {
        Vec3 center = ROOM.center();
        Vec3 size = ROOM.size();
        return Scene.of(Node.of(Shapes.box(size.x(), size.y(), size.z()), material.withTwoSided(true))
                .setPosition(center.x(), center.y(), center.z()));
    }

    /** Casts a pixel's ray back from outside the room, so that it first meets the wall that the eye sees. */
    private static Optional<Vec3> wallAt(int index, View view) {
        int column = index % view.viewport().width();
        int row = index / view.viewport().width();
        return view.findRayThrough(new Vec2(column + 0.5, row + 0.5))
                .map(ray -> new Ray(ray.at(20), ray.direction().negated()))
                .map(back -> back.at(back.intersect(ROOM).orElseThrow()));
    }

    private static Vec2 centroid(Frame frame) {
        Vec2 sum = Vec2.ZERO;
        double area = 0;
        for (int y = 0; y < frame.height(); y++) {
            for (int x = 0; x < frame.width(); x++) {
                sum = sum.plus(new Vec2(x + 0.5, y + 0.5).times(alpha(frame.pixelAt(x, y))));
                area += alpha(frame.pixelAt(x, y));
            }
        }
        return sum.times(1 / area);
    }

    /** The sum of a · (1 - a) over an outline grows in proportion to the width of its ramp. */
    private static double blur(Frame frame) {
        return Arrays.stream(frame.pixels())
                .mapToDouble(pixel -> alpha(pixel) * (1 - alpha(pixel)))
                .sum();
    }

    private static double alpha(int pixel) {
        return (pixel >>> 24) / 255.0;
    }
}
