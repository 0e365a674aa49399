package dev.mirante.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.Pose;
import dev.mirante.camera.UpAxis;
import dev.mirante.camera.View;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.math.Box;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.stream.IntStream;

/** What holds for a request that leaves the placing and the sizing to the engine. */
final class FittingLaws {
    private static final Box PLAIN = new Box(new Vec3(-1, 0, -3), new Vec3(2, 1.5, 1));
    private static final List<Box> SCENES = List.of(
            PLAIN,
            new Box(Vec3.ZERO, new Vec3(1e-6, 2e-6, 1e-6)),
            new Box(new Vec3(-1e6, -1e5, -1e6), new Vec3(1e6, 1e5, 2e6)),
            new Box(new Vec3(2e7, 0, 2e7), new Vec3(2e7 + 8, 4, 2e7 + 2)),
            new Box(new Vec3(-1, 2, -1), new Vec3(1, 2, 1)),
            Box.around(new Vec3(3, 4, 5)));
    private static final List<Viewport> VIEWPORTS =
            List.of(Viewport.of(200, 800), Viewport.of(500, 500), new Viewport(20, 10, 800, 200));

    /** The share of the way from the centre to the border that a scene fills, with 5% of the picture free all round. */
    private static final double FILLED = 0.9;

    private final ViewRequest request;
    private final Plugins plugins;

    FittingLaws(ViewRequest request, Plugins plugins) {
        this.request = request;
        this.plugins = plugins;
    }

    /** Returns a scene with some bounds: the diagonal of the box. */
    static Scene sceneOf(Box box) {
        // A node that is scaled to nothing is not there, so a point has a mesh of no length.
        boolean point = box.min().equals(box.max());
        float end = point ? 0 : 1;
        Mesh diagonal = Mesh.builder(Mesh.Primitive.LINES)
                .set(Mesh.Attribute.POSITION, 0, 0, 0, end, end, end)
                .build();
        Vec3 size = point ? new Vec3(1, 1, 1) : box.size();
        return Scene.of(Node.of(diagonal, Material.DEFAULT)
                .setTransform(Transforms.translation(box.min()).times(Transforms.scale(size.x(), size.y(), size.z()))));
    }

    void showsAllOfAnyScene() {
        for (Viewport viewport : VIEWPORTS) {
            for (UpAxis up : UpAxis.values()) {
                ViewRequest shaped = request.withViewport(viewport).withUp(up);
                for (Box box : SCENES) {
                    View view = shaped.resolve(sceneOf(box), plugins);
                    assertThat(box.corners()).as("the corners in %s", view).allMatch(view::sees);
                }
                assertThat(shaped.resolve(new Scene(), plugins).sees(Vec3.ZERO))
                        .as("the origin of an empty scene")
                        .isTrue();
            }
        }
    }

    void keepsTheDirection() {
        for (NamedView named : NamedView.values()) {
            Pose pose = request.withNamedView(named)
                    .resolve(sceneOf(PLAIN), plugins)
                    .pose();
            Pose expected = named.fit(PLAIN, request.viewport()).pose();
            assertThat(pose.back().distanceTo(expected.back()))
                    .as(named.label())
                    .isLessThan(1e-9);
            assertThat(pose.up().distanceTo(expected.up())).as(named.label()).isLessThan(1e-9);
        }
    }

    /** A lens so wide that the eye reaches the box before the box reaches the margin must have come that near. */
    void touchesTheMargin() {
        for (Viewport viewport : VIEWPORTS) {
            View view = request.withViewport(viewport).resolve(sceneOf(PLAIN), plugins);
            double gap = PLAIN.corners().stream()
                    .mapToDouble(corner -> -view.pose().toEye(corner).z())
                    .min()
                    .orElseThrow();
            assertThat(outline()).as("the box in %s", view).allMatch(point -> isWithin(FILLED + 1e-3, point, view));
            if (view.isPlanar() || gap > 0.01) {
                assertThat(outline())
                        .as("the box in %s", view)
                        .anyMatch(point -> !isWithin(FILLED - 1e-3, point, view));
            }
        }
    }

    private static boolean isWithin(double share, Vec3 point, View view) {
        Vec2 pushedOut =
                view.viewport().center().lerp(view.project(point).orElseThrow().pixel(), 1 / share);
        return view.viewport().contains(pushedOut)
                && view.findRayThrough(pushedOut).isPresent();
    }

    /** Through a curved lens an edge may bulge beyond its corners. */
    private static List<Vec3> outline() {
        List<Vec3> corners = PLAIN.corners();
        return corners.stream()
                .flatMap(from -> corners.stream()
                        .flatMap(to -> IntStream.rangeClosed(0, 16).mapToObj(i -> from.lerp(to, i / 32.0))))
                .toList();
    }
}
