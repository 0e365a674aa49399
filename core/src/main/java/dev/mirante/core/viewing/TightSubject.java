package dev.mirante.core.viewing;

import dev.mirante.camera.Camera;
import dev.mirante.camera.LookAt;
import dev.mirante.camera.Orbit;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.math.Box;
import dev.mirante.math.Mat3;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.PlanarProjection;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * Fits planar views to a scene's vertices. It fits the few that are known to lie on the outline, looks for vertices
 * that then stick out, and repeats until none does, which takes a handful of passes and stores no others.
 *
 * <p>The sums are done on (x, y, w) of clip space. Moving the eye adds a constant to each, whatever the projection.
 */
final class TightSubject extends Subject {
    private static final int MOST_PASSES = 32;
    private static final int HALVINGS = 60;

    /** The least gap between the eye and a vertex, as a share of the scene's radius. */
    private static final double CLEARANCE = 1e-3;

    /** What fills less than this share of the box's picture is a point, and cannot be made to fill anything. */
    private static final double POINT = 1e-6;

    private final Consumer<Extremes> search;
    private final List<Vec3> known = new ArrayList<>();

    /** Takes the bounds of the vertices, and the way to show them all to a search. */
    TightSubject(Box bounds, double margin, Consumer<Extremes> search) {
        super(bounds, margin);
        this.search = search;
    }

    @Override
    Camera frame(View view) {
        View boxed = view.withCamera(super.frame(view));
        return isPointOrCurved(boxed)
                ? boxed.camera()
                : settled(boxed, this::centered).camera();
    }

    @Override
    double dollyToFit(View view) {
        double dolly = super.dollyToFit(view);
        View boxed = moved(view, Vec3.Z.times(dolly));
        if (view.isParallel() || isPointOrCurved(boxed)) {
            return dolly;
        }
        return view.pose()
                .toEye(settled(boxed, this::dollied).pose().position())
                .z();
    }

    @Override
    View fitZoom(View view) {
        View boxed = super.fitZoom(view);
        if (isPointOrCurved(boxed) || !isInFront(boxed)) {
            return boxed;
        }
        List<Vec3> points = inClipSpace(boxed);
        double reach = range(points, p -> Math.max(Math.abs(p.x()), Math.abs(p.y())) / p.z())
                .getMax();
        return boxed.withProjection(((PlanarProjection) boxed.projection()).zoomed(filled() / reach));
    }

    @Override
    Vec2 middleIn(View view) {
        if (isPointOrCurved(view) || !isInFront(view)) {
            return Vec2.ZERO;
        }
        List<Vec3> points = inClipSpace(view);
        Vec2 middle = new Vec2(middle(points, p -> p.x() / p.z()), middle(points, p -> p.y() / p.z()));
        return middle.length() < POINT ? Vec2.ZERO : middle;
    }

    @Override
    List<Vec3> outlineIn(View view) {
        return isPointOrCurved(view) ? super.outlineIn(view) : List.copyOf(known);
    }

    /** Also learns the outline in the view. */
    private boolean isPointOrCurved(View view) {
        if (!view.isPlanar() || isEmpty()) {
            return true;
        }
        learn(view);
        List<Vec3> points = inClipSpace(view);
        double width = span(points, p -> p.x() / p.z()) + span(points, p -> p.y() / p.z());
        return isInFront(view) && !(width > POINT);
    }

    private boolean isInFront(View view) {
        return inClipSpace(view).stream().allMatch(point -> point.z() > 0);
    }

    private boolean learn(View view) {
        Extremes extremes = new Extremes(view, known);
        search.accept(extremes);
        return known.addAll(extremes.found());
    }

    private View settled(View start, UnaryOperator<View> fitKnown) {
        View view = fitKnown.apply(start);
        for (int pass = 0; pass < MOST_PASSES && learn(view); pass++) {
            view = fitKnown.apply(start);
        }
        return view;
    }

    private View centered(View view) {
        List<Vec3> points = inClipSpace(view);
        Mat4 clip = view.clipFromEye();
        double closer = view.isParallel()
                ? 0
                : Math.min(
                        Math.min(room(points, 0), room(points, 1)),
                        range(points, Vec3::z).getMin() - clearance(clip));
        Vec3 third = view.isParallel() ? Vec3.Z : clip.row(3).xyz();
        Mat3 clipFromEye = Mat3.ofRows(clip.row(0).xyz(), clip.row(1).xyz(), third);
        Vec3 step = new Vec3(balance(points, 0, closer), balance(points, 1, closer), closer);
        return moved(view, clipFromEye.inverse().times(step));
    }

    /** Returns by how much w can fall before the points reach both margins of an axis. */
    private double room(List<Vec3> points, int axis) {
        double low = range(points, p -> p.get(axis) - filled() * p.z()).getMax();
        double high = range(points, p -> p.get(axis) + filled() * p.z()).getMin();
        return (high - low) / (2 * filled());
    }

    /** Returns the shift along an axis that leaves as much free on one side as on the other. */
    private static double balance(List<Vec3> points, int axis, double closer) {
        DoubleSummaryStatistics all = range(points, p -> p.get(axis));
        double low = all.getMin();
        double high = all.getMax();
        for (int i = 0; i < HALVINGS; i++) {
            double shift = (low + high) / 2;
            if (middle(points, p -> (p.get(axis) - shift) / (p.z() - closer)) > 0) {
                low = shift;
            } else {
                high = shift;
            }
        }
        return (low + high) / 2;
    }

    private View dollied(View view) {
        Mat4 clip = view.clipFromEye();
        Vec4 edge = clip.row(3).times(filled());
        List<Vec4> sides = List.of(
                edge.plus(clip.row(0)),
                edge.minus(clip.row(0)),
                edge.plus(clip.row(1)),
                edge.minus(clip.row(1)),
                clip.row(3).minus(new Vec4(0, 0, 0, clearance(clip))));
        double back = sides.stream()
                .filter(side -> side.z() < 0)
                .flatMapToDouble(side -> known.stream()
                        .mapToDouble(point -> side.dot(view.pose().toEye(point).asPoint()) / side.z()))
                .max()
                .orElse(0);
        return moved(view, Vec3.Z.times(back));
    }

    private double clearance(Mat4 clipFromEye) {
        return CLEARANCE * framing().radius() * clipFromEye.row(3).xyz().length();
    }

    /** Moves the eye by a step in its own space. Its target goes along sideways, and an orbit stays one. */
    private static View moved(View view, Vec3 step) {
        Pose pose = view.pose().withPosition(view.pose().toWorld(step));
        double distance = view.camera().pivot().map(at -> -pose.toEye(at).z()).orElse(0.0);
        if (!(distance > 0)) {
            return view.withCamera(pose);
        }
        Vec3 target = pose.toWorld(Vec3.Z.times(-distance));
        return view.withCamera(
                view.camera() instanceof Orbit orbit
                        ? orbit.withTarget(target).withDistance(distance)
                        : new LookAt(pose.position(), target, pose.up()));
    }

    /** Returns x, y and w of the known points. */
    private List<Vec3> inClipSpace(View view) {
        Mat4 clipFromEye = view.clipFromEye();
        return known.stream()
                .map(point -> clipFromEye.times(view.pose().toEye(point).asPoint()))
                .map(clip -> new Vec3(clip.x(), clip.y(), clip.w()))
                .toList();
    }

    private static double middle(List<Vec3> points, ToDoubleFunction<Vec3> measure) {
        DoubleSummaryStatistics range = range(points, measure);
        return (range.getMin() + range.getMax()) / 2;
    }

    private static double span(List<Vec3> points, ToDoubleFunction<Vec3> measure) {
        DoubleSummaryStatistics range = range(points, measure);
        return range.getMax() - range.getMin();
    }

    private static DoubleSummaryStatistics range(List<Vec3> points, ToDoubleFunction<Vec3> measure) {
        return points.stream().mapToDouble(measure).summaryStatistics();
    }
}
