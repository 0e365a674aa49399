package dev.mirante.core.internal;

import java.util.Arrays;

/** A list of longs that is filled and sorted in every frame. Unlike {@code Arrays.sort}, it then allocates nothing. */
public final class SortKeys {
    private long[] keys = new long[64];
    private long[] spare = {};
    private int size;

    public SortKeys() {}

    /** Returns an int that sorts as the float does, except that -0 comes before 0. */
    public static int ordered(float value) {
        int bits = Float.floatToRawIntBits(value);
        return bits ^ ((bits >> 31) >>> 1);
    }

    /** Returns the float that an int is {@link #ordered} from. */
    public static float valueOf(int ordered) {
        return Float.intBitsToFloat(ordered ^ ((ordered >> 31) >>> 1));
    }

    public void clear() {
        size = 0;
    }

    /** Adds a value that is not negative, to be sorted by its rank and then by itself. */
    public void add(int rank, int value) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, Math.multiplyExact(2, size));
        }
        keys[size++] = ((long) rank << 32) | value;
    }

    public int size() {
        return size;
    }

    public int value(int index) {
        return (int) keys[index];
    }

    /** Sorts by merging runs of twice the length in each pass. */
    public void sort() {
        if (spare.length < keys.length) {
            spare = new long[keys.length];
        }
        for (int run = 1; run < size; run *= 2) {
            for (int start = 0; start < size; start += 2 * run) {
                merge(start, Math.min(size, start + run), Math.min(size, start + 2 * run));
            }
            long[] merged = spare;
            spare = keys;
            keys = merged;
        }
    }

    private void merge(int start, int middle, int end) {
        int left = start;
        int right = middle;
        for (int to = start; to < end; to++) {
            spare[to] = right == end || (left < middle && keys[left] <= keys[right]) ? keys[left++] : keys[right++];
        }
    }
}
