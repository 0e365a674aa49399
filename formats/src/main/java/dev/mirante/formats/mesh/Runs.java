package dev.mirante.formats.mesh;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A value for each of many corners, kept as the places where it changes. */
final class Runs {
    private final Ints starts = new Ints();
    private final Ints values = new Ints();

    /** Gives a value to the corners from one on, which is no earlier than the last. */
    void begin(int corner, int value) {
        int last = starts.size() - 1;
        if (last >= 0 && starts.get(last) == corner) {
            values.set(last, value);
        } else if (last < 0 || values.get(last) != value) {
            starts.add(corner);
            values.add(value);
        }
    }

    /** Follows the removal of some corners. Runs may be left empty. */
    void remove(BitSet corners) {
        for (int run = 0, before = 0, removed = 0; run < starts.size(); run++) {
            int start = starts.get(run);
            removed += corners.get(before, start).cardinality();
            starts.set(run, start - removed);
            before = start;
        }
    }

    /** Adds to the values of some triangles. */
    void raise(BitSet triangles, int amount, int cornerCount) {
        Ints byTriangle = byTriangle(cornerCount);
        starts.clear();
        values.clear();
        for (int triangle = 0; 3 * triangle < cornerCount; triangle++) {
            Limit.checkTime(triangle);
            begin(3 * triangle, byTriangle.get(triangle) + (triangles.get(triangle) ? amount : 0));
        }
    }

    /** Returns the value of each triangle, with {@link Ints#NONE} before the first run. */
    Ints byTriangle(int cornerCount) {
        Ints byTriangle = new Ints();
        for (int run = 0; run < starts.size(); run++) {
            for (int corner = starts.get(run); corner < end(run, cornerCount); corner += 3) {
                Limit.checkTime(corner);
                byTriangle.set(corner / 3, values.get(run));
            }
        }
        return byTriangle;
    }

    /** Returns for each value from 0 the start and end of each of its runs that holds corners. */
    List<Ints> rangesByValue(int valueCount, int cornerCount) {
        List<Ints> ranges = new ArrayList<>();
        for (int value = 0; value < valueCount; value++) {
            ranges.add(new Ints());
        }
        for (int run = 0; run < starts.size(); run++) {
            if (starts.get(run) < end(run, cornerCount)) {
                ranges.get(values.get(run)).add(starts.get(run));
                ranges.get(values.get(run)).add(end(run, cornerCount));
            }
        }
        return ranges;
    }

    private int end(int run, int cornerCount) {
        return run + 1 < starts.size() ? starts.get(run + 1) : cornerCount;
    }
}
