package dev.mirante.clipping;

import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.Arrays;

/**
 * A fixed number of boxes, laid out for {@link CullingVolume#cull}: one flat array for each coordinate. It is mutable, and
 * culling works in it, so only one thread at a time may use it.
 */
public final class BoxArray {
    private final double[][] min;
    private final double[][] max;
    /** Twice the sum of the distances by which each box lies beyond the planes tested so far. */
    private final double[] beyond;

    /** Creates an array of empty boxes. */
    public BoxArray(int size) {
        if (size < 0) {
            throw new IllegalArgumentException("size (" + size + ") must not be negative");
        }
        min = new double[3][size];
        max = new double[3][size];
        beyond = new double[size];
        for (int i = 0; i < size; i++) {
            set(i, Box.EMPTY);
        }
    }

    /** Returns the number of boxes. */
    public int size() {
        return beyond.length;
    }

    /** Returns a box. */
    public Box get(int index) {
        return new Box(
                new Vec3(min[0][index], min[1][index], min[2][index]),
                new Vec3(max[0][index], max[1][index], max[2][index]));
    }

    /** Replaces a box. */
    public void set(int index, Box box) {
        for (int axis = 0; axis < 3; axis++) {
            min[axis][index] = box.min().get(axis);
            max[axis][index] = box.max().get(axis);
        }
    }

    void beginTest(int from, int to) {
        Arrays.fill(beyond, from, to, 0);
    }

    /** The plane picks the innermost corner once for all boxes, which leaves a loop that the compiler vectorizes. */
    void test(Vec4 plane, int from, int to) {
        double a = plane.x();
        double b = plane.y();
        double c = plane.z();
        double d = plane.w();
        double[] x = (a >= 0 ? max : min)[0];
        double[] y = (b >= 0 ? max : min)[1];
        double[] z = (c >= 0 ? max : min)[2];
        double[] sum = beyond;
        for (int i = from; i < to; i++) {
            double distance = a * x[i] + b * y[i] + c * z[i] + d;
            sum[i] += Math.abs(distance) - distance;
        }
    }

    /** Writes every index and advances only past those that passed: visibility is too random to branch on. */
    int collectPassed(int from, int to, int[] kept, int keptSoFar) {
        int count = keptSoFar;
        for (int i = from; i < to; i++) {
            kept[count] = i;
            long bits = Double.doubleToRawLongBits(beyond[i]);
            count += (int) (((bits - 1) & ~bits) >>> 63);
        }
        return count;
    }
}
