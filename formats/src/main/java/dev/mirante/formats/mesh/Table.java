package dev.mirante.formats.mesh;

import dev.mirante.core.scene.Mesh;
import org.jspecify.annotations.Nullable;

/** A file's normals, texture coordinates or colours: rows that corners name, or one row for each position. */
public final class Table {
    final Mesh.Attribute attribute;
    private Floats values = new Floats();
    private int rowsByPosition;

    Table(Mesh.Attribute attribute) {
        this.attribute = attribute;
    }

    public int count() {
        return values.size() / attribute.size();
    }

    /** Adds the next value of a row. */
    public void add(double value) {
        values.add(Math.abs(value) <= Float.MAX_VALUE ? (float) value : 0);
    }

    /** Adds a row of a direction made unit, or of zeros if it has none. */
    public void addDirection(double x, double y, double z) {
        double length = Math.sqrt(x * x + y * y + z * z);
        add(x / length);
        add(y / length);
        add(z / length);
    }

    /** Adds a row of texture coordinates from a file whose v runs upwards. */
    public void addUpwardUv(double u, double v) {
        add(u);
        add(1 - v);
    }

    /** Says that the rows so far belong to the positions of the same indices, where a corner names no row. */
    public void bindToPositions() {
        rowsByPosition = count();
    }

    /** Returns the values themselves, for a reader that must convert them once it has seen them all. */
    public float[] values() {
        return values.array();
    }

    boolean isBoundToPositions() {
        return rowsByPosition > 0;
    }

    /** Returns the row that a corner has, or {@link Ints#NONE}. */
    int rowOf(int named, int position) {
        if (named != Ints.NONE) {
            return named < count() ? named : Ints.NONE;
        }
        return position < rowsByPosition ? position : Ints.NONE;
    }

    /** Returns a number that is equal for equal rows, and 0 for {@link Ints#NONE}. */
    int hashOfRow(int row) {
        int hash = 0;
        for (int k = 0; row != Ints.NONE && k < attribute.size(); k++) {
            hash = (hash + Float.hashCode(values.get(attribute.size() * row + k))) * 0x9E3779B1;
            hash ^= hash >>> 15;
        }
        return hash;
    }

    boolean isZero(int row) {
        return values.get(3 * row) == 0 && values.get(3 * row + 1) == 0 && values.get(3 * row + 2) == 0;
    }

    void append(float[] rows) {
        if (values.size() == 0) {
            values = new Floats(rows);
        } else {
            values.reserve(values.size() + rows.length);
            for (float value : rows) {
                values.add(value);
            }
        }
    }

    /** Returns the values of some rows, or null if none is a row. A missing colour is white. */
    float @Nullable [] gather(int[] rows) {
        int size = attribute.size();
        float missing = attribute == Mesh.Attribute.COLOR ? 1 : 0;
        float[] gathered = new float[size * rows.length];
        boolean any = false;
        for (int i = 0; i < rows.length; i++) {
            Limit.checkTime(i);
            any |= rows[i] != Ints.NONE;
            for (int k = 0; k < size; k++) {
                gathered[size * i + k] = rows[i] == Ints.NONE ? missing : values.get(size * rows[i] + k);
            }
        }
        return any ? gathered : null;
    }
}
