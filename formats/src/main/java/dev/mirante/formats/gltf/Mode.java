package dev.mirante.formats.gltf;

import dev.mirante.core.scene.Mesh;
import java.util.List;

/** The ways in which a primitive joins its vertices, in the order of their codes. */
enum Mode {
    POINTS,
    LINES,
    LINE_LOOP,
    LINE_STRIP,
    TRIANGLES,
    TRIANGLE_STRIP,
    TRIANGLE_FAN;

    static final List<Mode> BY_CODE = List.of(values());

    Mesh.Primitive primitive() {
        return switch (this) {
            case POINTS -> Mesh.Primitive.POINTS;
            case LINES, LINE_LOOP, LINE_STRIP -> Mesh.Primitive.LINES;
            case TRIANGLES, TRIANGLE_STRIP, TRIANGLE_FAN -> Mesh.Primitive.TRIANGLES;
        };
    }

    /** Returns how many points, segments or triangles some vertices make. Those left over are ignored. */
    int count(int vertices) {
        int each = primitive().vertexCount();
        return switch (this) {
            case POINTS, LINES, TRIANGLES -> vertices / each;
            case LINE_LOOP -> vertices < each ? 0 : vertices;
            case LINE_STRIP, TRIANGLE_STRIP, TRIANGLE_FAN -> Math.max(0, vertices - each + 1);
        };
    }

    /** Returns the indices of separate points, segments or triangles, which may be the given array. */
    int[] separate(int[] indices) {
        int each = primitive().vertexCount();
        int length = each * count(indices.length);
        if (length == indices.length && (this == POINTS || this == LINES || this == TRIANGLES)) {
            return indices;
        }
        int[] separate = new int[length];
        for (int at = 0; at < length; at++) {
            separate[at] = indices[place(at / each, at % each) % indices.length];
        }
        return separate;
    }

    /** Returns where a corner of the i-th primitive is in the list. Every other triangle of a strip is turned over. */
    private int place(int i, int corner) {
        return switch (this) {
            case POINTS, LINES, TRIANGLES -> i * primitive().vertexCount() + corner;
            case LINE_LOOP, LINE_STRIP -> i + corner;
            case TRIANGLE_STRIP -> i + (i % 2 == 0 || corner == 0 ? corner : 3 - corner);
            case TRIANGLE_FAN -> corner == 2 ? 0 : i + corner + 1;
        };
    }
}
