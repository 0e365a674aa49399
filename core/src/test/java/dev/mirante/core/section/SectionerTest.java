package dev.mirante.core.section;

import static dev.mirante.core.section.Solids.blocks;
import static dev.mirante.core.section.Solids.node;
import static dev.mirante.core.section.Solids.volume;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Plane;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

class SectionerTest {
    private static final Offset<Double> CLOSE = within(1e-4);
    private static final Plane BELOW_HALF = Plane.of(0, 0, -1, 0.5);

    private static Scene cut(Scene scene, Plane... planes) {
        return new Sectioner().cut(scene, List.of(planes));
    }

    private static Scene cut(Mesh mesh, Plane... planes) {
        return cut(Scene.of(node(mesh)), planes);
    }

    private static double capArea(Scene cut) {
        return Solids.area(cut, Sectioner::isCap);
    }

    private static Mesh merged(Node... nodes) {
        return Solids.mesh(Solids.triangles(Scene.of(nodes), part -> true));
    }

    @Test
    void theCapOfABlockWithASquareHoleHasTheAnalyticArea() {
        Mesh frame = blocks("###", "#.#", "###");

        assertThat(capArea(cut(frame, BELOW_HALF))).isCloseTo(8, CLOSE);
        assertThat(capArea(cut(frame, Plane.of(0.1, 0, -1, 0.3)))).isCloseTo(8 * Math.sqrt(1.01), CLOSE);
        assertThat(volume(cut(frame, BELOW_HALF))).isCloseTo(4, CLOSE);
    }

    @Test
    void anyPlanOfHolesIslandsAndTouchingCornersIsCappedInAnyOrderAndWinding() {
        Random random = new Random(5);
        for (int round = 0; round < 60; round++) {
            String[] rows = new String[9];
            for (int y = 0; y < rows.length; y++) {
                StringBuilder row = new StringBuilder();
                random.doubles(9).forEach(chance -> row.append(chance < 0.72 ? '#' : '.'));
                rows[y] = row.toString();
            }
            List<List<Vec3>> triangles = Solids.triangles(Scene.of(node(blocks(rows))), part -> true);
            Collections.shuffle(triangles, random);
            triangles.forEach(corners -> Collections.shuffle(corners, random));
            double cells =
                    (double) String.join("", rows).chars().filter(c -> c == '#').count();

            assertThat(capArea(cut(Solids.mesh(triangles), BELOW_HALF)))
                    .as(String.join("\n", rows))
                    .isCloseTo(cells, CLOSE);
        }
    }

    @Test
    void theTwoSidesOfAnyPlaneMakeUpTheWhole() {
        Random random = new Random(7);
        List<Mesh> solids = List.of(
                Shapes.torus(1, 0.4, 32),
                Shapes.sphere(1, 24),
                Shapes.cone(1, 2, 12),
                blocks("#####", "#.#.#", "#####"));
        for (int round = 0; round < 200; round++) {
            Mesh solid = solids.get(round % solids.size());
            Vec3 normal = round % 3 == 0
                    ? new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                    : new Vec3(random.nextInt(3) - 1, random.nextInt(3) - 1, random.nextInt(2));
            Vec3 vertex = solid.position(random.nextInt(solid.vertexCount()));
            Plane plane = Plane.through(vertex, normal.equals(Vec3.ZERO) ? Vec3.Y : normal);

            assertThat(volume(cut(solid, plane)) + volume(cut(solid, plane.flipped())))
                    .as("round %d, %s", round, plane)
                    .isCloseTo(volume(Scene.of(node(solid))), CLOSE);
        }
    }

    @Test
    void planesThroughVerticesEdgesAndFacesCutCleanly() {
        Mesh cube = blocks("#");

        assertThat(capArea(cut(cube, Plane.of(1, 1, 1, -1)))).isCloseTo(Math.sqrt(3) / 2, CLOSE);
        assertThat(capArea(cut(cube, Plane.of(1, -1, 0, 0)))).isCloseTo(Math.sqrt(2), CLOSE);
        assertThat(cut(cube, Plane.of(0, 0, 1, 0)).nodes().get(0).parts())
                .extracting(Part::mesh)
                .containsExactly(cube);
        assertThat(cut(cube, Plane.of(0, 0, -1, 0)).nodes().get(0).parts()).isEmpty();
    }

    @Test
    void severalPlanesTrimEachOthersCaps() {
        Scene corner = cut(
                Shapes.box(2, 2, 2),
                Plane.of(1, 0, 0, 0),
                Plane.of(0, 1, 0, 0),
                Plane.of(0, 0, 1, 0),
                Plane.of(2, 0, 0, 0));

        assertThat(capArea(corner)).isCloseTo(3, CLOSE);
        assertThat(volume(corner)).isCloseTo(1, CLOSE);
    }

    @Test
    void aCavityIsLeftOpenButASolidThatPassesThroughIsNot() {
        Plane middle = Plane.of(0, 0, 1, 0);
        Mesh hollow = merged(node(Shapes.box(4, 4, 4)), node(Shapes.box(2, 2, 2)));
        Mesh pinned = merged(node(Shapes.box(4, 4, 4)), node(Shapes.box(2, 2, 8)));

        assertThat(capArea(cut(hollow, middle))).isCloseTo(16 - 4, CLOSE);
        assertThat(capArea(cut(pinned, middle))).isGreaterThan(16 - 1e-4);
    }

    @Test
    void solidsThatShareAWallInOneMeshAreBothCapped() {
        Mesh pair = merged(node(blocks("#")), node(blocks(".#")));

        assertThat(capArea(cut(pair, BELOW_HALF))).isCloseTo(2, CLOSE);
    }

    @Test
    void aSolidWhoseFacesAreNodesOfTheirOwnIsCappedOnce() {
        Scene patches = Scene.of(node(blocks("....#")));
        for (List<Vec3> triangle : Solids.triangles(Scene.of(node(blocks("###", "#.#", "###"))), part -> true)) {
            patches.add(node(Solids.mesh(List.of(triangle))));
        }

        assertThat(capArea(cut(patches, BELOW_HALF))).isCloseTo(8 + 1, CLOSE);
        assertThat(volume(cut(patches, BELOW_HALF))).isCloseTo(4 + 0.5, CLOSE);
        assertThat(volume(cut(patches, Plane.of(0, -1, 0, 1)))).isCloseTo(3 + 1, CLOSE);
    }

    @Test
    void instancesAndMirroredNodesAreCutWhereTheyStandAndKeepTheirIds() {
        Mesh cube = Shapes.box(2, 2, 2);
        Node mirrored = new Node("mirrored").add(cube, Material.DEFAULT).setTransform(Transforms.scale(-2, 1, 1));
        Node group = new Node("group")
                .setPosition(1, 5, 0)
                .add(node(cube).setVisible(false))
                .add(mirrored);
        Scene scene = Scene.of(group, node(cube));
        Scene cut = cut(scene, Plane.of(1, 0, 0, 0));

        assertThat(cut.nodes()).extracting(Node::name).containsExactly("group", "", "mirrored", "");
        assertThat(volume(cut)).isCloseTo(3 * 4 + 4, CLOSE);
    }

    @Test
    void newVerticesInterpolateAttributesOnLinesAsOnFaces() {
        for (Mesh.Primitive primitive : List.of(Mesh.Primitive.LINES, Mesh.Primitive.TRIANGLES)) {
            Mesh mesh = Mesh.builder(primitive)
                    .set(Mesh.Attribute.POSITION, 0, 0, 0, 4, 0, 0, 0, 4, 0)
                    .set(Mesh.Attribute.UV0, 0, 0, 1, 0, 0, 1)
                    .indices(0, 1, 2, 2, 0, 1)
                    .build();
            Mesh left = cut(mesh, Plane.of(-1, 0, 0, 1))
                    .nodes()
                    .get(0)
                    .parts()
                    .get(0)
                    .mesh();

            assertThat(left.bounds().max()).isEqualTo(new Vec3(1, 4, 0));
            for (int v = 0; v < left.vertexCount(); v++) {
                assertThat(4.0 * left.get(Mesh.Attribute.UV0).get(2 * v))
                        .isEqualTo(left.position(v).x());
            }
        }
    }

    @Test
    void anOpenMeshGetsNoCapAndOneWarning() {
        ListAppender<ILoggingEvent> log = new ListAppender<>();
        Logger logger = (Logger) LoggerFactory.getLogger(Sectioner.class);
        log.start();
        logger.addAppender(log);
        List<List<Vec3>> walls = Solids.triangles(Scene.of(node(blocks("#"))), part -> true);
        walls.removeIf(corners -> corners.stream().allMatch(corner -> corner.z() == 1));
        Scene cup = Scene.of(new Node("cup").add(Solids.mesh(walls), Material.DEFAULT));
        try {
            assertThat(capArea(cut(cup, BELOW_HALF))).isZero();
            assertThat(Solids.area(cut(cup, Plane.of(0, 0, -1, 0.25)), part -> true))
                    .isCloseTo(2, CLOSE);
        } finally {
            logger.detachAppender(log);
        }
        assertThat(log.list)
                .singleElement()
                .extracting(ILoggingEvent::getFormattedMessage)
                .asString()
                .contains("'cup'", "no cap");
    }

    @Test
    void aCutIsReusedUntilItsNodeMoves() {
        Sectioner sectioner = new Sectioner();
        Node block = node(blocks("#"));
        Scene scene = Scene.of(block);
        List<Part> first =
                sectioner.cut(scene, List.of(BELOW_HALF)).nodes().get(0).parts();

        assertThat(sectioner.cut(scene, List.of(BELOW_HALF)).nodes().get(0).parts())
                .isEqualTo(first);
        block.setPosition(0, 0, 0.25);
        assertThat(volume(sectioner.cut(scene, List.of(BELOW_HALF)))).isCloseTo(0.25, CLOSE);
    }
}
