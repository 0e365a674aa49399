package dev.mirante.core.section;

import static dev.mirante.core.section.Solids.node;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.core.edges.Topology;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Plane;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Bodies that overlap or touch within one mesh. */
class UnionTest {
    private static List<List<Vec3>> box(double x, double y, double z, double width, double height, double depth) {
        return triangles(
                node(Shapes.box(width, height, depth)).setPosition(x + width / 2, y + height / 2, z + depth / 2));
    }

    private static List<List<Vec3>> triangles(Node node) {
        return Solids.triangles(Scene.of(node), part -> true);
    }

    private static List<List<Vec3>> inverted(List<List<Vec3>> triangles) {
        triangles.forEach(Collections::reverse);
        return triangles;
    }

    private static double capArea(List<List<List<Vec3>>> bodies, double y) {
        Scene scene =
                Scene.of(node(Solids.mesh(bodies.stream().flatMap(List::stream).toList())));
        return Solids.area(new Sectioner().cut(scene, List.of(Plane.of(0, -1, 0, y))), Sectioner::isCap);
    }

    @Test
    void boxesOnAGridCoverTheCellsThatAnyOfThemDoes() {
        Random random = new Random(4);
        for (int round = 0; round < 150; round++) {
            List<List<List<Vec3>>> bodies = new ArrayList<>();
            BitSet cells = new BitSet();
            for (int i = 0; i < 2 + round % 7; i++) {
                int[] p = random.ints(6, 0, 3).toArray();
                bodies.add(box(p[0], p[1] - 2, p[2], 1 + p[3], 3 - p[1] + p[4] % 2, 1 + p[5]));
                IntStream.rangeClosed(p[2], p[2] + p[5])
                        .forEach(row -> cells.set(8 * row + p[0], 8 * row + p[0] + p[3] + 1));
            }
            assertThat(capArea(bodies, 0.4)).as("round %d", round).isCloseTo(cells.cardinality(), within(1e-4));
        }
    }

    /** The other way is to add up, in thin strips, the lengths that any body covers. */
    @Test
    void boxesAndCylindersCoverWhatStripsDo() {
        Random random = new Random(9);
        for (int round = 0; round < 8; round++) {
            List<List<List<Vec3>>> bodies = new ArrayList<>();
            List<DoubleFunction<Vec2>> chords = new ArrayList<>();
            for (int i = 0; i < 6; i++) {
                double x = random.nextDouble(4);
                double z = random.nextDouble(4);
                double r = random.nextDouble(0.4, 2);
                boolean curved = i % 2 == 0;
                bodies.add(
                        curved
                                ? triangles(node(Shapes.cylinder(r, 2 + i, 256)).setPosition(x, 0, z))
                                : box(x - r, -1, z - 0.7, 2 * r, 2, 1.4));
                chords.add(at -> {
                    double half = Math.abs(at - x) >= r ? 0 : curved ? Math.sqrt(r * r - (at - x) * (at - x)) : 0.7;
                    return new Vec2(z - half, z + half);
                });
            }
            double area = 0;
            for (double x = -1.9995; x < 6; x += 0.001) {
                double at = x;
                double reached = -9;
                for (Vec2 chord : chords.stream()
                        .map(body -> body.apply(at))
                        .sorted(Comparator.comparingDouble(Vec2::x))
                        .toList()) {
                    area += 0.001 * Math.max(0, chord.y() - Math.max(reached, chord.x()));
                    reached = Math.max(reached, chord.y());
                }
            }
            assertThat(capArea(bodies, 0.1)).as("round %d", round).isCloseTo(area, within(0.01));
        }
    }

    @Test
    void aCavityStaysOpenAmongBodiesThatOverlap() {
        assertThat(capArea(List.of(box(0, 0, 0, 6, 6, 6), box(5, 1, 1, 4, 4, 2), inverted(box(1, 1, 1, 2, 4, 2))), 3))
                .isCloseTo(36 + 6 - 4, within(1e-4));
        assertThat(capArea(List.of(box(0, 0, 0, 6, 6, 6), box(5, 1, 1, 4, 4, 2), box(1, 1, 1, 2, 4, 2)), 3))
                .isCloseTo(36 + 6, within(1e-4));
        assertThat(capArea(List.of(box(0, 0, 0, 6, 6, 6), inverted(box(1, 1, 1, 4, 4, 4)), box(2, 2, 2, 1, 2, 1)), 3))
                .isCloseTo(36 - 16 + 1, within(1e-4));
        assertThat(capArea(List.of(box(0, 0, 0, 6, 6, 6), inverted(box(5, 1, 1, 4, 4, 2))), 3))
                .isCloseTo(36 + 6, within(1e-4));
    }

    @Test
    void newAttributesReachACutThatIsNotMadeAgain() {
        Mesh mesh = Mesh.builder(Mesh.Primitive.TRIANGLES)
                .set(Mesh.Attribute.POSITION, 0, 0, 0, 4, 0, 0, 0, 4, 0)
                .set(Mesh.Attribute.UV0, 0, 0, 1, 0, 0, 1)
                .build();
        Scene scene = Scene.of(node(mesh));
        Sectioner sectioner = new Sectioner();
        Supplier<Mesh> cut = () -> sectioner
                .cut(scene, List.of(Plane.of(-1, 0, 0, 1)))
                .nodes()
                .get(0)
                .parts()
                .get(0)
                .mesh();
        Mesh first = cut.get();
        mesh.update(Mesh.Attribute.UV0, 7, 7, 7, 7, 7, 7);
        assertThat(cut.get()).isSameAs(first);
        assertThat(first.get(Mesh.Attribute.UV0).get(3)).isEqualTo(7);
    }

    @Test
    void aTopologyKeepsItsEdgesWhileTheWeldingHolds() {
        Mesh mesh = Mesh.builder(Mesh.Primitive.TRIANGLES)
                .set(Mesh.Attribute.POSITION, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0)
                .set(Mesh.Attribute.UV0, new float[12])
                .build();
        Topology first = Topology.of(List.of(mesh));
        mesh.update(Mesh.Attribute.UV0, new float[12]);
        assertThat(Topology.of(List.of(mesh))).isSameAs(first);
        mesh.update(Mesh.Attribute.POSITION, 0, 0, 0, 2, 0, 0, 0, 1, 0, 2, 0, 0, 1, 1, 3, 0, 1, 0);
        assertThat(Topology.of(List.of(mesh)).corners()).isSameAs(first.corners());
        assertThat(Topology.of(List.of(mesh)).position(3)).isEqualTo(new Vec3(1, 1, 3));
        mesh.update(Mesh.Attribute.POSITION, 0, 0, 0, 2, 0, 0, 0, 1, 0, 2, 0, 5, 1, 1, 3, 0, 1, 0);
        assertThat(Topology.of(List.of(mesh)).edgeCount()).isEqualTo(6);
    }
}
