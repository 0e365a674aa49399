package dev.mirante.formats.mesh;

import java.util.Arrays;

/** A list of floats that grows. */
public final class Floats {
    private float[] values;
    private int size;

    /** Creates an empty list. */
    public Floats() {
        this(new float[0]);
    }

    /** Takes over an array. */
    Floats(float[] values) {
        this.values = values;
        size = values.length;
    }

    public int size() {
        return size;
    }

    public void add(float value) {
        if (size == values.length) {
            reserve(Ints.grown(size));
        }
        values[size++] = value;
    }

    /** Returns a value, or 0 past the end. */
    public float get(int index) {
        return index < size ? values[index] : 0;
    }

    /** Sets a value, and fills any gap before it with zeros. A list of nothing else takes no memory. */
    void set(int index, float value) {
        if (index < size) {
            values[index] = value;
        } else if (value != 0) {
            while (size < index) {
                add(0);
            }
            add(value);
        }
    }

    /** Drops what lies past a size. */
    public void truncate(int newSize) {
        size = Math.min(size, newSize);
    }

    void reserve(int capacity) {
        if (capacity > values.length) {
            values = Arrays.copyOf(values, capacity);
        }
    }

    /** Returns the list's own array, cut to size. */
    float[] array() {
        if (values.length != size) {
            values = Arrays.copyOf(values, size);
        }
        return values;
    }
}
