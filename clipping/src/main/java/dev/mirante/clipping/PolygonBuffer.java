package dev.mirante.clipping;

import dev.mirante.math.Vec4;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A polygon that is clipped in place and then refilled, for loops that must not allocate. Each corner has the values x,
 * y, z and w, followed by its attributes.
 */
public final class PolygonBuffer {
    private final int stride;
    private double[] values = {};
    private double[] spare = {};
    private int size;

    /** Creates an empty polygon whose corners have some number of attributes. */
    public PolygonBuffer(int attributeCount) {
        if (attributeCount < 0) {
            throw new IllegalArgumentException("attributeCount (" + attributeCount + ") must not be negative");
        }
        stride = 4 + attributeCount;
    }

    /** Removes all corners. */
    public void clear() {
        size = 0;
    }

    /** Adds a corner, with a copy of its values. */
    public void add(double... corner) {
        if (corner.length != stride) {
            throw new IllegalArgumentException("every corner must have as many attributes: " + Arrays.toString(corner)
                    + " should be a position and " + (stride - 4) + " more values");
        }
        if (values.length < (size + 1) * stride) {
            values = Arrays.copyOf(values, 2 * (size + 1) * stride);
        }
        System.arraycopy(corner, 0, values, stride * size++, stride);
    }

    /** Returns the number of corners. */
    public int size() {
        return size;
    }

    /** Returns one of a corner's values: 0 to 3 are its position, and the attributes follow. */
    public double get(int corner, int value) {
        return values[Objects.checkIndex(corner, size) * stride + Objects.checkIndex(value, stride)];
    }

    void set(List<ClipVertex> corners) {
        clear();
        for (ClipVertex corner : corners) {
            Vec4 p = corner.position();
            double[] all = Arrays.copyOf(new double[] {p.x(), p.y(), p.z(), p.w()}, 4 + corner.attributeCount());
            for (int i = 4; i < all.length; i++) {
                all[i] = corner.attribute(i - 4);
            }
            add(all);
        }
    }

    List<ClipVertex> toList() {
        List<ClipVertex> corners = new ArrayList<>();
        for (int at = 0; at < size * stride; at += stride) {
            corners.add(ClipVertex.of(
                    new Vec4(values[at], values[at + 1], values[at + 2], values[at + 3]),
                    Arrays.copyOfRange(values, at + 4, at + stride)));
        }
        return List.copyOf(corners);
    }

    /** Empties this polygon unless it has three corners or more, all at finite positions. */
    void clearUnlessDrawable() {
        for (int i = 0; i < 4 * size; i++) {
            size = Double.isFinite(values[i / 4 * stride + i % 4]) ? size : 0;
        }
        size = size < 3 ? 0 : size;
    }

    /** Walks once round the polygon, and keeps what is on a plane's positive side. */
    void cut(Vec4 plane) {
        if (spare.length < 2 * size * stride) {
            spare = new double[2 * size * stride];
        }
        int kept = 0;
        for (int to = 0, from = (size - 1) * stride; to < size * stride; from = to, to += stride) {
            double fromDistance = distance(from, plane);
            double toDistance = distance(to, plane);
            // A corner that lies on the plane is its own cut, so only a strict change of side makes a new one.
            if (fromDistance > 0 && toDistance < 0) {
                writeCut(from, to, plane, stride * kept++);
            } else if (fromDistance < 0 && toDistance > 0) {
                writeCut(to, from, plane, stride * kept++);
            }
            if (toDistance >= 0) {
                System.arraycopy(values, to, spare, stride * kept++, stride);
            }
        }
        double[] old = values;
        values = spare;
        spare = old;
        size = kept;
    }

    private double distance(int at, Vec4 plane) {
        return plane.x() * values[at]
                + plane.y() * values[at + 1]
                + plane.z() * values[at + 2]
                + plane.w() * values[at + 3];
    }

    private void writeCut(int inside, int outside, Vec4 plane, int at) {
        double fraction = Cut.fraction(distance(inside, plane), distance(outside, plane));
        for (int i = 0; i < stride; i++) {
            spare[at + i] = values[inside + i] + (values[outside + i] - values[inside + i]) * fraction;
        }
        for (int axis = 0; axis < 3; axis++) {
            spare[at + axis] = Cut.snap(spare[at + axis], spare[at + 3], plane, axis);
        }
    }
}
