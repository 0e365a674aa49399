package dev.mirante.camera;

import dev.mirante.math.Box;
import dev.mirante.math.Mat4;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.internal.Require;
import java.util.List;

/**
 * Fits views to a box. It asks a projection only for its matrix or its rays, so it serves any, curved ones included.
 *
 * <pre>{@code
 * View framed = Framing.of(bounds).withMargin(0.1).fit(view);
 * }</pre>
 */
public final class Framing {
    private static final double DEFAULT_MARGIN = 0.05;

    /** Keeps the box's extremes off the near and far planes. */
    private static final double DEPTH_SLACK = 1.02;

    /** The least near / far, which a 24-bit depth buffer still copes with. */
    private static final double LEAST_NEAR = 1e-4;

    /** The least gap between the eye and a box, and the least width that is framed, as a share of its radius. */
    private static final double CLEARANCE = 1e-3;

    private final Box bounds;
    private final double margin;

    private Framing(Box bounds, double margin) {
        this.bounds = bounds;
        this.margin = margin;
    }

    /**
     * Returns the framing of a box, with a margin of 5%. A box of no extent stands for the cube that reaches 1 each way
     * from it, and an empty one for that cube about the origin.
     */
    public static Framing of(Box box) {
        Vec3 center = box.isEmpty() ? Vec3.ZERO : box.center();
        double rounding = 64 * Math.ulp(center.length());
        Vec3 reach = new Vec3(1, 1, 1).times(Math.max(1, rounding));
        boolean hasExtent = box.size().length() > Math.max(rounding, 1e-100);
        return new Framing(hasExtent ? box : new Box(center.minus(reach), center.plus(reach)), DEFAULT_MARGIN);
    }

    /** Returns this framing with another share of the picture, from 0 to below 0.5, left free on each side. */
    public Framing withMargin(double newMargin) {
        Require.that(newMargin >= 0 && newMargin < 0.5, "margin", newMargin, "be at least 0 and less than 0.5");
        return new Framing(bounds, newMargin);
    }

    /** Returns the box that is framed, which always has some extent. */
    public Box bounds() {
        return bounds;
    }

    /** Returns the radius of the sphere around the box. */
    public double radius() {
        return bounds.size().length() / 2;
    }

    /**
     * Returns the view that looks the same way, has the box's centre in the middle of the picture, and shows all of the
     * box as large as the margin allows. The eye moves, a parallel projection is zoomed, and near and far are fitted.
     * The eye stays outside the box, so a lens that sees more than a hemisphere may not reach the margin.
     */
    public View fit(View view) {
        Ray axis = view.imaging().rayThrough(view.viewport().center()).orElse(new Ray(Vec3.ZERO, Vec3.Z.negated()));
        if (view.isParallel()) {
            double slide = (parallelDistance(view, axis) + axis.origin().z())
                    / -axis.direction().z();
            return fitDepth(fitZoom(placed(view, axis.at(slide))));
        }
        Ray fromCenter = new Ray(centerOfProjection(view), axis.direction());
        List<Vec3> corners = bounds.corners().stream()
                .map(corner -> view.pose().directionToEye(corner.minus(bounds.center())))
                .toList();
        return fitDepth(placed(view, fromCenter.at(leastDistance(view, fromCenter, corners))));
    }

    /**
     * Returns how far back along its own axis the eye must move, or forward if negative, for the box to just fit. Use
     * it where the camera's target is fixed and only its distance is free.
     */
    public double dollyToFit(View view) {
        List<Vec3> corners = bounds.corners().stream().map(view.pose()::toEye).toList();
        Ray axis = new Ray(Vec3.ZERO, Vec3.Z.negated());
        if (view.isParallel()) {
            return 2 * radius() - view.distanceTo(bounds.center());
        }
        return leastDistance(view, axis, corners);
    }

    /**
     * Returns the view from the same place, zoomed so that the box just fits. A curved projection, or one that has part
     * of the box behind its eye, is returned as it is.
     */
    public View fitZoom(View view) {
        if (!(view.projection() instanceof PlanarProjection planar)) {
            return view;
        }
        Mat4 clipFromEye = view.clipFromEye();
        double reach = 0;
        for (Vec3 corner : bounds.corners()) {
            Vec4 clip = clipFromEye.times(view.pose().toEye(corner).asPoint());
            if (clip.w() <= 0) {
                return view;
            }
            // A box seen as a point, such as a line seen end on, is framed as if it had a little width.
            double least = clipFromEye.row(1).xyz().length() * radius() * CLEARANCE * CLEARANCE;
            reach = Math.max(reach, Math.max(least, Math.max(Math.abs(clip.x()), Math.abs(clip.y()))) / clip.w());
        }
        return view.withProjection(planar.zoomed(filled() / reach));
    }

    /**
     * Returns the same picture with near and far set around the box. They clear the sphere around it, so they still
     * hold as the camera turns about its centre. With the eye inside that sphere, near is 1/10,000 of far, or less.
     */
    public View fitDepth(View view) {
        double middle = view.distanceTo(bounds.center());
        double reach = DEPTH_SLACK * radius();
        if (view.isParallel()) {
            return view.withProjection(view.projection().withDepthRange(middle - reach, middle + reach));
        }
        double eye = -centerOfProjection(view).z();
        double far = Math.max(middle - eye, 0) + reach;
        double gap = gapToBox(view) - eye;
        double least = gap > 0 ? Math.min(LEAST_NEAR * far, Math.max(gap / 2, 1e-9 * far)) : LEAST_NEAR * far;
        double near = Math.max(middle - eye - reach, least);
        return view.withProjection(view.projection().withDepthRange(eye + near, eye + far));
    }

    /** Returns the least distance of the box's corners, which is negative if one is behind the eye. */
    private double gapToBox(View view) {
        return bounds.corners().stream().mapToDouble(view::distanceTo).min().orElseThrow();
    }

    private double filled() {
        return 1 - 2 * margin;
    }

    /** Slanting projectors cross the view axis at the pivot: at any other distance the camera would lose its target. */
    private double parallelDistance(View view, Ray axis) {
        boolean slanting = Math.abs(axis.direction().z()) < 1;
        double present = view.camera().pivot().map(view::distanceTo).orElse(0.0);
        return slanting && present > 0 ? present : 2 * radius();
    }

    /** Returns the least t for which all of axis.at(t) + corner are within the margin. */
    private double leastDistance(View view, Ray axis, List<Vec3> corners) {
        if (view.imaging() instanceof Imaging.Curved lens) {
            return new LensFit(lens, filled()).leastDistance(axis.direction(), corners, CLEARANCE * radius());
        }
        Mat4 clip = view.clipFromEye();
        Vec4 w = clip.row(3);
        Vec4 edge = w.times(filled());
        Vec4 clearOfEye =
                w.minus(new Vec4(0, 0, 0, CLEARANCE * radius() * w.xyz().length()));
        List<Vec4> sides = List.of(
                edge.plus(clip.row(0)),
                edge.minus(clip.row(0)),
                edge.plus(clip.row(1)),
                edge.minus(clip.row(1)),
                clearOfEye);
        double least = Double.NEGATIVE_INFINITY;
        for (Vec4 side : sides) {
            double gain = side.xyz().dot(axis.direction());
            for (Vec3 corner : corners) {
                if (gain > 0) {
                    least = Math.max(least, -side.dot(axis.origin().plus(corner).asPoint()) / gain);
                }
            }
        }
        return least;
    }

    private static Vec3 centerOfProjection(View view) {
        return view.imaging() instanceof Imaging.Planar planar
                ? planar.volume().centerOfProjection().xyz()
                : Vec3.ZERO;
    }

    /** Moves the camera, without turning it, so that the box's centre is at a point of eye space. */
    private View placed(View view, Vec3 centerInEye) {
        Pose pose = view.pose();
        double distance = -centerInEye.z();
        if (!(distance > 0)) {
            return view.withCamera(pose.withPosition(bounds.center().minus(pose.directionToWorld(centerInEye))));
        }
        Vec3 target = bounds.center().minus(pose.directionToWorld(new Vec3(centerInEye.x(), centerInEye.y(), 0)));
        return view.withCamera(aimedAt(view, target, distance));
    }

    /** Returns a camera turned as the view's is. An orbit stays one, since its angles are exact and easy to read. */
    static Camera aimedAt(View view, Vec3 target, double distance) {
        return view.camera() instanceof Orbit orbit
                ? orbit.withTarget(target).withDistance(distance)
                : new LookAt(
                        target.plus(view.pose().back().times(distance)),
                        target,
                        view.pose().up());
    }
}
