package dev.mirante.formats.gltf;

import dev.mirante.formats.mesh.Geometry;
import java.util.Arrays;
import java.util.BitSet;

/** Drops the points that are not finite, with whatever uses them, and counts both for one warning. */
final class LostPoints {
    private long points;
    private long faces;

    /** Returns the corners of the primitives whose points are all finite, in the same array if all are. */
    int[] withoutLost(int[] corners, int each, float[] positions) {
        BitSet lost = new BitSet();
        int size = 0;
        for (int first = 0; first < corners.length; first += each) {
            boolean whole = true;
            for (int at = first; at < first + each; at++) {
                int from = 3 * corners[at];
                if (!Double.isFinite((double) positions[from] + positions[from + 1] + positions[from + 2])) {
                    lost.set(corners[at]);
                    whole = false;
                }
            }
            if (whole && size < first) {
                System.arraycopy(corners, first, corners, size, each);
            }
            size += whole ? each : 0;
        }
        points += lost.cardinality();
        faces += each == 1 ? 0 : (corners.length - size) / each;
        return size == corners.length ? corners : Arrays.copyOf(corners, size);
    }

    void report(Document document) {
        Geometry.warnOfLostPoints(document.file(), points, faces);
    }
}
