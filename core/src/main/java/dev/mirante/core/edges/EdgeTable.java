package dev.mirante.core.edges;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The sides of faces, grouped by the pair of vertices that they join. Each group is an edge. */
final class EdgeTable {
    /** Edge e has the sides from {@code sides[starts[e]]} up to {@code sides[starts[e + 1]]}. */
    final int[] starts;

    final int[] sides;

    /** Sorts by the lower vertex in linear time, and then each vertex's few sides by the higher one. */
    EdgeTable(Faces faces) {
        int[] corners = faces.corners;
        sides = new int[3 * faces.count];
        int[] ends = new int[faces.vertexCount() + 1];
        for (int side = 0; side < sides.length; side++) {
            ends[Math.min(corners[side], corners[Faces.next(side)]) + 1]++;
        }
        for (int vertex = 1; vertex < ends.length; vertex++) {
            ends[vertex] += ends[vertex - 1];
        }
        long[] keys = new long[sides.length];
        for (int side = 0; side < sides.length; side++) {
            Pace.check(side);
            int a = corners[side];
            int b = corners[Faces.next(side)];
            keys[ends[Math.min(a, b)]++] = ((long) Math.max(a, b) << 32) | side;
        }
        int[] found = new int[sides.length + 1];
        int count = 0;
        for (int vertex = 0, from = 0; vertex < faces.vertexCount(); from = ends[vertex++]) {
            Pace.check(vertex);
            Arrays.sort(keys, from, ends[vertex]);
            for (int i = from; i < ends[vertex]; i++) {
                sides[i] = (int) keys[i];
                if (i == from || (keys[i] >> 32) != (keys[i - 1] >> 32)) {
                    found[count++] = i;
                }
            }
        }
        found[count] = sides.length;
        starts = Arrays.copyOf(found, count + 1);
    }

    int count() {
        return starts.length - 1;
    }

    /** Returns the sides that have an edge to themselves. */
    int[] openSides() {
        return IntStream.range(0, count())
                .filter(edge -> starts[edge + 1] - starts[edge] == 1)
                .map(edge -> sides[starts[edge]])
                .toArray();
    }
}
