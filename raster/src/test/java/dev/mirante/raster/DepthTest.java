package dev.mirante.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Visibility;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Angle;
import dev.mirante.math.Ray;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Viewport;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {"reference", "tiled"})
class DepthTest {
    private static final Viewport VIEWPORT = Viewport.of(200, 150);
    private static final Perspective LENS = Perspective.of(Angle.degrees(70), 0.1, Double.POSITIVE_INFINITY);

    private final String rasterizer;

    DepthTest(String rasterizer) {
        this.rasterizer = rasterizer;
    }

    @Test
    void aFloorWithOneCornerBehindTheEyeAgreesWithRayCasting() {
        assertAgreesWithRays(triangle(-9, 0, -12, 1, 0, 30, 7, 0, -10));
    }

    @Test
    void aFloorWithTwoCornersBehindTheEyeAgreesWithRayCasting() {
        assertAgreesWithRays(triangle(-4000, 0, 5000, 3000, 0, 6000, 2, 0, -40));
    }

    @Test
    void planesOneApartSortRightlyAtADistanceOf100000() {
        Mesh wall = triangle(-9e5f, -9e5f, 0, 9e5f, -9e5f, 0, 0, 9e5f, 0);
        View view = View.of(LookAt.of(new Vec3(2e4, 1e4, 1e5), Vec3.ZERO), LENS, VIEWPORT);
        for (int nearer = 0; nearer < 2; nearer++) {
            Scene scene = Scene.of(
                    Node.of(wall, Material.DEFAULT).setPosition(0, 0, 1 - nearer),
                    Node.of(wall, Material.DEFAULT).setPosition(3, 5, nearer));
            assertThat(draw(scene, view).ids()).containsOnly(nearer);
        }
    }

    @Test
    void movingSceneAndCameraBy2e7LeavesThePicture() {
        Frame home = drawShifted(Vec3.ZERO);
        Frame away = drawShifted(new Vec3(2e7, -2e7, 2e7));

        // A shift of 0.01 pixel would change about one in a hundred of the outline's 300 pixels.
        assertThat(IntStream.range(0, home.ids().length).filter(i -> home.ids()[i] != away.ids()[i]))
                .isEmpty();
        assertThat(home.ids()).contains(0, Frame.NO_NODE);
        assertThat(away.depthAt(100, 75)).isCloseTo(home.depthAt(100, 75), within(1e-6f));
    }

    @Test
    void thePainterGoesByTheCentersOfFaces() {
        // The long slope is in front at the picture's centre, but its own centre is far behind the wall.
        Scene scene = Scene.of(
                Node.of(triangle(-1, -1, -2, 1, -1, -2, 0, 30, -40), Material.DEFAULT),
                Node.of(triangle(-9, -9, -5, 9, -9, -5, 0, 9, -5), Material.DEFAULT));
        View view = View.of(Pose.IDENTITY, LENS, VIEWPORT);
        Frame painted = Pictures.draw(rasterizer, scene, view, Pictures.ONE_SAMPLE.withVisibility(Visibility.PAINTER));

        assertThat(draw(scene, view).idAt(100, 75)).isZero();
        assertThat(painted.idAt(100, 75)).isOne();
        assertThat(painted.depthAt(100, 75)).isEqualTo(5);
    }

    @Test
    void theEarlierOfTwoEqualSurfacesShows() {
        Mesh ball = Shapes.sphere(1);
        Scene scene = Scene.of(Node.of(ball, Material.DEFAULT), Node.of(ball, Material.DEFAULT));
        View view = View.of(LookAt.of(new Vec3(1, 2, 3), Vec3.ZERO), LENS, VIEWPORT);
        assertThat(draw(scene, view).ids()).containsOnly(0, Frame.NO_NODE);
    }

    private Frame drawShifted(Vec3 shift) {
        Node ring = Node.of(Shapes.torus(0.2, 0.19), Material.DEFAULT).setTransform(Transforms.translation(shift));
        return draw(Scene.of(ring), View.of(LookAt.of(new Vec3(0.3, 0.2, 0.9).plus(shift), shift), LENS, VIEWPORT));
    }

    private void assertAgreesWithRays(Mesh floor) {
        View view = View.of(LookAt.of(new Vec3(0, 1, 0), new Vec3(0.3, 0.6, -2)), LENS, VIEWPORT);
        Frame frame = draw(Scene.of(Node.of(floor, Material.DEFAULT)), view);
        int hits = 0;
        for (int y = 0; y < frame.height(); y++) {
            for (int x = 0; x < frame.width(); x++) {
                double depth = cast(floor, view, x + 0.5, y + 0.5);
                // Snapping moves an edge by up to 1/256 of a pixel.
                boolean onEdge = Double.isFinite(cast(floor, view, x + 0.5, y + 0.49))
                        != Double.isFinite(cast(floor, view, x + 0.5, y + 0.51));
                if (!onEdge) {
                    assertThat((double) frame.depthAt(x, y)).isCloseTo(depth, withinPercentage(1e-4));
                    hits += Double.isFinite(depth) ? 1 : 0;
                }
            }
        }
        assertThat(hits).isBetween(5000, 25_000);
    }

    private static double cast(Mesh triangle, View view, double x, double y) {
        Ray ray = view.rayThrough(new Vec2(x, y));
        OptionalDouble hit = ray.intersect(triangle.position(0), triangle.position(1), triangle.position(2));
        return hit.isEmpty()
                ? Double.POSITIVE_INFINITY
                : -view.pose().toEye(ray.at(hit.getAsDouble())).z();
    }

    private Frame draw(Scene scene, View view) {
        return Pictures.draw(rasterizer, scene, view, Pictures.ONE_SAMPLE);
    }

    private static Mesh triangle(float... positions) {
        return Mesh.builder(Mesh.Primitive.TRIANGLES)
                .set(Mesh.Attribute.POSITION, positions)
                .build();
    }
}
