package dev.mirante.geometry;

/**
 * Coordinates on the page that are laid along a segment.
 *
 * @param x where the segment starts
 * @param y likewise
 * @param dx its unit direction
 * @param dy likewise
 * @param length its length
 */
public record Ruler(double x, double y, double dx, double dy, double length) {
    /** Returns the ruler from one point to another, which is a known length away. */
    public static Ruler between(double x, double y, double toX, double toY, double length) {
        return new Ruler(x, y, (toX - x) / length, (toY - y) / length, length);
    }

    /** Returns how far along a point is. */
    public double along(double px, double py) {
        return dx * (px - x) + dy * (py - y);
    }

    /** Returns how far to one side a point is. */
    public double across(double px, double py) {
        return dx * (py - y) - dy * (px - x);
    }
}
