package dev.mirante.core.scene;

import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Collects the vertices and convex polygons of a generated shape. */
final class ShapeBuilder {
    private final IntStream.Builder indices = IntStream.builder();
    private final BitSet diagonals = new BitSet();
    private float[] positions = new float[3 * 32];
    private float[] normals = new float[3 * 32];
    private float[] uvs = new float[2 * 32];
    private int vertexCount;
    private int sideCount;

    int vertexCount() {
        return vertexCount;
    }

    /** Adds a vertex, and returns its index. */
    int vertex(Vec3 position, Vec3 normal, Vec2 uv) {
        if (3 * vertexCount == positions.length) {
            resize(2 * vertexCount);
        }
        for (int axis = 0; axis < 3; axis++) {
            positions[3 * vertexCount + axis] = (float) position.get(axis);
            normals[3 * vertexCount + axis] = (float) normal.get(axis);
        }
        uvs[2 * vertexCount] = (float) uv.x();
        uvs[2 * vertexCount + 1] = (float) uv.y();
        return vertexCount++;
    }

    /** Adds a rectangle that shows a whole texture, from its centre and the ways to its right and top sides. */
    void rectangle(Vec3 center, Vec3 right, Vec3 up) {
        Vec3 normal = right.cross(up).normalized();
        polygon(
                vertex(center.minus(right).minus(up), normal, new Vec2(0, 1)),
                vertex(center.plus(right).minus(up), normal, new Vec2(1, 1)),
                vertex(center.plus(right).plus(up), normal, new Vec2(1, 0)),
                vertex(center.minus(right).plus(up), normal, new Vec2(0, 0)));
    }

    /** Adds a polygon as a fan. Corners at one place, as at a pole, count once. */
    void polygon(int... corners) {
        int[] distinct = new int[corners.length];
        int count = 0;
        for (int i = 0; i < corners.length; i++) {
            if (!coincide(corners[i], corners[(i + 1) % corners.length])) {
                distinct[count++] = corners[i];
            }
        }
        for (int i = 1; i + 1 < count; i++) {
            indices.add(distinct[0]).add(distinct[i]).add(distinct[i + 1]);
            diagonals.set(sideCount, i > 1);
            diagonals.set(sideCount + 2, i + 2 < count);
            sideCount += 3;
        }
    }

    Mesh build() {
        resize(vertexCount);
        return Mesh.builder(Mesh.Primitive.TRIANGLES)
                .set(Mesh.Attribute.POSITION, positions)
                .set(Mesh.Attribute.NORMAL, normals)
                .set(Mesh.Attribute.UV0, uvs)
                .indices(indices.build().toArray())
                .diagonals(diagonals)
                .build();
    }

    private boolean coincide(int a, int b) {
        return Arrays.equals(positions, 3 * a, 3 * a + 3, positions, 3 * b, 3 * b + 3);
    }

    private void resize(int vertices) {
        positions = Arrays.copyOf(positions, 3 * vertices);
        normals = Arrays.copyOf(normals, 3 * vertices);
        uvs = Arrays.copyOf(uvs, 2 * vertices);
    }
}
