package dev.mirante.camera.rig;

import dev.mirante.camera.View;
import dev.mirante.math.Box;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.Viewport;
import dev.mirante.projection.internal.Require;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Keeps another rig's eye within a region or, in a parallel view, the whole of its picture. It slides the view by the
 * least that will do, and keeps nothing from frame to frame, so it holds through any zoom, turn or change of viewport.
 *
 * <pre>{@code
 * Rig onTheMap = Confiner.picture(Composer.moving(Rig.of(isometric), player::position), floor.corners());
 * }</pre>
 */
public final class Confiner implements Rig {
    private static final int BISECTIONS = 40;
    /** A region seen edge on has room for no picture: the zoom stops at this. */
    private static final double MOST_ZOOM = 1e4;

    private final Rig rig;
    private final UnaryOperator<View> confine;

    private Confiner(Rig rig, UnaryOperator<View> confine) {
        this.rig = rig;
        this.confine = confine;
    }

    /** Returns the rig whose eye stays in a box, which may be flat but not empty. */
    public static Confiner eye(Rig rig, Box region) {
        if (region.isEmpty()) {
            throw new IllegalArgumentException("an eye cannot be confined to an empty box");
        }
        return eye(rig, point -> point.max(region.min()).min(region.max()));
    }

    /**
     * Returns the rig whose eye stays in any region. In one that is not convex the nearest point can jump.
     *
     * @param nearestInRegion gives the point of the region that is nearest to a point, which inside is that point
     */
    public static Confiner eye(Rig rig, UnaryOperator<Vec3> nearestInRegion) {
        return new Confiner(
                rig, view -> moved(view, nearestInRegion.apply(view.pose().position())));
    }

    /**
     * Returns the rig in whose picture every pixel shows some of a region. Where the picture would be too large for
     * that, it is zoomed in until it fits. The other rig's views must be parallel, or {@link #advance} throws an
     * {@link IllegalStateException}.
     *
     * @param corners three or more points, of which the region is the convex hull: those of a level's floor, or a box's
     */
    public static Confiner picture(Rig rig, List<Vec3> corners) {
        Require.that(corners.size() >= 3, "the number of corners", corners.size(), "be at least 3");
        List<Vec3> checked =
                corners.stream().map(corner -> Require.finite("corner", corner)).toList();
        return new Confiner(rig, view -> within(view, checked));
    }

    @Override
    public View advance(double seconds, Viewport viewport) {
        return confine.apply(rig.advance(seconds, viewport));
    }

    @Override
    public boolean isMoving() {
        return rig.isMoving();
    }

    @Override
    public Optional<Vec3> findTarget() {
        return rig.findTarget();
    }

    @Override
    public void teleport() {
        rig.teleport();
    }

    private static View moved(View view, Vec3 eye) {
        return eye.equals(view.pose().position())
                ? view
                : view.withCamera(Shot.camera(view.pose().withPosition(eye), Shot.pivotDistance(view)));
    }

    /** A parallel projection is affine, so all of this can be worked out in the plane of the picture. */
    private static View within(View view, List<Vec3> corners) {
        if (!view.isParallel()) {
            throw new IllegalStateException("only a parallel view's picture can be confined, not that of "
                    + view.projection() + ": confine its eye");
        }
        Viewport viewport = view.viewport();
        Outline region = Outline.around(corners.stream()
                .map(corner -> view.project(corner).orElseThrow().pixel())
                .toList());
        Vec2 half = new Vec2(viewport.width(), viewport.height()).times(0.5);
        if (region.holds(viewport.center(), half)) {
            return view;
        }
        double size = largestShare(region, half);
        Outline room = region.roomFor(half.times(size));
        Vec2 center = (room.isEmpty() ? region : room).nearestTo(viewport.center());
        Vec3 slide = view.unproject(center, 0.5).minus(view.unproject(viewport.center(), 0.5));
        View slid = moved(view, view.pose().position().plus(slide));
        return size == 1 ? slid : slid.withProjection(((PlanarProjection) view.projection()).zoomed(1 / size));
    }

    private static double largestShare(Outline region, Vec2 half) {
        if (!region.roomFor(half).isEmpty()) {
            return 1;
        }
        double fits = 1 / MOST_ZOOM;
        double tooLarge = 1;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (fits + tooLarge) / 2;
            if (region.roomFor(half.times(middle)).isEmpty()) {
                tooLarge = middle;
            } else {
                fits = middle;
            }
        }
        return fits;
    }
}
