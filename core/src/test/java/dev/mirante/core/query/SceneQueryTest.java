package dev.mirante.core.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.scene.Skin;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.core.work.Cancellation;
import dev.mirante.core.work.CancelledException;
import dev.mirante.geometry.Bvh;
import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.math.Ray;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SceneQueryTest {
    private static final double ANY = Double.POSITIVE_INFINITY;
    private static final Vec3 DOWN = new Vec3(0, -1, 0);

    private final Random random = new Random(1);

    /** The unit square of the plane y = 0, facing up, with u along x and v along z. */
    private static Mesh tile() {
        return Mesh.builder(Mesh.Primitive.TRIANGLES)
                .set(Mesh.Attribute.POSITION, 0, 0, 0, 0, 0, 1, 1, 0, 1, 1, 0, 0)
                .set(Mesh.Attribute.UV0, 0, 0, 0, 1, 1, 1, 1, 0)
                .indices(0, 1, 2, 0, 2, 3)
                .build();
    }

    private static Node node(Mesh mesh) {
        return Node.of(mesh, Material.DEFAULT);
    }

    private static void assertNear(Vec3 actual, double x, double y, double z) {
        assertThat(actual.distanceTo(new Vec3(x, y, z))).as("%s", actual).isLessThan(1e-9);
    }

    private Vec3 anywhere(double size) {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(size);
    }

    private Mat4 anyTurn() {
        return Transforms.rotation(anywhere(1), Angle.degrees(360 * random.nextDouble()));
    }

    /** Shapes that are turned, stretched, mirrored and flattened. */
    private Scene clutter() {
        List<Mesh> meshes = List.of(Shapes.box(1, 2, 1), Shapes.sphere(0.8, 8), Shapes.torus(1, 0.3, 8));
        Scene scene = new Scene();
        for (int i = 0; i < 14; i++) {
            Mat4 scale = Transforms.scale(i % 4 == 0 ? -1 : 1, i % 5 == 0 ? 0 : 0.3 + i / 8.0, 1);
            scene.add(node(meshes.get(i % 3))
                    .setTransform(Transforms.translation(anywhere(1.5))
                            .times(anyTurn())
                            .times(scale)
                            .times(anyTurn())));
        }
        return scene;
    }

    private static List<Corners> triangles(Scene scene) {
        List<Corners> triangles = new ArrayList<>();
        for (Node node : scene.nodes()) {
            Mat4 m = node.worldFromNode();
            Mesh mesh = node.parts().get(0).mesh();
            for (int at = 0; at < 3 * mesh.primitiveCount(); at += 3) {
                triangles.add(new Corners(
                        m.transformPoint(mesh.position(mesh.indices().get(at))),
                        m.transformPoint(mesh.position(mesh.indices().get(at + 1))),
                        m.transformPoint(mesh.position(mesh.indices().get(at + 2)))));
            }
        }
        return triangles;
    }

    @Test
    void aHitSaysWhereAndWhat() {
        Node floor = node(tile()).setTransform(Transforms.translation(0, 1, 0).times(Transforms.scale(4)));
        SceneQuery query = SceneQuery.of(Scene.of(floor));

        RayHit hit =
                query.nearest(new Ray(new Vec3(0, 5, 1), new Vec3(3, -4, 0))).orElseThrow();

        assertThat(hit.node()).isSameAs(floor);
        assertThat(hit.triangle()).isEqualTo(1);
        assertThat(hit.distance()).isCloseTo(5, within(1e-12));
        assertNear(hit.point(), 3, 1, 1);
        assertNear(hit.normal(), 0, 1, 0);
        assertThat(hit.uv().minus(new Vec2(0.75, 0.25)).length()).isLessThan(1e-12);
        assertThat(hit.isFront()).isTrue();
        RayHit below = query.nearest(new Ray(new Vec3(1, 0, 1), Vec3.Y)).orElseThrow();
        assertNear(below.normal(), 0, -1, 0);
        assertThat(below.isFront()).isFalse();
        assertThat(query.firstHit(new Ray(new Vec3(1, 1, 2), DOWN))).hasValue(0);
    }

    @Test
    void aMirroredNodeKeepsItsOutside() {
        Scene scene = Scene.of(node(Shapes.sphere(1, 64)).setTransform(Transforms.scale(-2, 1, 1)));
        RayHit hit =
                SceneQuery.of(scene).nearest(new Ray(new Vec3(1, 5, 0), DOWN)).orElseThrow();
        assertThat(hit.isFront()).isTrue();
        // The gradient of x²/4 + y² at x = 1.
        assertThat(hit.smoothNormal().angleTo(new Vec3(0.5, Math.sqrt(3), 0)).inDegrees())
                .isLessThan(0.3);
    }

    @Test
    void raysFindWhatATestOfEveryTriangleFinds() {
        Scene scene = clutter();
        SceneQuery query = SceneQuery.of(scene);
        int hits = 0;
        for (int round = 0; round < 3; round++) {
            List<Corners> triangles = triangles(scene);
            for (int i = 0; i < 200; i++) {
                Ray ray = new Ray(anywhere(2), i % 4 == 0 ? DOWN : anywhere(1));
                double expected = triangles.stream()
                        .mapToDouble(t -> ray.intersect(t.a(), t.b(), t.c()).orElse(ANY))
                        .min()
                        .orElseThrow();
                assertThat(query.firstHit(ray).orElse(ANY)).isCloseTo(expected, within(1e-9));
                assertThat(query.meets(ray, 1.5)).isEqualTo(expected <= 1.5);
                hits += expected < ANY ? 1 : 0;
            }
            scene.roots().forEach(root -> root.setTransform(anyTurn().times(root.transform())));
        }
        assertThat(hits).isGreaterThan(100);
    }

    @Test
    void noRaySlipsThroughAnEdgeOrACorner() {
        for (double away : new double[] {0, 6e6}) {
            Vec3 center = anywhere(away);
            Scene scene = Scene.of(node(Shapes.sphere(1, 12))
                    .setTransform(Transforms.translation(center).times(anyTurn())));
            for (Corners t : triangles(scene)) {
                for (Vec3 target : List.of(t.a(), t.a().lerp(t.b(), 0.5), t.b().lerp(t.c(), random.nextDouble()))) {
                    Vec3 from = center.plus(anywhere(0.1));
                    assertThat(SceneQuery.of(scene)
                                    .firstHit(new Ray(from, target.minus(from)))
                                    .orElse(ANY))
                            .isCloseTo(from.distanceTo(target), within(1e-6));
                }
            }
        }
    }

    @Test
    void noRaySlipsBetweenTilesOfDifferentNodes() {
        Mesh tile = tile();
        Node floor = new Node("floor")
                .setTransform(Transforms.translation(anywhere(1000)).times(anyTurn()));
        for (int i = 0; i < 100; i++) {
            floor.add(node(tile).setPosition(i % 10, 0, Math.floor(i / 10.0)));
        }
        SceneQuery query = SceneQuery.of(Scene.of(floor));
        for (int i = 0; i < 3000; i++) {
            Vec3 seam =
                    new Vec3(1 + random.nextInt(9), 0, 1 + (i % 2 == 0 ? random.nextInt(9) : 8 * random.nextDouble()));
            Vec3 offset = anywhere(20);
            assertThat(query.meets(
                            new Ray(floor.transform().transformPoint(seam).plus(offset), offset.negated()), ANY))
                    .isTrue();
        }
    }

    @Test
    void answersFollowEveryChangeAndMovingANodeKeepsItsTree() {
        Mesh mesh = tile();
        Node child = node(mesh);
        Node parent = new Node("parent").add(child);
        Scene scene = Scene.of(parent);
        SceneQuery query = SceneQuery.of(scene);
        Ray ray = new Ray(new Vec3(0.5, 10, 0.25), DOWN);
        assertThat(query.firstHit(ray)).hasValue(10);
        Bvh tree = MeshTree.of(mesh);
        assertThat(SceneTree.of(scene)).isSameAs(SceneTree.of(scene));

        parent.setPosition(0, 2, 0);
        assertThat(query.firstHit(ray)).hasValue(8);
        assertThat(MeshTree.of(mesh)).isSameAs(tree);
        mesh.update(Mesh.Attribute.POSITION, 0, 3, 0, 0, 3, 1, 1, 3, 1, 1, 3, 0);
        assertThat(query.firstHit(ray)).hasValue(5);
        parent.setVisible(false);
        assertThat(query.firstHit(ray)).isEmpty();
        parent.setVisible(true).remove(child);
        assertThat(query.firstHit(ray)).isEmpty();
        scene.add(child);
        assertThat(query.firstHit(ray)).hasValue(7);
        child.setTransform(Transforms.scale(0));
        assertThat(query.firstHit(new Ray(Vec3.Y, DOWN))).isEmpty();
    }

    @Test
    void eachCopyOfASkinIsMetInItsOwnPose() {
        Mesh mesh = Mesh.builder(Mesh.Primitive.TRIANGLES)
                .set(Mesh.Attribute.POSITION, 0, 0, 0, 0, 0, 1, 1, 0, 0)
                .joints(new int[] {0, 0, 0}, new float[] {1, 1, 1})
                .build();
        Node joint = new Node("joint");
        Node model = node(mesh).add(joint).setSkin(Skin.of(List.of(joint), List.of(Mat4.IDENTITY)));
        Node copy = model.copy();
        SceneQuery query = SceneQuery.of(Scene.of(model, copy));
        Ray ray = new Ray(new Vec3(0.2, 10, 0.2), DOWN);
        assertThat(query.firstHit(ray)).hasValue(10);

        joint.setPosition(0, 3, 0);
        assertThat(query.firstHit(ray)).hasValue(7);
        assertThat(query.without(model).firstHit(ray)).hasValue(10);
    }

    @Test
    void filtersLeaveNodesOut() {
        Node hat = node(tile()).setPosition(0, 1, 0);
        Node player = node(tile()).setPosition(0, 1, 0).add(hat);
        Node floor = node(tile());
        SceneQuery query = SceneQuery.of(Scene.of(floor, player));
        Ray ray = new Ray(new Vec3(0.5, 10, 0.5), DOWN);
        assertThat(query.nearest(ray).map(RayHit::node)).contains(hat);
        assertThat(query.filter(node -> !node.equals(hat)).nearest(ray).map(RayHit::node))
                .contains(player);
        assertThat(query.without(player).castSphere(ray, 0.1, ANY).map(RayHit::node))
                .contains(floor);
        assertThat(query.without(player).without(floor).meets(ray, ANY)).isFalse();
    }

    @Test
    void raysPassThroughCutOutsOnlyWhenAsked() {
        Material fence = Material.DEFAULT
                .withAlphaMode(Material.AlphaMode.MASK)
                .withMap(Material.Slot.BASE_COLOR, TextureMap.of(Texture.of(2, 1, new int[] {0, -1})));
        SceneQuery query = SceneQuery.of(Scene.of(Node.of(tile(), fence)));
        Ray atHole = new Ray(new Vec3(0.25, 1, 0.5), DOWN);
        assertThat(query.meets(atHole, ANY)).isTrue();
        assertThat(query.withCutOuts(true).meets(atHole, ANY)).isFalse();
        assertThat(query.withCutOuts(true).meets(new Ray(new Vec3(0.75, 1, 0.5), DOWN), ANY))
                .isTrue();
    }

    @Test
    void aSphereStopsAtAFaceAnEdgeAndACorner() {
        SceneQuery query = SceneQuery.of(Scene.of(node(tile())));
        assertThat(query.castSphere(new Ray(new Vec3(0.5, 9, 0.25), DOWN), 0.5, ANY)
                        .orElseThrow()
                        .distance())
                .isCloseTo(8.5, within(1e-12));
        RayHit edge =
                query.castSphere(new Ray(new Vec3(1.3, 9, 0.5), DOWN), 0.5, ANY).orElseThrow();
        assertThat(edge.distance()).isCloseTo(8.6, within(1e-12));
        assertNear(edge.point(), 1, 0, 0.5);
        assertNear(edge.normal(), 0.6, 0.8, 0);
        RayHit corner =
                query.castSphere(new Ray(new Vec3(2, 9, 3), DOWN), 3, ANY).orElseThrow();
        assertThat(corner.distance()).isCloseTo(7, within(1e-12));
        assertNear(corner.point(), 1, 0, 1);
        assertThat(query.castSphere(new Ray(new Vec3(2, 9, 3), DOWN), 3, 6.9)).isEmpty();
        assertThat(query.castSphere(new Ray(new Vec3(0.5, 9, 0.25), DOWN), 1e-14, ANY))
                .isPresent();
    }

    @Test
    void aSphereSlidesAlongAndBacksOutOfWhatItTouches() {
        SceneQuery query = SceneQuery.of(Scene.of(node(tile()), node(tile()).setPosition(1, 0, 0)));
        assertThat(query.castSphere(new Ray(new Vec3(0.1, 0.3, 0.5), new Vec3(1, 0, 0.1)), 0.3, ANY))
                .isEmpty();
        assertThat(query.castSphere(new Ray(new Vec3(0.5, 0.1, 0.5), Vec3.Y), 0.3, ANY))
                .isEmpty();
        assertThat(query.sweep(new Ray(new Vec3(0.5, 0.1, 0.5), Vec3.Y), 0.3, ANY))
                .hasValue(0);
        assertThat(query.castSphere(new Ray(new Vec3(0.5, 0.1, 0.5), DOWN), 0.3, ANY)
                        .map(RayHit::distance))
                .contains(0.0);
    }

    @Test
    void aSphereGoesAsFarAsStepsOfItsClearanceDo() {
        Scene scene = clutter();
        List<Corners> triangles = triangles(scene);
        int stopped = 0;
        for (int i = 0; i < 40; i++) {
            Vec3 from = anywhere(1).normalized().times(9);
            Ray path = new Ray(from, anywhere(2).minus(from));
            double radius = 0.05 + random.nextDouble();
            double travelled = 0;
            for (double clearance = 1; clearance > 1e-7 && travelled < 20; travelled += clearance) {
                Vec3 center = path.at(travelled);
                clearance = triangles.stream()
                                .mapToDouble(t -> t.at(t.nearestTo(center)).distanceTo(center))
                                .min()
                                .orElseThrow()
                        - radius;
            }
            Optional<RayHit> hit = SceneQuery.of(scene).castSphere(path, radius, 20);
            assertThat(hit.map(RayHit::distance).orElse(20.0)).isCloseTo(Math.min(20, travelled), within(1e-4));
            stopped += hit.isPresent() ? 1 : 0;
        }
        assertThat(stopped).isGreaterThan(15);
    }

    @Test
    void aRayLooksAtFewOfManyNodes() {
        Scene scene = new Scene();
        Mesh tile = tile();
        for (int i = 0; i < 10_000; i++) {
            scene.add(node(tile).setPosition(i % 100, -Math.floor(i / 100.0), 0));
        }
        List<Node> asked = new ArrayList<>();
        SceneQuery query = SceneQuery.of(scene).filter(asked::add);
        assertThat(query.firstHit(new Ray(new Vec3(50.5, 1, 0.5), DOWN))).hasValue(1);
        assertThat(asked).hasSizeLessThan(5);
    }

    @Test
    void manyThreadsMayAskAtOnce() throws Exception {
        Scene scene = clutter();
        List<Ray> rays = Stream.generate(() -> new Ray(anywhere(2), anywhere(1)))
                .limit(300)
                .toList();
        Callable<List<String>> ask = () -> rays.stream()
                .map(ray -> SceneQuery.of(scene).nearest(ray).toString())
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            for (Future<List<String>> answers : threads.invokeAll(List.of(ask, ask, ask, ask))) {
                assertThat(answers.get()).isEqualTo(ask.call());
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void aCancelledBuildLeavesTheSceneFitToAsk() {
        Mesh ball = Shapes.sphere(1, 128);
        Cancellation request = new Cancellation();
        SceneQuery query = SceneQuery.of(Scene.of(node(ball)));
        Ray ray = new Ray(new Vec3(0, 5, 0), DOWN);
        SceneQuery cancelling = query.filter(node -> {
            request.cancel("enough");
            return true;
        });
        assertThatThrownBy(() -> request.watch(() -> cancelling.nearest(ray))).isInstanceOf(CancelledException.class);
        assertThat(query.firstHit(ray).orElseThrow()).isCloseTo(4, within(1e-6));
    }

    @Test
    void anEmptySceneHasNothingAndBadNumbersAreNamed() {
        SceneQuery query = SceneQuery.of(new Scene());
        Ray ray = new Ray(Vec3.ZERO, DOWN);
        assertThat(query.nearest(ray)).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> query.meets(ray, Double.NaN))
                .withMessageContaining("reach (NaN)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> query.castSphere(ray, -1, 1))
                .withMessageContaining("radius (-1.0)");
    }
}
