package dev.mirante.core.edges;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TopologyTest {
    private static final Mesh CUBE = Shapes.box(2, 2, 2);

    /** Returns some of the cube's triangles as loose ones, every other one wound the wrong way. */
    private static Mesh loose(Vec3 origin, int... triangles) {
        float[] xyz = new float[9 * triangles.length];
        for (int i = 0; i < xyz.length; i++) {
            int corner = i / 9 % 2 == 0 ? i / 3 % 3 : 2 - i / 3 % 3;
            xyz[i] = (float) CUBE.position(CUBE.indices().get(3 * triangles[i / 9] + corner))
                    .minus(origin)
                    .get(i % 3);
        }
        return Mesh.builder(Mesh.Primitive.TRIANGLES)
                .origin(origin)
                .set(Mesh.Attribute.POSITION, xyz)
                .build();
    }

    private static Mesh triangles(float... xyz) {
        return Mesh.builder(Mesh.Primitive.TRIANGLES)
                .set(Mesh.Attribute.POSITION, xyz)
                .build();
    }

    private static SurfaceList surfaceOf(Node node) {
        SurfaceList surfaces = new SurfaceList();
        surfaces.collect(Scene.of(node), Mat4.IDENTITY);
        return surfaces;
    }

    private static Outline outline(SurfaceList surfaces) {
        return surfaces.topology(0).outline(Angle.degrees(30), surfaces.eyeFromSurface(0));
    }

    private static int features(Mesh mesh) {
        return outline(surfaceOf(Node.of(mesh, Material.DEFAULT))).features().length;
    }

    @Test
    void aCubeWeldsToEightVerticesAndTwelvePolygonEdges() {
        Topology cube = Topology.of(List.of(CUBE));

        assertThat(cube.vertexCount()).isEqualTo(8);
        assertThat(cube.polygonEdges()).hasSize(12);
        assertThat(IntStream.range(0, cube.edgeCount()).map(cube::faceCount))
                .hasSize(18)
                .containsOnly(2);
    }

    @Test
    void windingAndRepeatedTrianglesAddNoLines() {
        assertThat(features(loose(Vec3.ZERO, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 3, 4, 4)))
                .isEqualTo(12);
    }

    @Test
    void aSolidInTwoMaterialsWithTheirOwnOriginsIsOneSurface() {
        Node node = Node.of(loose(new Vec3(0.1, 0.2, 0.3), 0, 2, 4, 6, 8, 10), Material.DEFAULT)
                .add(loose(new Vec3(-0.7, 0.3, 0.9), 1, 3, 5, 7, 9, 11), Material.DEFAULT);

        assertThat(outline(surfaceOf(node)).features()).hasSize(12);
    }

    @Test
    void trianglesOfNoAreaLeaveNoSeam() {
        Mesh square = triangles(new float[] {
            0, 0, 0, 2, 0, 0, 0, 2, 0, // one half
            2, 0, 0, 2, 2, 0, 1, 1, 0, 1, 1, 0, 2, 2, 0, 0, 2, 0, // the other, divided on the diagonal
            2, 0, 0, 1, 1, 0, 0, 2, 0, 2, 2, 0, 2, 2, 0, 0, 0, 0
        });

        assertThat(features(square)).isEqualTo(4);
    }

    @Test
    void anEdgeWhereTheSurfaceBranchesIsACrease() {
        Mesh fin = triangles(
                new float[] {0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, -1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1});

        assertThat(features(fin)).isEqualTo(3 * 2 + 1);
    }

    @Test
    void creasesAreMeasuredAfterANodeHasStretchedThem() {
        Mesh roof = triangles(0, 0.1f, -1, 0, 0.1f, 1, 1, 0, 0, 0, 0.1f, -1, 0, 0.1f, 1, -1, 0, 0);
        Node steep = Node.of(roof, Material.DEFAULT).setTransform(Transforms.scale(1, 10, 1));

        assertThat(features(roof)).isEqualTo(4);
        assertThat(outline(surfaceOf(steep)).features()).hasSize(5);
    }

    @Test
    void aCylinderHasTwoSilhouettesWhereTheTangentsFromTheEyeTouch() {
        SurfaceList surfaces =
                surfaceOf(Node.of(Shapes.cylinder(1, 1, 360), Material.DEFAULT).setPosition(0, 0, -2));
        int[] edges = new int[outline(surfaces).mostSilhouettes()];

        assertThat(outline(surfaces).silhouettes(surfaces.eyeFromSurface(0), new Vec4(0, 0, 0, 1), edges))
                .isEqualTo(2);
        Topology cylinder = surfaces.topology(0);
        assertThat(cylinder.position(cylinder.from(edges[0])).z()).isBetween(0.49, 0.51);
    }

    @Test
    void aTopologyIsKeptUntilItsMeshIsUpdated() {
        Mesh mesh = triangles(0, 0, 0, 1, 0, 0, 0, 1, 0);
        Topology first = Topology.of(List.of(mesh));
        assertThat(Topology.of(List.of(mesh))).isSameAs(first);

        mesh.update(Mesh.Attribute.POSITION, 0, 0, 0, 5, 0, 0, 0, 1, 0);
        assertThat(Topology.of(List.of(mesh)).positions()).contains(5.0);
    }
}
