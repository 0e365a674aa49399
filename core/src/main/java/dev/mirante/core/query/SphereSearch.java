package dev.mirante.core.query;

import dev.mirante.core.scene.Mesh;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec3;
import java.util.function.Predicate;

/**
 * The search for the first triangle that stops a sphere whose centre runs along a ray. The sphere meets the face, an
 * edge's cylinder or a corner's sphere (Ericson, Real-Time Collision Detection, 5.5.6).
 */
final class SphereSearch extends Search {
    /** The sine of the angle below which the sphere slides along what it touches, so that rounding cannot snag it. */
    private static final double GRAZING = 1e-6;

    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final double radius;

    /** Whether the sphere is free to move along or away from what it touches. */
    private final boolean mayLeave;

    SphereSearch(Ray ray, double radius, double reach, Predicate<Placed> filter, boolean mayLeave) {
        super(ray, reach, filter);
        this.radius = radius;
        this.mayLeave = mayLeave;
    }

    @Override
    double radiusAt(Placed placed) {
        return placed.mesh().primitive() == Mesh.Primitive.TRIANGLES ? radius : -1;
    }

    @Override
    void test(Placed placed, int triangle) {
        Corners corners = new Corners(space.corner(triangle, 0), space.corner(triangle, 1), space.corner(triangle, 2));
        if (corners.normal().equals(Vec3.ZERO)) {
            return;
        }
        boolean touching = corners.at(corners.nearestTo(Vec3.ZERO)).length() <= radius + space.slack;
        double distance = touching ? 0 : firstTouch(corners);
        if (distance <= reach && distance < NEVER) {
            Vec3 center = new Vec3(0, 0, distance);
            Vec3 weights = corners.nearestTo(center);
            // The distance to a convex shape is convex in time: once it stops falling, it never falls again.
            Vec3 toContact = corners.at(weights).minus(center);
            boolean approaching = toContact.z() > GRAZING * toContact.length();
            boolean tooSmallToTell = !touching && radius <= space.slack / GRAZING;
            if (!mayLeave || approaching || tooSmallToTell) {
                offerNearest(new Contact(placed, triangle, distance, weights));
            }
        }
    }

    private double firstTouch(Corners t) {
        double edges = Math.min(toEdge(t.a(), t.b()), Math.min(toEdge(t.b(), t.c()), toEdge(t.c(), t.a())));
        double corners = Math.min(toCorner(t.a()), Math.min(toCorner(t.b()), toCorner(t.c())));
        return Math.min(toFace(t), Math.min(edges, corners));
    }

    private double toFace(Corners t) {
        Vec3 normal = t.normal().normalized();
        Vec3 ahead = normal.z() < 0 ? normal.negated() : normal;
        double distance = (ahead.dot(t.a()) - radius) / ahead.z();
        Vec3 weights = t.inPlane(new Vec3(0, 0, distance));
        return distance >= 0 && Corners.isInside(weights) ? distance : NEVER;
    }

    private double toEdge(Vec3 from, Vec3 to) {
        Vec3 edge = to.minus(from);
        // In the plane, the edge passes the ray at some gap. The cylinder is entered before that by half a chord.
        double across = edge.x() * edge.x() + edge.y() * edge.y();
        double area = from.x() * edge.y() - from.y() * edge.x();
        double halfChordSquared = radius * radius - area * area / across;
        double passing = -(from.x() * edge.x() + from.y() * edge.y()) / across;
        double distance = from.z() + passing * edge.z() - Math.sqrt(halfChordSquared * edge.dot(edge) / across);
        double share = new Vec3(0, 0, distance).minus(from).dot(edge) / edge.dot(edge);
        return distance >= 0 && share >= 0 && share <= 1 ? distance : NEVER;
    }

    private double toCorner(Vec3 corner) {
        double distance = corner.z() - Math.sqrt(radius * radius - corner.x() * corner.x() - corner.y() * corner.y());
        return distance >= 0 ? distance : NEVER;
    }
}
