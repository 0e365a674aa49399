package dev.mirante.clipping;

import dev.mirante.math.Vec4;

/**
 * Where a plane cuts an edge. Every clipper cuts here, so that all agree on the point.
 *
 * @param fraction how far along the edge the cut lies, from its inside end
 * @param position the point on the plane
 */
record Cut(double fraction, Vec4 position) {
    static Cut of(Vec4 inside, Vec4 outside, Vec4 plane) {
        double fraction = fraction(plane.dot(inside), plane.dot(outside));
        return new Cut(fraction, snap(inside.plus(outside.minus(inside).times(fraction)), plane));
    }

    static double fraction(double insideDistance, double outsideDistance) {
        return insideDistance / (insideDistance - outsideDistance);
    }

    /** Returns a quantity at the cut, from its values at the edge's ends. */
    double interpolate(double inside, double outside) {
        return inside + (outside - inside) * fraction;
    }

    /** Puts a point exactly on a plane that bounds one coordinate, as the sides of the view volume do. */
    private static Vec4 snap(Vec4 p, Vec4 plane) {
        boolean x = plane.x() != 0;
        boolean y = plane.y() != 0;
        boolean z = plane.z() != 0;
        double bound = -plane.w() * p.w();
        return new Vec4(
                x && !y && !z ? bound / plane.x() : p.x(),
                y && !x && !z ? bound / plane.y() : p.y(),
                z && !x && !y ? bound / plane.z() : p.z(),
                p.w());
    }
}
