package dev.mirante.core.features;

import dev.mirante.math.Vec3;

/**
 * A part of a cylinder or cone. It runs from a start to an end along its axis.
 *
 * @param start a point of the axis
 * @param end another
 * @param startRadius the radius at the start
 * @param endRadius that at the end, which in a cylinder is the same
 * @param sector how far round it reaches
 * @param isConcave whether the matter lies outside
 */
public record Wall(Vec3 start, Vec3 end, double startRadius, double endRadius, Sector sector, boolean isConcave) {
    public Vec3 axis() {
        return end.minus(start).normalized();
    }

    public Vec3 middle() {
        return start.lerp(end, 0.5);
    }

    public double length() {
        return start.distanceTo(end);
    }

    /** Returns the greater radius. */
    public double radius() {
        return Math.max(startRadius, endRadius);
    }

    public boolean isCylinder() {
        return startRadius == endRadius;
    }

    /** Returns the angle between the side and the axis, in degrees. */
    public double taper() {
        return Math.toDegrees(Math.atan2(Math.abs(endRadius - startRadius), length()));
    }

    Wall reversed() {
        return new Wall(end, start, endRadius, startRadius, sector, isConcave);
    }
}
