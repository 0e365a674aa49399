package dev.mirante.formats.mesh;

import dev.mirante.math.Vec3;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A file's positions. Each coordinate is the nearest float plus a remainder, which keeps 48 bits for survey coordinates
 * and costs nothing where the file holds floats.
 */
public final class Positions {
    private Floats nearest = new Floats();
    private Floats remainders = new Floats();
    /** Those that are not finite, as a depth camera marks a missing return. Their coordinates mean nothing. */
    final BitSet lost = new BitSet();

    Positions() {}

    public int count() {
        return nearest.size() / 3;
    }

    /** Adds a position, and returns its index. One that a float cannot hold is dropped with whatever uses it. */
    public int add(double x, double y, double z) {
        if (!(Math.abs(x) <= Float.MAX_VALUE && Math.abs(y) <= Float.MAX_VALUE && Math.abs(z) <= Float.MAX_VALUE)) {
            lost.set(count());
            return add(0, 0, 0);
        }
        add(x);
        add(y);
        add(z);
        return count() - 1;
    }

    /** Sets aside room, for a count that the size of the file bears out. */
    public void reserve(long count) {
        nearest.reserve((int) Math.min(Integer.MAX_VALUE, 3 * count));
    }

    double get(int index, int axis) {
        return (double) nearest.get(3 * index + axis) + remainders.get(3 * index + axis);
    }

    /** Returns some positions, or all for null, as floats that count from an origin. */
    float[] from(Vec3 origin, int @Nullable [] indices) {
        if (indices == null && origin.length() == 0) {
            return nearest.array();
        }
        double[] offset = {origin.x(), origin.y(), origin.z()};
        float[] values = new float[3 * (indices == null ? count() : indices.length)];
        for (int i = 0; 3 * i < values.length; i++) {
            Limit.checkTime(i);
            for (int axis = 0; axis < 3; axis++) {
                values[3 * i + axis] = (float) (get(indices == null ? i : indices[i], axis) - offset[axis]);
            }
        }
        return values;
    }

    /** Returns for each position the index of the first one at the same place. */
    int[] firstAtSamePlace() {
        int[] first = new int[count()];
        int[] slots = new int[Ints.grown(first.length)];
        for (int i = 0; i < first.length; i++) {
            Limit.checkTime(i);
            int slot = (int) ((hash(i) * slots.length) >>> 32);
            for (int probe = 1; slots[slot] != 0 && !coincide(slots[slot] - 1, i); probe++) {
                Limit.checkTime(probe);
                slot = slot + 1 == slots.length ? 0 : slot + 1;
            }
            if (slots[slot] == 0) {
                slots[slot] = i + 1;
            }
            first[i] = slots[slot] - 1;
        }
        return first;
    }

    /** Keeps one position for each place, and returns the new index of each old one. */
    int[] weld() {
        int[] moved = firstAtSamePlace();
        int kept = 0;
        for (int i = 0; i < moved.length; i++) {
            Limit.checkTime(i);
            if (moved[i] == i) {
                move(i, kept);
                moved[i] = kept++;
            } else {
                moved[i] = moved[moved[i]];
            }
        }
        nearest.truncate(3 * kept);
        remainders.truncate(3 * kept);
        nearest.array();
        return moved;
    }

    /** Puts the lost positions at the place of another, where they stretch no bounds. */
    void hideLostAt(int index) {
        lost.stream().forEach(each -> move(index, each));
    }

    /** Keeps the positions that some indices name, in their order. */
    void select(int[] indices) {
        nearest = nearest.triples(indices);
        remainders = remainders.triples(indices);
    }

    private void add(double coordinate) {
        // Adding zero turns -0 into 0, so that equal places hash alike.
        float rounded = (float) coordinate + 0f;
        remainders.set(nearest.size(), (float) (coordinate - rounded));
        nearest.add(rounded);
    }

    private void move(int from, int to) {
        for (int axis = 0; axis < 3; axis++) {
            nearest.set(3 * to + axis, nearest.get(3 * from + axis));
            remainders.set(3 * to + axis, remainders.get(3 * from + axis));
        }
    }

    private boolean coincide(int a, int b) {
        return get(a, 0) == get(b, 0) && get(a, 1) == get(b, 1) && get(a, 2) == get(b, 2);
    }

    /** Returns 32 well-mixed bits, by Fibonacci hashing. */
    private long hash(int index) {
        long hash = 0;
        for (int axis = 0; axis < 3; axis++) {
            hash ^= Double.doubleToRawLongBits(get(index, axis));
            hash = (hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L;
        }
        return hash >>> 32;
    }
}
