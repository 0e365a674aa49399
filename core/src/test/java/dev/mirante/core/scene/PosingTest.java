package dev.mirante.core.scene;

import static dev.mirante.core.scene.Mesh.Attribute.COLOR;
import static dev.mirante.core.scene.Mesh.Attribute.NORMAL;
import static dev.mirante.core.scene.Mesh.Attribute.POSITION;
import static dev.mirante.core.scene.Mesh.Attribute.TANGENT;
import static dev.mirante.core.scene.Mesh.Attribute.UV0;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class PosingTest {
    private static final Quaternion QUARTER = Quaternion.about(Vec3.Z, Angle.degrees(90));

    /** Its first corner follows the shoulder, and the others the elbow. */
    private static final Mesh SLEEVE = Mesh.builder(Mesh.Primitive.TRIANGLES)
            .set(POSITION, 0, 0, 0, 2, 0, 0, 1, 1, 0)
            .set(NORMAL, 0, 0, 1, 0.6f, 0.8f, 0, 0, 0, 1)
            .set(TANGENT, 1, 0, 0, 1, 0.8f, -0.6f, 0, 1, 1, 0, 0, -1)
            .set(UV0, 0, 0, 1, 0, 0, 1)
            .joints(new int[] {0, 1, 1}, new float[] {1, 1, 1})
            .morphTarget(Map.of(POSITION, new float[] {0, 0, 0, 1, 0, 0, 0, 0, 0}))
            .build();

    private final Node elbow = new Node("elbow").setPosition(1, 0, 0);
    private final Node shoulder = new Node("shoulder").add(elbow);
    private final Node sleeve = new Node("sleeve").add(SLEEVE, Material.DEFAULT);
    private final Node arm = new Node("arm").add(shoulder).add(sleeve.setSkin(Skin.of(List.of(shoulder, elbow))));
    private final Mesh posed = meshOf(sleeve);

    private static Mesh meshOf(Node node) {
        return node.parts().get(0).mesh();
    }

    private static Vec3 vector(Mesh mesh, Mesh.Attribute attribute, int vertex) {
        int at = attribute.size() * vertex;
        float[] values = MeshArrays.values(mesh, attribute);
        return new Vec3(values[at], values[at + 1], values[at + 2]);
    }

    static void assertNear(Vec3 actual, double x, double y, double z) {
        assertThat(actual.distanceTo(new Vec3(x, y, z))).as("%s", actual).isLessThan(1e-5);
    }

    @Test
    void aJointThatIsMovedByHandMovesTheSkinAndWhatHangsOnIt() {
        Node watch = new Node("watch").setPosition(1, 0, 0);
        elbow.add(watch);
        assertNear(posed.position(1), 2, 0, 0);
        elbow.setRotation(QUARTER);
        assertNear(posed.position(1), 1, 1, 0);
        assertNear(watch.worldFromNode().translation(), 1, 1, 0);
        assertNear(posed.bounds().max(), 1, 1, 0);
        assertNear(SLEEVE.position(1), 2, 0, 0);
    }

    @Test
    void morphsBeforeItSkins() {
        elbow.setRotation(QUARTER);
        sleeve.setMorphWeights(0.5);
        assertNear(posed.position(1), 1, 1.5, 0);
    }

    @Test
    void keepsNormalsUprightAndTangentsAlongAStretchedAndMirroredSkin() {
        elbow.setScale(2, 1, -1);
        Vec3 normal = new Vec3(0.3, 0.8, 0).normalized();
        Vec3 tangent = new Vec3(1.6, -0.6, 0).normalized();
        assertNear(vector(posed, NORMAL, 1), normal.x(), normal.y(), 0);
        assertNear(vector(posed, NORMAL, 2), 0, 0, -1);
        assertNear(vector(posed, TANGENT, 1), tangent.x(), tangent.y(), 0);
        assertThat(posed.get(TANGENT).get(7)).isEqualTo(-1);
        elbow.setScale(0);
        assertNear(vector(posed, NORMAL, 1), 0.6, 0.8, 0);
    }

    @Test
    void advancesOnlyTheRevisionsOfWhatMoves() {
        long before = posed.revision();
        arm.setPosition(5, 6, 7).setRotation(QUARTER);
        elbow.setPosition(1, 0, 0);
        assertThat(posed.revision()).as("moved whole, or not at all").isEqualTo(before);

        long normals = posed.revision(NORMAL);
        sleeve.setMorphWeights(1);
        assertThat(posed.revision()).isGreaterThan(before);
        assertThat(posed.revision(NORMAL)).isEqualTo(normals);
        elbow.setRotation(QUARTER);
        assertThat(posed.revision(NORMAL)).isGreaterThan(normals);
        assertThat(posed.revision(UV0)).isZero();
        assertThat(MeshArrays.values(posed, UV0)).isSameAs(MeshArrays.values(SLEEVE, UV0));
    }

    @Test
    void followsAJointThatIsGivenAnotherParent() {
        assertNear(posed.position(1), 2, 0, 0);
        Node crane = new Node("crane");
        arm.add(crane);
        shoulder.remove(elbow);
        crane.add(elbow);
        assertNear(posed.position(1), 2, 0, 0);
        crane.setPosition(0, 0, 3);
        assertNear(posed.position(1), 2, 0, 3);
    }

    @Test
    void isPlacedByItsJointsAloneUntilItLeavesTheirTree() {
        sleeve.setPosition(9, 0, 0);
        assertNear(Scene.of(arm).bounds().min(), 0, 0, 0);

        arm.remove(sleeve);
        Scene scene = Scene.of(sleeve);
        assertNear(scene.bounds().min(), 9, 0, 0);
        long before = scene.revision();
        shoulder.setPosition(0, 0, 4);
        assertThat(scene.revision()).isGreaterThan(before);
        assertNear(scene.bounds().min(), 9, 0, 4);
    }

    @Test
    void aCopySharesTheMeshAndHasItsOwnPose() {
        sleeve.setMorphWeights(1);
        Node copy = arm.copy();
        copy.find("elbow").orElseThrow().setRotation(QUARTER);
        Mesh copied = meshOf(copy.find("sleeve").orElseThrow());
        assertNear(copied.position(1), 1, 2, 0);
        assertNear(posed.position(1), 3, 0, 0);
        assertThat(MeshArrays.bindMesh(copied)).isSameAs(SLEEVE);
    }

    @Test
    void keepsItsPoseInAnotherMaterial() {
        sleeve.setParts(List.of(new Part(posed, Material.unlit(Color.WHITE))));
        assertThat(meshOf(sleeve)).isSameAs(posed);
    }

    @Test
    void takesPositionsThatAProgramSetsAsTheyAre() {
        posed.update(POSITION, 0, 0, 0, 7, 0, 0, 0, 7, 0);
        elbow.setRotation(QUARTER);
        assertNear(posed.bounds().max(), 7, 7, 0);
        assertThat(MeshArrays.box(posed)).containsExactly(0, 0, 0, 7, 7, 0);
        assertNear(vector(posed, NORMAL, 1), -0.8, 0.6, 0);
    }

    @Test
    void followsUpdatesOfItsBindMeshAndClampsMorphedColors() {
        Mesh dot = Mesh.builder(Mesh.Primitive.POINTS)
                .set(POSITION, 0, 0, 0)
                .set(COLOR, 0.5f, 0.5f, 0.5f, 1)
                .morphTarget(Map.of(POSITION, new float[] {1, 0, 0}, COLOR, new float[] {1, -1, 0.125f, 0}))
                .build();
        Mesh morphed = meshOf(Node.of(dot, Material.DEFAULT).setMorphWeights(2));
        assertNear(morphed.position(0), 2, 0, 0);
        assertThat(MeshArrays.values(morphed, COLOR)).containsExactly(1, 0, 0.75f, 1);
        dot.update(POSITION, 0, 5, 0);
        assertNear(morphed.bounds().min(), 2, 5, 0);
    }

    @Test
    void staysFiniteWhenAPoseOverflows() {
        elbow.setScale(1e300);
        assertThat(posed.bounds().size().isFinite()).isTrue();
    }

    @Test
    void refusesASkinWithTooFewJointsAndKeepsTheOldOne() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sleeve.setSkin(Skin.of(List.of(shoulder))))
                .withMessageContaining("joint 1");
        elbow.setRotation(QUARTER);
        assertNear(meshOf(sleeve).position(1), 1, 1, 0);
    }

    @Test
    void letsGoOfASkinnedNodeThatIsRemoved() {
        Node glove = Node.of(SLEEVE, Material.DEFAULT).setSkin(sleeve.skin().orElseThrow());
        arm.add(glove);
        assertNear(meshOf(glove).position(1), 2, 0, 0);
        arm.remove(glove);
        WeakReference<Node> reference = new WeakReference<>(glove);
        glove = null;
        for (int i = 0; i < 5 && reference.get() != null; i++) {
            System.gc();
        }
        assertThat(reference.get()).isNull();
    }

    /** Checks against the sum in glTF's specification, worked out with whole matrices. */
    @Test
    void matchesTheFormulaWithinItsBoxForManyReadersAtOnce() throws Exception {
        Random random = new Random(14);
        int count = 300;
        int each = 7;
        float[] positions = floats(random, 3 * count);
        float[] shifts = floats(random, 3 * count);
        float[] weights = floats(random, each * count);
        int[] named = random.ints(weights.length, 0, 9).toArray();
        for (int i = 0; i < weights.length; i++) {
            // Every other vertex is moved as the one before it is.
            int like = i / each % 2 == 1 ? i - each : i;
            weights[i] = like % each == 0 ? 0.5f : Math.max(0, weights[like]);
            named[i] = named[like];
        }
        Vec3 origin = new Vec3(3, -2, 1);
        Node node = Node.of(
                Mesh.builder(Mesh.Primitive.POINTS)
                        .origin(origin)
                        .set(POSITION, positions)
                        .joints(named, weights)
                        .morphTarget(Map.of(POSITION, shifts))
                        .build(),
                Material.DEFAULT);
        List<Node> tree = new ArrayList<>(List.of(new Node("top").add(node)));
        for (int i = 0; i < 9; i++) {
            tree.add(scatter(new Node("joint"), random));
            tree.get(random.nextInt(i + 1)).add(tree.get(i + 1));
        }
        List<Node> joints = tree.subList(1, 10);
        List<Mat4> unbind =
                joints.stream().map(joint -> joint.worldFromNode().inverse()).toList();
        Mesh mesh = meshOf(node.setSkin(Skin.of(joints)));
        ExecutorService readers = Executors.newFixedThreadPool(4);
        try {
            for (int pose = 0; pose < 30; pose++) {
                scatter(pose % 3 == 0 ? node : tree.get(random.nextInt(10)), random);
                double morph = random.nextGaussian();
                node.setMorphWeights(morph);
                Callable<float[]> read = () -> MeshArrays.values(mesh, POSITION).clone();
                List<Future<float[]>> seen = readers.invokeAll(List.of(read, read, read, read));
                for (Future<float[]> values : seen) {
                    assertThat(values.get()).isEqualTo(MeshArrays.values(mesh, POSITION));
                }
                float[] box = MeshArrays.box(mesh);
                for (int v = 0; v < count; v++) {
                    Vec3 bound =
                            origin.plus(at(positions, v)).plus(at(shifts, v).times(morph));
                    Vec3 sum = Vec3.ZERO;
                    double total = 0;
                    for (int k = each * v; k < each * (v + 1); k++) {
                        Mat4 worldFromMesh =
                                joints.get(named[k]).worldFromNode().times(unbind.get(named[k]));
                        sum = sum.plus(worldFromMesh.transformPoint(bound).times(weights[k]));
                        total += weights[k];
                    }
                    Vec3 actual = node.worldFromNode().transformPoint(mesh.position(v));
                    assertThat(actual.distanceTo(sum.times(1 / total))).isLessThan(1e-4);
                    Vec3 stored = vector(mesh, POSITION, v);
                    assertThat(stored.max(at(box, 0)).min(at(box, 1))).isEqualTo(stored);
                }
            }
        } finally {
            readers.shutdown();
        }
    }

    private static Vec3 at(float[] vectors, int index) {
        return new Vec3(vectors[3 * index], vectors[3 * index + 1], vectors[3 * index + 2]);
    }

    private static float[] floats(Random random, int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = random.nextFloat(-1, 1);
        }
        return values;
    }

    private static Node scatter(Node node, Random random) {
        return node.setPosition(at(floats(random, 3), 0))
                .setRotation(random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), 1)
                .setScale(random.nextDouble(0.7, 1.4), 1, random.nextBoolean() ? 1 : -1);
    }
}
