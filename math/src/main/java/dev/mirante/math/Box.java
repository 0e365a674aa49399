package dev.mirante.math;

import java.util.ArrayList;
import java.util.List;

/**
 * A closed box with sides along the axes. It may be flat or a single point, and {@link #EMPTY} holds no point.
 *
 * @param min the corner with the least coordinates
 * @param max the corner with the greatest coordinates
 */
public record Box(Vec3 min, Vec3 max) {
    private static final Vec3 INFINITE = new Vec3(1, 1, 1).times(Double.POSITIVE_INFINITY);

    /** The box around nothing, from +∞ to -∞. It has no centre and no corners. */
    public static final Box EMPTY = new Box(INFINITE, INFINITE.negated());

    /** Creates the box, whose corners must be finite and in order. */
    public Box {
        boolean proper = min.isFinite() && max.isFinite() && min.min(max).equals(min);
        if (!proper && !(min.equals(INFINITE) && max.equals(INFINITE.negated()))) {
            throw new IllegalArgumentException("min " + min + " and max " + max + " must be finite and in order");
        }
    }

    /** Returns the least box that holds some points. */
    public static Box around(Vec3... points) {
        Box box = EMPTY;
        for (Vec3 point : points) {
            box = box.including(point);
        }
        return box;
    }

    /** Returns whether this box holds no point. */
    public boolean isEmpty() {
        return min.x() > max.x();
    }

    /**
     * Returns the centre.
     *
     * @throws IllegalStateException if this box is empty
     */
    public Vec3 center() {
        if (isEmpty()) {
            throw new IllegalStateException("an empty box has no centre");
        }
        return min.lerp(max, 0.5);
    }

    /** Returns the extent along each axis, which is zero for the empty box. */
    public Vec3 size() {
        return isEmpty() ? Vec3.ZERO : max.minus(min);
    }

    /** Returns the eight corners. Bits 0, 1 and 2 of a corner's index choose the greater x, y and z. */
    public List<Vec3> corners() {
        List<Vec3> corners = new ArrayList<>(8);
        for (int i = 0; i < (isEmpty() ? 0 : 8); i++) {
            corners.add(new Vec3(
                    (i & 1) == 0 ? min.x() : max.x(),
                    (i & 2) == 0 ? min.y() : max.y(),
                    (i & 4) == 0 ? min.z() : max.z()));
        }
        return List.copyOf(corners);
    }

    /** Returns whether a point is inside this box or on it. */
    public boolean contains(Vec3 point) {
        return min.min(point).equals(min) && max.max(point).equals(max);
    }

    /** Returns whether the two boxes have a point in common. */
    public boolean intersects(Box other) {
        Vec3 overlap = max.min(other.max).minus(min.max(other.min));
        return overlap.x() >= 0 && overlap.y() >= 0 && overlap.z() >= 0;
    }

    /** Returns the least box that holds this one and a point. */
    public Box including(Vec3 point) {
        return new Box(min.min(point), max.max(point));
    }

    /** Returns the least box that holds both. */
    public Box union(Box other) {
        return new Box(min.min(other.min), max.max(other.max));
    }

    /** Returns the least box that holds the image of this one under an affine transform. */
    public Box transformedBy(Mat4 transform) {
        return around(corners().stream().map(transform::transformPoint).toArray(Vec3[]::new));
    }
}
