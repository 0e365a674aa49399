package dev.mirante.camera.rig;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.ViewVolume;
import dev.mirante.projection.Viewport;
import dev.mirante.projection.internal.Require;
import java.util.Optional;

/**
 * The views between any two. The eye swings around what is looked at, and a level horizon stays level. Planar
 * projections change smoothly into each other: from perspective to parallel the eye draws back as the lens narrows.
 * Where either projection is curved, only the camera moves smoothly, and the lens is changed half way.
 *
 * <pre>{@code
 * ViewBlend blend = ViewBlend.between(overShoulder, isometric);
 * draw(blend.easedAt(elapsed / duration));
 * }</pre>
 */
public final class ViewBlend {
    private final View from;
    private final View to;
    private final Vec3 up;
    private final double fromDistance;
    private final double toDistance;

    private ViewBlend(View from, View to, Vec3 up) {
        this.up = up;
        this.from = from;
        this.to = to;
        fromDistance = focusDistance(from, to);
        toDistance = focusDistance(to, from);
    }

    /** Returns the blend from one view to another. It keeps in sight their cameras' pivots, where they have any. */
    public static ViewBlend between(View from, View to) {
        return new ViewBlend(
                from, to, Turns.likelyUp(from.pose().orientation(), to.pose().orientation()));
    }

    /** Returns this blend in a world with a known up. Otherwise it is Y or Z, whichever suits the two views better. */
    public ViewBlend withUp(Vec3 newUp) {
        return new ViewBlend(from, to, Require.direction("up", newUp));
    }

    /** Returns the view at a share of the way: the first itself at 0 or less, and the second at 1 or more. */
    public View at(double t) {
        if (Require.that(!Double.isNaN(t), "t", t, "be a number") <= 0) {
            return from;
        }
        if (t >= 1) {
            return to;
        }
        if (from.projection() instanceof PlanarProjection first && to.projection() instanceof PlanarProjection second) {
            return Shot.of(from, first, fromDistance)
                    .towards(Shot.of(to, second, toDistance), up, t)
                    .toView(viewportAt(t));
        }
        Quaternion turn = Turns.between(from.pose().orientation(), to.pose().orientation(), up, t);
        double distance = fromDistance + t * (toDistance - fromDistance);
        Vec3 eye = focus(from, fromDistance).lerp(focus(to, toDistance), t).plus(turn.rotate(Vec3.Z.times(distance)));
        return View.of(Shot.camera(Pose.of(eye, turn), distance), (t < 0.5 ? from : to).projection(), viewportAt(t));
    }

    /** Returns the view at a share of the time, for a move that starts and ends gently. */
    public View easedAt(double t) {
        return at(t <= 0 || t >= 1 ? t : t * t * (3 - 2 * t));
    }

    Vec3 up() {
        return up;
    }

    static Vec3 focus(View view, double distance) {
        return view.pose().toWorld(Vec3.Z.times(-distance));
    }

    private Viewport viewportAt(double t) {
        Viewport a = from.viewport();
        Viewport b = to.viewport();
        int left = mix(a.x(), b.x(), t);
        int top = mix(a.y(), b.y(), t);
        int right = mix(a.x() + a.width(), b.x() + b.width(), t);
        int bottom = mix(a.y() + a.height(), b.y() + b.height(), t);
        return new Viewport(left, top, Math.max(1, right - left), Math.max(1, bottom - top));
    }

    private static int mix(int a, int b, double t) {
        return (int) Math.round(a + t * (b - a));
    }

    /** Returns the distance of a view's own pivot, or else of the other's, or else of some point that it can see. */
    static double focusDistance(View view, View other) {
        double least = view.isParallel()
                ? Double.NEGATIVE_INFINITY
                : -Shot.centerOf(view).z();
        Optional<Double> own = distanceOfPivot(view, view).filter(distance -> distance > least);
        return own.or(() -> distanceOfPivot(view, other).filter(distance -> distance > Math.max(least, near(view))))
                .orElseGet(() -> withinDepthRange(view, other, least));
    }

    private static Optional<Double> distanceOfPivot(View view, View owner) {
        return owner.camera().pivot().map(pivot -> -view.pose().toEye(pivot).z());
    }

    private static double near(View view) {
        return view.projection() instanceof PlanarProjection planar
                ? planar.volume(view.viewport()).near()
                : 0;
    }

    private static double withinDepthRange(View view, View other, double least) {
        if (view.isParallel() && view.projection() instanceof PlanarProjection planar) {
            ViewVolume volume = planar.volume(view.viewport());
            return (volume.near() + volume.far()) / 2;
        }
        double travel = view.pose().position().distanceTo(other.pose().position());
        return least + Math.max(Math.max(travel, 10 * (near(view) - least)), Double.MIN_NORMAL);
    }
}
