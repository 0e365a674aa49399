package dev.mirante.formats.draco;

import dev.mirante.formats.mesh.Limit;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Triangles as three corners each, with the corner that faces each across its far edge (Rossignac, 2001). Corners face
 * each other in pairs, so a swing about a vertex either meets a boundary or comes back to where it began.
 */
final class CornerTable {
    static final int NONE = -1;

    final int[] vertex;
    final int[] opposite;

    /** For each vertex the corner from which swings to the right reach all its others, or none if it is not in use. */
    final int[] leftmost;

    int vertexCount;

    CornerTable(int corners, int mostVertices) {
        vertex = nones(corners);
        opposite = nones(corners);
        leftmost = nones(mostVertices);
    }

    static int[] nones(int count) {
        int[] values = new int[count];
        Arrays.fill(values, NONE);
        return values;
    }

    static int next(int corner) {
        return corner == NONE ? NONE : corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    static int previous(int corner) {
        return corner == NONE ? NONE : corner % 3 == 0 ? corner + 2 : corner - 1;
    }

    /** Returns the far corner of the triangle on the right, as one enters a triangle towards a corner. */
    int right(int corner) {
        return opposite[next(corner)];
    }

    int left(int corner) {
        return opposite[previous(corner)];
    }

    int swingLeft(int corner) {
        return next(right(corner));
    }

    int swingRight(int corner) {
        return previous(left(corner));
    }

    /** Returns the next corner to the right, or none at a boundary or back at the first. */
    int after(int corner, int first) {
        int after = swingRight(corner);
        return after == first ? NONE : after;
    }

    boolean isOnBoundary(int vertex) {
        return swingLeft(leftmost[vertex]) == NONE;
    }

    /** Returns the same triangles, parted along the edges that face some corners. Each fan that is left is a vertex. */
    CornerTable cutAlong(BitSet seams) {
        CornerTable cut = new CornerTable(vertex.length, vertex.length);
        for (int corner = 0; corner < vertex.length; corner++) {
            cut.opposite[corner] = seams.get(corner) ? NONE : opposite[corner];
        }
        for (int corner = 0; corner < vertex.length; corner++) {
            Limit.checkTime(corner);
            if (cut.vertex[corner] == NONE) {
                int first = corner;
                for (int c = cut.swingLeft(corner); c != NONE && c != corner; c = cut.swingLeft(c)) {
                    first = c;
                }
                for (int c = first; c != NONE; c = cut.after(c, first)) {
                    cut.vertex[c] = cut.vertexCount;
                }
                cut.leftmost[cut.vertexCount++] = first;
            }
        }
        return cut;
    }
}
