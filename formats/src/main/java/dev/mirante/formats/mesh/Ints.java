package dev.mirante.formats.mesh;

import java.util.Arrays;
import java.util.BitSet;

/** A list of ints that grows. */
public final class Ints {
    /** What stands where no index was given. */
    public static final int NONE = -1;

    private int[] values;
    private int size;

    /** Creates an empty list. */
    public Ints() {
        this(new int[0]);
    }

    /** Takes over an array. */
    Ints(int[] values) {
        this.values = values;
        size = values.length;
    }

    public int size() {
        return size;
    }

    public void add(int value) {
        if (size == values.length) {
            reserve(grown(size));
        }
        values[size++] = value;
    }

    /** Returns a value, or {@link #NONE} past the end. */
    public int get(int index) {
        return index < size ? values[index] : NONE;
    }

    /** Sets a value, and fills any gap before it with {@link #NONE}. A list of nothing else takes no memory. */
    void set(int index, int value) {
        if (index < size) {
            values[index] = value;
        } else if (value != NONE) {
            if (size < index) {
                padTo(index);
            }
            add(value);
        }
    }

    private void padTo(int newSize) {
        while (size < newSize) {
            add(NONE);
        }
    }

    boolean isSameAs(Ints other) {
        return Arrays.equals(values, 0, size, other.values, 0, other.size);
    }

    public void clear() {
        size = 0;
    }

    /** Removes the values at some indices. */
    void remove(BitSet indices) {
        int kept = 0;
        for (int i = indices.nextClearBit(0); i < size; i = indices.nextClearBit(i + 1)) {
            Limit.checkTime(i);
            values[kept++] = values[i];
        }
        size = kept;
    }

    void reserve(int capacity) {
        if (capacity > values.length) {
            values = Arrays.copyOf(values, capacity);
        }
    }

    /** Returns the list's own array, cut to size. */
    int[] array() {
        if (values.length != size) {
            values = Arrays.copyOf(values, size);
        }
        return values;
    }

    /** Past the greatest array, asking for one more element ends in the usual OutOfMemoryError. */
    static int grown(int capacity) {
        return (int) Math.min(Integer.MAX_VALUE, 16L + capacity + capacity / 2);
    }
}
