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

    /** Returns a list of some of the groups of three in this one. An empty list stands for zeros, and stays empty. */
    Floats triples(int[] indices) {
        float[] picked = new float[size == 0 ? 0 : 3 * indices.length];
        for (int at = 0; at < picked.length; at += 3) {
            Limit.checkTime(at);
            int from = 3 * indices[at / 3];
            picked[at] = get(from);
            picked[at + 1] = get(from + 1);
            picked[at + 2] = get(from + 2);
        }
        return new Floats(picked);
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
