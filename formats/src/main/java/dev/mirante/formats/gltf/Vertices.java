package dev.mirante.formats.gltf;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The vertices that a primitive takes from its accessors. Many primitives may each use a little of one large set, and
 * then each mesh gets only its own.
 */
final class Vertices {
    private final Accessors accessors;
    private final int count;
    private final int @Nullable [] chosen;

    /** Chooses the vertices for some indices, which are renumbered in place. */
    Vertices(Accessors accessors, int available, int[] indices) {
        this.accessors = accessors;
        if (indices.length >= available) {
            chosen = null;
            count = available;
            return;
        }
        int[] sorted = indices.clone();
        Arrays.sort(sorted);
        int distinct = 0;
        for (int index : sorted) {
            if (distinct == 0 || sorted[distinct - 1] != index) {
                sorted[distinct++] = index;
            }
        }
        for (int i = 0; i < indices.length; i++) {
            indices[i] = Arrays.binarySearch(sorted, 0, distinct, indices[i]);
        }
        chosen = sorted;
        count = distinct;
    }

    int count() {
        return count;
    }

    /** Returns so many numbers for each vertex, padded if need be. The array may be shared, and must not be changed. */
    float[] get(Accessors.Checked accessor, int width, float padding) {
        float[] all = accessors.floats(accessor);
        int given = accessor.width();
        if (chosen == null && given == width && accessor.count() == count) {
            return all;
        }
        float[] values = new float[count * width];
        for (int vertex = 0; vertex < count; vertex++) {
            int from = given * (chosen == null ? vertex : chosen[vertex]);
            for (int k = 0; k < width; k++) {
                values[vertex * width + k] = k < given ? all[from + k] : padding;
            }
        }
        return values;
    }
}
