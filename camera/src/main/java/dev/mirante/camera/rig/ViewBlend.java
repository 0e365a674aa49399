package dev.mirante.camera.rig;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.Projection;
import dev.mirante.projection.ViewVolume;
import dev.mirante.projection.Viewport;
import dev.mirante.projection.internal.Require;
import java.util.Optional;

/**
 * The views between any two. The eye swings around what is looked at, or goes {@link #straight}, and a level horizon
 * stays level. Planar projections change smoothly into each other: from perspective to parallel the eye draws back as
 * the lens narrows. Where either projection is curved, only the camera moves smoothly, and the lens is changed half
 * way.
 *
 * <pre>{@code
 * ViewBlend blend = ViewBlend.between(overShoulder, isometric);
 * draw(blend.easedAt(elapsed / duration));
 * }</pre>
 */
public final class ViewBlend {
    /** A view, and how far ahead of its eye the point lies that the blend swings about. */
    private record End(View view, double distance) {
        /** A borrowed pivot could pass behind the eye, and the blend would jump. So only the view's own is followed. */
        End movedTo(View moved) {
            return new End(moved, ownDistance(moved).orElse(distance));
        }

        Vec3 focus() {
            return ViewBlend.focus(view, distance);
        }
    }

    private final End from;
    private final End to;
    private final Turn turn;
    private final boolean straight;

    private ViewBlend(End from, End to, Turn turn, boolean straight) {
        this.from = from;
        this.to = to;
        this.turn = turn;
        this.straight = straight;
    }

    /** Returns the blend from one view to another. It keeps in sight their cameras' pivots, where they have any. */
    public static ViewBlend between(View from, View to) {
        Quaternion start = from.pose().orientation();
        Quaternion end = to.pose().orientation();
        return new ViewBlend(
                new End(from, focusDistance(from, to)),
                new End(to, focusDistance(to, from)),
                Turn.between(start, end, Turns.likelyUp(start, end)),
                false);
    }

    /** Returns this blend in a world with a known up. Otherwise it is Y or Z, whichever suits the two views better. */
    public ViewBlend withUp(Vec3 newUp) {
        Turn upright = Turn.between(turn.from(), to.view().pose().orientation(), Require.direction("up", newUp));
        return new ViewBlend(from, to, upright, straight);
    }

    /**
     * Returns this blend with the eye on the straight line between its two places, turning evenly as it goes. To or
     * from a parallel view the eye has to draw back, so such a blend stays as it is.
     */
    public ViewBlend straight() {
        return new ViewBlend(from, to, turn, true);
    }

    /**
     * Returns this blend a frame later, when its ends have moved. It goes round the same side as before, where a new
     * blend would jump to the other as the two cameras pass 180° apart.
     */
    public ViewBlend withEnds(View newFrom, View newTo) {
        Turn moved = turn.withEnds(newFrom.pose().orientation(), newTo.pose().orientation());
        return new ViewBlend(from.movedTo(newFrom), to.movedTo(newTo), moved, straight);
    }

    /** Returns the view at a share of the way: the first itself at 0 or less, and the second at 1 or more. */
    public View at(double t) {
        if (Require.that(!Double.isNaN(t), "t", t, "be a number") <= 0) {
            return from.view();
        }
        if (t >= 1) {
            return to.view();
        }
        View swung = swungAt(t);
        return straight && !from.view().isParallel() && !to.view().isParallel() ? straightened(swung, t) : swung;
    }

    private View swungAt(double t) {
        if (from.view().projection() instanceof PlanarProjection first
                && to.view().projection() instanceof PlanarProjection second) {
            return Shot.of(from.view(), first, from.distance())
                    .towards(Shot.of(to.view(), second, to.distance()), turn, t)
                    .toView(viewportAt(t), Math.min(nearFromCenter(from.view()), nearFromCenter(to.view())));
        }
        Quaternion turned = turn.at(t);
        Vec3 eye = from.focus().lerp(to.focus(), t).plus(turned.rotate(Vec3.Z.times(distanceAt(t))));
        Projection lens = (t < 0.5 ? from : to).view().projection();
        return View.of(Shot.camera(Pose.of(eye, turned), distanceAt(t)), lens, viewportAt(t));
    }

    /** A mixed lens has its centre of projection in the plane of the eye, wherever the ends have theirs. */
    private View straightened(View swung, double t) {
        Projection lens = from.view().projection();
        if (lens.equals(to.view().projection())
                || !from.view().isPlanar()
                || !to.view().isPlanar()) {
            Vec3 eye = from.view().pose().position().lerp(to.view().pose().position(), t);
            return View.of(
                    Shot.camera(swung.pose().withPosition(eye), distanceAt(t)),
                    (t < 0.5 ? from : to).view().projection(),
                    swung.viewport());
        }
        double fromCenter = -Shot.centerOf(from.view()).z();
        double toCenter = -Shot.centerOf(to.view()).z();
        Vec3 eye = focus(from.view(), fromCenter).lerp(focus(to.view(), toCenter), t);
        double near = (1 - t) * nearFromCenter(from.view()) + t * nearFromCenter(to.view());
        double far = (1 - t) * (far(from.view()) - fromCenter) + t * (far(to.view()) - toCenter);
        return View.of(
                Shot.camera(swung.pose().withPosition(eye), distanceAt(t) - (1 - t) * fromCenter - t * toCenter),
                swung.projection().withDepthRange(near, far),
                swung.viewport());
    }

    private double distanceAt(double t) {
        return from.distance() + t * (to.distance() - from.distance());
    }

    /** Returns the view at a share of the time, for a move that starts and ends gently. */
    public View easedAt(double t) {
        return at(t <= 0 || t >= 1 ? t : t * t * (3 - 2 * t));
    }

    Vec3 up() {
        return turn.up();
    }

    static Vec3 focus(View view, double distance) {
        return view.pose().toWorld(Vec3.Z.times(-distance));
    }

    private Viewport viewportAt(double t) {
        Viewport a = from.view().viewport();
        Viewport b = to.view().viewport();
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
        double least = leastDistance(view);
        return ownDistance(view)
                .or(() -> distanceOfPivot(view, other).filter(distance -> distance > Math.max(least, near(view))))
                .orElseGet(() -> withinDepthRange(view, other, least));
    }

    private static double leastDistance(View view) {
        return view.isParallel()
                ? Double.NEGATIVE_INFINITY
                : -Shot.centerOf(view).z();
    }

    private static Optional<Double> ownDistance(View view) {
        return distanceOfPivot(view, view).filter(distance -> distance > leastDistance(view));
    }

    /** Returns how far the near plane is from the centre of projection, which in a parallel view is infinitely far. */
    private static double nearFromCenter(View view) {
        return near(view) - leastDistance(view);
    }

    private static double far(View planar) {
        return ((PlanarProjection) planar.projection())
                .volume(planar.viewport())
                .far();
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
