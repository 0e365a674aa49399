package dev.mirante.core.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import org.junit.jupiter.api.Test;

class SceneTest {
    private static final Mesh TRIANGLE = Mesh.builder(Mesh.Primitive.TRIANGLES)
            .set(Mesh.Attribute.POSITION, 0, 0, 0, 1, 0, 0, 0, 1, 0, 99, 99, 99)
            .indices(0, 1, 2)
            .build();

    @Test
    void nodesAreListedDepthFirst() {
        Scene scene =
                Scene.of(new Node("a").add(new Node("b").add(new Node("c"))).add(new Node("d")), new Node("e"));
        assertThat(scene.nodes()).extracting(Node::name).containsExactly("a", "b", "c", "d", "e");
    }

    @Test
    void boundsAreThoseOfTheVerticesInUseNotOfTheirBox() {
        Node turned = Node.of(TRIANGLE, Material.DEFAULT).setTransform(Transforms.rotation(Vec3.Z, Angle.degrees(45)));
        Box bounds = Scene.of(new Node("").setPosition(0, 10, 0).add(turned)).bounds();
        assertThat(bounds.max().y()).isCloseTo(10 + Math.sqrt(0.5), within(1e-14));
        assertThat(bounds.min().x()).isCloseTo(-Math.sqrt(0.5), within(1e-14));
    }

    @Test
    void everyInstanceCountsUnlessItOrAParentIsHidden() {
        Node parent = Node.of(TRIANGLE, Material.DEFAULT).add(Node.of(TRIANGLE, Material.DEFAULT));
        Scene scene = Scene.of(parent, Node.of(TRIANGLE, Material.DEFAULT));
        assertThat(scene.count(Mesh.Primitive.TRIANGLES)).isEqualTo(3);
        parent.setVisible(false);
        assertThat(scene.count(Mesh.Primitive.TRIANGLES)).isOne();
    }

    @Test
    void aVeryDeepTreeNeedsNoStack() {
        Node top = Node.of(TRIANGLE, Material.DEFAULT);
        for (int i = 0; i < 100_000; i++) {
            top = new Node("").setPosition(1, 0, 0).add(top);
        }
        assertThat(Scene.of(top).bounds().max().x()).isEqualTo(100_001);
    }

    @Test
    void aNodeCannotBeInsideItselfOrInTwoPlaces() {
        Node child = new Node("child");
        Node parent = new Node("parent").add(child);
        assertThatIllegalArgumentException().isThrownBy(() -> child.add(parent)).withMessageContaining("itself");
        assertThatIllegalArgumentException().isThrownBy(() -> Scene.of(child)).withMessageContaining("has a parent");
    }

    @Test
    void aMeshRefusesArraysThatDoNotFit() {
        Mesh.Builder points = Mesh.builder(Mesh.Primitive.POINTS).set(Mesh.Attribute.POSITION, 0, 0, 0);
        assertThatIllegalArgumentException()
                .isThrownBy(points.indices(1)::build)
                .withMessageContaining("index 1");
        assertThatIllegalArgumentException()
                .isThrownBy(points.indices(0).set(Mesh.Attribute.UV0, 0, Float.NaN)::build)
                .withMessageContaining("UV0 of vertex 0 must be finite");
    }

    @Test
    void colorsAreReadAsCssWritesThem() {
        assertThat(Color.parse("#f80").toArgb()).isEqualTo(0xffff8800);
        assertThat(Color.parse("10203080").toArgb()).isEqualTo(0x80102030);
        assertThat(Color.parse(" Navy").toArgb()).isEqualTo(0xff000080);
        assertThat(Color.parse("255, 128, 0").toArgb()).isEqualTo(0xffff8000);
        assertThat(Color.parse("0.5,0.5,0.5").red()).isCloseTo(0.21404, within(1e-5));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Color.parse("#12"))
                .withMessageContaining("'#12'");
    }
}
