package dev.mirante.core.query;

import dev.mirante.camera.View;
import dev.mirante.math.Mat4;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.CurvedProjection;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The ray through a pixel's centre, and the picture around it. A curved lens is taken to be flat for those few pixels. */
final class Beam {
    /** The step to a neighbouring ray, in pixels: small beside a lens's curvature, and large beside rounding. */
    private static final double STEP = 1.0 / 64;

    /**
     * An edge that runs exactly through a pixel's centre belongs to what is right of it or below it. So the ray is
     * moved that way, by less than a rasterizer rounds a corner.
     */
    private static final Vec2 NUDGE = new Vec2(1.0 / 600, 1.0 / 2400);

    /** How far outside a triangle, in the weights of its corners, the pixel's very centre may lie. */
    private static final double MOST_OVERHANG = 0.01;

    /** From near onwards. */
    final Ray ray;

    private final Ray throughCenter;

    /** The distance along the ray to far. */
    final double reach;

    private final View view;
    private final double firstDepth;
    private final double depthRate;

    /** Where the projectors meet, or for parallel ones the ray's origin. */
    private final Vec3 apex;

    /** The ray's direction, scaled to end on a plane that the picture is a scaled copy of. */
    private final Vec3 forward;

    /** What one pixel to the right, and one down, adds to {@link #forward} or for parallel projectors to the origin. */
    private final Vec3 perColumn;

    private final Vec3 perRow;

    private Beam(View view, Vec2 center, Ray throughCenter) {
        this.view = view;
        this.throughCenter = throughCenter;
        Vec2 sample = center.plus(NUDGE);
        ray = view.findRayThrough(sample).orElse(throughCenter);
        Vec3 along = view.pose().directionToEye(ray.direction());
        Vec3 start = view.pose().toEye(ray.origin());
        firstDepth = view.distanceTo(ray.origin());
        Vec3 axis = ray.direction();
        if (view.projection() instanceof CurvedProjection lens) {
            depthRate = lens.distanceTo(along);
            reach = (lens.far() - lens.near()) / depthRate;
            apex = view.pose().toWorld(Vec3.ZERO);
        } else {
            Mat4 clip = view.clipFromEye();
            Vec4 farPlane = clip.row(3).minus(clip.row(2));
            double approach = -farPlane.dot(along.asDirection());
            depthRate = -along.z();
            reach = approach > 0 ? farPlane.dot(start.asPoint()) / approach : Double.POSITIVE_INFINITY;
            if (view.isParallel()) {
                apex = ray.origin();
            } else {
                axis = view.pose().directionToWorld(clip.row(3).xyz());
                apex = view.pose().toWorld(clip.inverse().column(2).dividedByW());
            }
        }
        forward = ray.direction().times(1 / ray.direction().dot(axis));
        perColumn = change(sample, new Vec2(STEP, 0), axis);
        perRow = change(sample, new Vec2(0, STEP), axis);
    }

    /** Returns the beam of the pixel under a window position, if the view has a picture there. */
    static Optional<Beam> through(View view, Vec2 position) {
        Viewport pane = view.viewport();
        double x = Math.floor(position.x() - pane.x());
        double y = Math.floor(position.y() - pane.y());
        if (!(x >= 0 && y >= 0 && x < pane.width() && y < pane.height())) {
            return Optional.empty();
        }
        Vec2 center = pane.origin().plus(new Vec2(x + 0.5, y + 0.5));
        return view.findRayThrough(center).map(ray -> new Beam(view, center, ray));
    }

    /** At the rim of a lens only one of the two neighbours has a ray. */
    private Vec3 change(Vec2 center, Vec2 step, Vec3 axis) {
        for (int sign = 1; sign >= -1; sign -= 2) {
            Optional<Ray> next = view.findRayThrough(center.plus(step.times(sign)));
            if (next.isPresent()) {
                Vec3 direction = next.get().direction();
                Vec3 change = view.isParallel()
                        ? next.get().origin().minus(apex)
                        : direction.times(1 / direction.dot(axis)).minus(forward);
                return change.times(sign / STEP);
            }
        }
        return Vec3.ZERO;
    }

    /** Returns (x, y, w) for a point of the world that lands x/w pixels right of the centre and y/w below it. */
    Vec3 inPixels(Vec3 point) {
        Vec3 offset = point.minus(apex);
        double volume = perColumn.cross(perRow).dot(forward);
        return new Vec3(
                offset.cross(perRow).dot(forward) / volume,
                perColumn.cross(offset).dot(forward) / volume,
                view.isParallel() ? 1 : perColumn.cross(perRow).dot(offset) / volume);
    }

    /** Returns the distance at which the ray is as deep as a point. */
    double distanceLevelWith(Vec3 point) {
        return (view.distanceTo(point) - firstDepth) / depthRate;
    }

    /** Returns a bound on the length in the world of a step of one pixel along each axis, at some distance. */
    double spreadAt(double distance) {
        return scaleAt(distance) * (perColumn.length() + perRow.length());
    }

    /** Returns how far along the ray a line or point at some distance is moved towards the eye, to show on a face. */
    double liftAt(double distance) {
        return scaleAt(distance) * perRow.length() / depthRate;
    }

    /** Returns the changes of weights on a triangle, from a contact to the next column and the next row. */
    List<Vec3> steps(Contact contact) {
        Corners triangle = contact.corners();
        Vec3 point = ray.at(contact.distance());
        return Stream.of(perColumn, perRow)
                .map(step -> point.plus(step.times(scaleAt(contact.distance()))))
                .map(beside -> triangle.pierced(beside, forward).minus(contact.weights()))
                .toList();
    }

    /** Returns a contact with a triangle as the ray through the pixel's very centre makes it. */
    Contact centered(Contact contact) {
        Corners triangle = contact.corners();
        Vec3 weights = triangle.pierced(throughCenter.origin(), throughCenter.direction());
        if (contact.front().equals(Vec3.ZERO)
                || !Corners.isInside(weights.plus(new Vec3(1, 1, 1).times(MOST_OVERHANG)))) {
            return contact;
        }
        double distance = triangle.at(weights).minus(throughCenter.origin()).dot(throughCenter.direction());
        return new Contact(contact.placed(), contact.primitive(), Math.max(0, distance), weights);
    }

    private double scaleAt(double distance) {
        return view.isParallel() ? 1 : (ray.origin().distanceTo(apex) + distance) / forward.length();
    }
}
