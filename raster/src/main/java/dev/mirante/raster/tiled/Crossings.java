package dev.mirante.raster.tiled;

import dev.mirante.raster.kernel.SamplePlane;
import dev.mirante.raster.kernel.Spans;
import dev.mirante.raster.kernel.Visible;
import dev.mirante.raster.shade.Shades;
import java.util.Arrays;

/**
 * The pixels of a tile where transparent faces do not come from far to near, as where they cross. Their colours are kept
 * in a sorted list for each pixel, and blended last (Carpenter, "The A-buffer", 1984).
 */
final class Crossings {
    private static final int END = -1;

    private final float[] nearest = new float[Visible.AREA];
    private final boolean[] crossed = new boolean[Visible.AREA];
    private final int[] heads = new int[Visible.AREA];
    private final Shades shades = new Shades(64);
    private int[] next = new int[64];
    private float[] nearness = new float[64];
    private int count;
    private boolean any;

    /** Returns by how much a face must lie behind another to count so. Faces in one plane keep their order. */
    static float marginOf(SamplePlane plane) {
        return (Math.abs(plane.perColumn) + Math.abs(plane.perRow)) / 64 + 1e-6f * Math.abs(plane.atFirst);
    }

    void clear() {
        Arrays.fill(nearest, Float.NEGATIVE_INFINITY);
        Arrays.fill(crossed, false);
        count = 0;
        any = false;
    }

    /** Notes where the next face lies behind one that came before it. */
    void survey(Spans spans) {
        float margin = marginOf(spans.plane);
        for (int row = spans.top; row < spans.bottom; row++) {
            for (int column = spans.from[row], at = row * Visible.SIDE + column;
                    column < spans.to[row];
                    column++, at++) {
                float here = spans.plane.at(column - spans.left, row - spans.top);
                if (here + margin < nearest[at]) {
                    crossed[at] = true;
                    heads[at] = END;
                    any = true;
                } else {
                    nearest[at] = here;
                }
            }
        }
    }

    boolean holds(int at) {
        return any && crossed[at];
    }

    /** Files a colour in its pixel's list, which runs from near to far. */
    void add(int at, float here, float margin, Shades from, int index, int channels) {
        if (count == next.length) {
            next = Arrays.copyOf(next, 2 * count);
            nearness = Arrays.copyOf(nearness, 2 * count);
        }
        int before = END;
        int after = heads[at];
        while (after != END && here + margin < nearness[after]) {
            before = after;
            after = next[after];
        }
        shades.set(count, from, index, channels);
        nearness[count] = here;
        next[count] = after;
        (before == END ? heads : next)[before == END ? at : before] = count++;
    }

    void blendInto(Canvas canvas) {
        for (int at = 0; any && at < Visible.AREA; at++) {
            for (int entry = crossed[at] ? reversed(heads[at]) : END; entry != END; entry = next[entry]) {
                canvas.blend(shades, entry, at);
            }
        }
        any = false;
    }

    private int reversed(int head) {
        int last = END;
        for (int entry = head; entry != END; ) {
            int following = next[entry];
            next[entry] = last;
            last = entry;
            entry = following;
        }
        return last;
    }
}
