package dev.mirante.formats.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Scene;
import dev.mirante.formats.Loading;
import dev.mirante.formats.Measures;
import dev.mirante.math.Vec3;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalsTest extends Loading {
    /** A round wall's normals point away from the axis, and every other normal is its face's own. */
    @ParameterizedTest
    @CsvSource({
        "12, '', true",
        "8, '', false",
        "6, s 1, true",
        "4, s 1, false",
        "24, s off, false",
        "24, s N, false",
        "12, vn 0 0 0, true"
    })
    void aPrismIsRoundOrFacetedAndItsRimStaysSharp(int sides, String statement, boolean round) {
        Scene scene = load("a.obj", prism(sides, statement));
        List<Vec3> corners = Measures.corners(scene);
        List<Vec3> faces = Measures.areaVectors(scene);
        for (int corner = 0; corner < corners.size(); corner++) {
            Vec3 face = faces.get(corner / 3).normalized();
            Vec3 outward = new Vec3(corners.get(corner).x(), corners.get(corner).y(), 0);
            Vec3 expected = round && Math.abs(face.z()) < 0.5 ? outward : face;
            assertThat(normal(Measures.firstMesh(scene), corner, face).distanceTo(expected))
                    .isLessThan(1e-5);
        }
    }

    /** Two faces meet at a right angle along the x axis, where the file's normals lie between theirs. */
    @ParameterizedTest
    @CsvSource({"s 1, 0.7071", "s 2, 1"})
    void givenNormalsAreKeptUnlessTheyWereAveragedAcrossSmoothingGroups(String second, double z) {
        String lists = VERTICES + "v 0 0 1\nvn 0 1 1\nvn 0 1 1\nvn 0 0 1\nvn 0 1 0\n";
        Scene scene = load("a.obj", lists + "s 1\nf 1//1 2//2 3//3\n" + second + "\nf 2//2 1//1 4//4\n");
        assertThat(normal(Measures.firstMesh(scene), 0, Vec3.Z).z()).isCloseTo(z, within(1e-4));
    }

    private static Vec3 normal(Mesh mesh, int corner, Vec3 flat) {
        if (!mesh.has(Mesh.Attribute.NORMAL)) {
            return flat;
        }
        float[] normal = Measures.atCorner(mesh, Mesh.Attribute.NORMAL, corner);
        return new Vec3(normal[0], normal[1], normal[2]);
    }

    /** Each face has vertices of its own, as in STL. An N in the statement stands for the face's number. */
    private static String prism(int sides, String statement) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < sides; i++) {
            String from = onCircle(i, sides);
            String to = onCircle((i + 1) % sides, sides);
            text.append(statement.replace("N", String.valueOf(i + 1)) + "\n");
            text.append(from + " 0\n" + to + " 0\n" + to + " 1\n" + from + " 1\nf -4 -3 -2 -1\n");
            text.append("v 0 0 1\nf -1 -2 -3\n");
        }
        return text.toString();
    }

    private static String onCircle(int step, int steps) {
        return "v " + Math.cos(2 * Math.PI * step / steps) + " " + Math.sin(2 * Math.PI * step / steps);
    }
}
