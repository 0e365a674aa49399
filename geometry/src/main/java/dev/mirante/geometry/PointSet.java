package dev.mirante.geometry;

import java.util.Arrays;

/** Numbers distinct triples of coordinates in the order of their first coming: a hash table without objects. */
public final class PointSet {
    private double[] xyz;
    /** A point's number plus one, or 0 in a free slot. At most half are taken. */
    private int[] slots;

    private int size;

    public PointSet(int expected) {
        xyz = new double[3 * Math.max(expected, 8)];
        slots = new int[4 * Integer.highestOneBit(Math.max(expected, 8))];
    }

    /** Returns a point's number, which is the former {@link #size} if the point is new. */
    public int add(double x, double y, double z) {
        int slot = slotOf(x, y, z);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        if (3 * size == xyz.length) {
            xyz = Arrays.copyOf(xyz, 6 * size);
        }
        xyz[3 * size] = x;
        xyz[3 * size + 1] = y;
        xyz[3 * size + 2] = z;
        slots[slot] = ++size;
        if (2 * size > slots.length) {
            grow();
        }
        return size - 1;
    }

    /** Returns a point's number, or -1 if it was never added. */
    public int find(double x, double y, double z) {
        return slots[slotOf(x, y, z)] - 1;
    }

    public int size() {
        return size;
    }

    /** Returns x, y and z of each point. */
    public double[] toArray() {
        return Arrays.copyOf(xyz, 3 * size);
    }

    private int slotOf(double x, double y, double z) {
        int mask = slots.length - 1;
        int slot = (int) mix(mix(mix(0, x), y), z) & mask;
        while (slots[slot] != 0 && !holds(3 * (slots[slot] - 1), x, y, z)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private boolean holds(int at, double x, double y, double z) {
        return xyz[at] == x && xyz[at + 1] == y && xyz[at + 2] == z;
    }

    private static long mix(long hash, double value) {
        // Adding zero turns -0.0 into 0.0. Round numbers differ in their high bits only, so those are folded down.
        long bits = Double.doubleToRawLongBits(value + 0.0);
        long mixed = (hash ^ bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 32);
    }

    private void grow() {
        slots = new int[2 * slots.length];
        for (int point = 0; point < size; point++) {
            slots[slotOf(xyz[3 * point], xyz[3 * point + 1], xyz[3 * point + 2])] = point + 1;
        }
    }
}
