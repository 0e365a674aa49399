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

    /** Puts a coordinate exactly on a plane that bounds it alone, as the sides of the view volume do. */
    static double snap(double coordinate, double w, Vec4 plane, int axis) {
        int bounded = (plane.x() != 0 ? 1 : 0) | (plane.y() != 0 ? 2 : 0) | (plane.z() != 0 ? 4 : 0);
        return bounded == 1 << axis ? -plane.w() * w / (plane.x() + plane.y() + plane.z()) : coordinate;
    }

    private static Vec4 snap(Vec4 p, Vec4 plane) {
        return new Vec4(
                snap(p.x(), p.w(), plane, 0), snap(p.y(), p.w(), plane, 1), snap(p.z(), p.w(), plane, 2), p.w());
    }
}
