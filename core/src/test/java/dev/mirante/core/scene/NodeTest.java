package dev.mirante.core.scene;

import static dev.mirante.core.scene.PosingTest.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.mirante.camera.Camera;
import dev.mirante.camera.Pose;
import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NodeTest {
    private static final Quaternion QUARTER = Quaternion.about(Vec3.Y, Angle.degrees(90));
    private static final Mesh TRIANGLE = Mesh.builder(Mesh.Primitive.TRIANGLES)
            .set(Mesh.Attribute.POSITION, 0, 0, 0, 1, 0, 0, 0, 1, 0)
            .build();

    @Test
    void scalesThenRotatesThenMovesInWhateverOrderTheyAreSet() {
        Node node = new Node("").setRotation(QUARTER).setScale(0).setPosition(10, 0, 0);
        assertNear(node.setScale(2, 3, 4).transform().transformPoint(new Vec3(1, 1, 1)), 14, 3, -2);
    }

    @ParameterizedTest
    @CsvSource({"2, 3, 4", "2, -3, 4", "0, 3, 4", "2, 0, 4", "2, 3, 0", "0, 0, 0"})
    void takesAMatrixApartIntoFactorsThatMakeItAgain(double x, double y, double z) {
        Mat4 matrix = new Node("").setRotation(1, 2, 3, 4).setScale(x, y, z).transform();
        Node node = new Node("").setTransform(matrix);
        Mat4 again = new Node("")
                .setRotation(node.rotation())
                .setScale(node.scale().x(), node.scale().y(), node.scale().z())
                .transform();
        Vec3 expected = matrix.transformPoint(new Vec3(1, 10, 100));
        assertNear(again.transformPoint(new Vec3(1, 10, 100)), expected.x(), expected.y(), expected.z());
    }

    @Test
    void refusesValuesThatPlaceNothing() {
        Node node = new Node("");
        assertThatIllegalArgumentException().isThrownBy(() -> node.setRotation(0, 0, 0, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> node.setScale(Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> node.setMorphWeights(Double.NaN));
        assertThat(node.transform()).isEqualTo(Mat4.IDENTITY);
    }

    @Test
    void findsTheFirstNodeOfAName() {
        Node deep = new Node("wheel");
        Scene scene = Scene.of(new Node("car").add(deep), new Node("wheel"));
        assertThat(scene.find("wheel")).containsSame(deep);
        assertThat(scene.find("world")).isEmpty();
    }

    @Test
    void takesTopNodesOutOfTheirSceneWhileALoopRunsOverThem() {
        Scene model = Scene.of(new Node("a"), new Node("b"), new Node("c"));
        Node holder = new Node("holder");
        for (Node root : model.roots()) {
            holder.add(root);
        }
        assertThat(holder.children()).extracting(Node::name).containsExactly("a", "b", "c");
        assertThat(model.nodes()).isEmpty();
    }

    @Test
    void cannotAbsorbItsOwnScene() {
        Node node = new Node("a");
        Scene scene = Scene.of(node);
        assertThatIllegalArgumentException().isThrownBy(() -> node.absorb(scene));
        assertThat(scene.roots()).containsExactly(node);
    }

    @Test
    void carriesLightsAndCamerasWithoutScalingThem() {
        Node car = new Node("car")
                .add(Light.spot(Vec3.X, Vec3.Z, Angle.ZERO, Angle.degrees(30)).withRange(9))
                .add(Pose.IDENTITY.withPosition(Vec3.Z));
        Scene scene = Scene.of(new Node("road").add(car));
        List<Light> lights = scene.lights();
        car.setRotation(QUARTER).setScale(2).setPosition(0, 5, 0);

        assertNear(lights.get(0).position(), 0, 5, -2);
        assertNear(lights.get(0).direction(), 1, 0, 0);
        assertThat(lights.get(0).range()).isEqualTo(9);
        assertNear(scene.cameras().get(0).pose().position(), 2, 5, 0);
        assertNear(scene.cameras().get(0).pose().forward(), -1, 0, 0);
        car.setScale(0);
        assertNear(lights.get(0).position(), 0, 5, 0);
        car.setVisible(false);
        assertThat(lights).isEmpty();
        assertThat(scene.cameras()).hasSize(1);
    }

    @Test
    void keepsCamerasInOrderThroughCopyingAndAbsorbing() {
        List<Camera> cameras = new ArrayList<>();
        for (int x = 0; x < 4; x++) {
            cameras.add(Pose.IDENTITY.withPosition(new Vec3(x, 0, 0)));
        }
        Node early = new Node("early");
        Scene model = Scene.of(early, new Node("late").add(cameras.get(1))).add(cameras.get(2));
        early.add(cameras.get(3));
        Scene scene = new Scene().add(cameras.get(0));

        assertThat(scene.copy().absorb(model.copy()).cameras()).isEqualTo(cameras);
        assertThat(scene.absorb(model).cameras()).isEqualTo(cameras);
        assertThat(model.cameras()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0, 1", "0, 5, 0, 1", "1, 1, 0, 21", "1e-9, 1e-9, 1e-9, 20"})
    void leavesOutOfItsBoundsWhatIsScaledToNothing(double x, double y, double z, double reach) {
        Node far = Node.of(TRIANGLE, Material.DEFAULT).setPosition(20, 0, 0).setScale(x, y, z);
        assertNear(Scene.of(Node.of(TRIANGLE, Material.DEFAULT), far).bounds().max(), reach, 1, 0);
    }

    @Test
    void declinesShadowsForAllBelow() {
        Node glass = new Node("glass").setCastsShadows(false).add(Node.of(TRIANGLE, Material.DEFAULT));
        Scene scene = Scene.of(glass, Node.of(TRIANGLE, Material.DEFAULT).setReceivesShadows(false));
        SceneWalker walker = new SceneWalker();
        List<Boolean> seen = new ArrayList<>();
        walker.walk(
                scene.copy(),
                Mat4.IDENTITY,
                (id, part, transform) -> seen.addAll(List.of(walker.castsShadows(), walker.receivesShadows())));
        assertThat(seen).containsExactly(false, true, true, false);
    }

    @Test
    void dressesOneCopyInAVariant() {
        Material red = Material.unlit(Color.linear(1, 0, 0));
        Node chair = Node.of(TRIANGLE, Material.DEFAULT);
        chair.add(Variants.of(chair.parts(), Map.of("red", List.of(new Part(TRIANGLE, red)))));
        Node other = chair.copy();
        Scene scene = Scene.of(chair, other.setVariant("red"));

        assertThat(scene.variants()).containsExactly("red");
        assertThat(other.parts().get(0).material()).isSameAs(red);
        assertThat(chair.parts().get(0).material()).isSameAs(Material.DEFAULT);
        scene.setVariant(null);
        assertThat(other.parts()).isEqualTo(chair.parts());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> scene.setVariant("blue"))
                .withMessage("there is no variant 'blue': the model has 'red'");
    }
}
