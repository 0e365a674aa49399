package dev.mirante.formats.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Scene;
import dev.mirante.formats.Loading;
import dev.mirante.formats.Measures;
import dev.mirante.math.Vec3;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Triangles that overlap or stray outside their polygon would add up to more than its area. */
class PolygonsTest extends Loading {
    @Test
    void anLKeepsItsArea() {
        checkFromEveryCorner(3, 0, 0, 2, 0, 2, 1, 1, 1, 1, 2, 0, 2);
    }

    @Test
    void aDartKeepsItsArea() {
        checkFromEveryCorner(4, 0, 0, 2, 1, 4, 0, 2, 3);
    }

    @Test
    void cornersMayRepeatOrLieInLine() {
        checkFromEveryCorner(3, 0, 0, 1, 0, 2, 0, 2, 1, 2, 1, 1, 1, 1, 2, 0, 2, 0, 1, 0, 0);
    }

    @Test
    void aHoleMayBeJoinedToTheOutline() {
        checkFromEveryCorner(8, 0, 0, 3, 0, 3, 3, 0, 3, 0, 0, 1, 1, 1, 2, 2, 2, 2, 1, 1, 1);
    }

    @Test
    void aStarOfManyPointsKeepsItsArea() {
        double[] radii = new Random(1).doubles(2000, 1, 2).toArray();
        double step = 2 * Math.PI / radii.length;
        double[] xy = new double[2 * radii.length];
        double area = 0;
        for (int i = 0; i < radii.length; i++) {
            xy[2 * i] = radii[i] * Math.cos(i * step);
            xy[2 * i + 1] = radii[i] * Math.sin(i * step);
            area += radii[i] * radii[(i + 1) % radii.length] * Math.sin(step) / 2;
        }
        check(area, xy, 0, 1, Vec3.Y);
    }

    private void checkFromEveryCorner(double area, double... xy) {
        for (int start = 0; start < xy.length / 2; start++) {
            for (Vec3 up : new Vec3[] {Vec3.Y, Vec3.Z, new Vec3(0, -0.6, 0.8)}) {
                check(area, xy, start, 1, up);
                check(area, xy, start, -1, up);
            }
        }
    }

    private void check(double area, double[] xy, int start, int direction, Vec3 up) {
        int size = xy.length / 2;
        StringBuilder text = new StringBuilder();
        StringBuilder face = new StringBuilder("f");
        for (int i = 0; i < size; i++) {
            Vec3 point = Vec3.X.times(xy[2 * i]).plus(up.times(xy[2 * i + 1]));
            text.append("v " + point.x() + " " + point.y() + " " + point.z() + "\n");
            face.append(' ').append(1 + Math.floorMod(start + direction * i, size));
        }
        Scene scene = load("a.obj", text.append(face).toString());
        Mesh mesh = Measures.firstMesh(scene);
        Vec3 normal = Vec3.X.cross(up).times(direction);
        assertThat(Measures.area(scene)).as("%s", face).isCloseTo(area, within(1e-4));
        assertThat(Measures.areaVectors(scene)).hasSize(size - 2).allMatch(vector -> vector.dot(normal) > -1e-6);
        assertThat(IntStream.range(0, 3 * (size - 2)).filter(side -> !mesh.isDiagonal(side)))
                .hasSize(size);
        assertThat(warnings).isEmpty();
    }
}
