package dev.mirante.backend.svg;

/**
 * Coordinates on the page that are laid along a stretch.
 *
 * @param x where the stretch starts
 * @param y likewise
 * @param dx its unit direction
 * @param dy likewise
 * @param length its length
 */
record Ruler(double x, double y, double dx, double dy, double length) {
    static Ruler along(Stretch line) {
        double length = line.length();
        double x = line.from().x();
        double y = line.from().y();
        return new Ruler(x, y, (line.to().x() - x) / length, (line.to().y() - y) / length, length);
    }

    /** Returns how far along a point is. */
    double along(double px, double py) {
        return dx * (px - x) + dy * (py - y);
    }

    /** Returns how far to one side a point is. */
    double across(double px, double py) {
        return dx * (py - y) - dy * (px - x);
    }
}
