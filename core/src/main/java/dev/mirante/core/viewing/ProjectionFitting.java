package dev.mirante.core.viewing;

import dev.mirante.camera.Camera;
import dev.mirante.camera.Framing;
import dev.mirante.camera.View;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.math.Box;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.Projection;
import dev.mirante.projection.ViewWindow;
import dev.mirante.projection.Viewport;
import java.util.Optional;
import java.util.function.Function;

/** What a {@link ProjectionPlugin} needs to fit a projection to the scene, as one camera sees it. */
public final class ProjectionFitting {
    /** With no scene to fit, the depth range is at least this. Parallel projectors reach as far behind the eye. */
    private static final DepthRange WITHOUT_SCENE = new DepthRange(0.1, 1000);

    /** Where a given far lies before the scene, near is this share of it. */
    private static final double NEAR_SHARE = 1e-3;

    private final Framing framing;
    private final Subject subject;
    private final Camera camera;
    private final Viewport viewport;

    ProjectionFitting(Subject subject, Camera camera, Viewport viewport) {
        this.framing = subject.framing();
        this.subject = subject;
        this.camera = camera;
        this.viewport = viewport;
    }

    /** Returns the scene's bounds, which always have some extent: see {@link Framing#of}. */
    public Box bounds() {
        return framing.bounds();
    }

    /** Returns the camera. */
    public Camera camera() {
        return camera;
    }

    /** Returns the viewport. */
    public Viewport viewport() {
        return viewport;
    }

    /** Returns how far along the view axis the camera's target or else the scene's centre is. It is above 0. */
    public double distance() {
        Vec3 target = camera.pivot().orElse(bounds().center());
        double distance = -camera.pose().toEye(target).z();
        return distance > 0 ? distance : framing.radius();
    }

    /** Returns a projection zoomed so that the scene just fits, unless part of the scene is behind its eye. */
    public PlanarProjection fitZoom(PlanarProjection projection) {
        return (PlanarProjection) subject.fitZoom(view(projection)).projection();
    }

    /**
     * Returns the projection through the window that just holds the scene. For a {@linkplain Fit#TIGHT tight} fit the
     * window is also moved, if the camera has not put the scene in its middle.
     *
     * @param through makes the projection through a window
     * @param draft any window that is centred where the scene should be
     */
    public PlanarProjection fitWindow(Function<ViewWindow, PlanarProjection> through, ViewWindow draft) {
        Vec2 middle = subject.middleIn(view(through.apply(draft)));
        Vec2 shift = new Vec2(middle.x() * draft.width(viewport) / 2, middle.y() * draft.height() / 2);
        return fitZoom(through.apply(draft.shifted(shift)));
    }

    /**
     * Returns a projection with the {@link ProjectionPlugin#NEAR near} and {@link ProjectionPlugin#FAR far} of some
     * arguments, each fitted around the scene if it is left out. The range that the projection came with is ignored.
     */
    public Projection fitDepth(Projection projection, Arguments arguments) {
        DepthRange range = depthRange(projection, arguments);
        return projection.withDepthRange(range.near(), range.far());
    }

    /** Returns the range that {@link #fitDepth} gives a projection. */
    public DepthRange depthRange(Projection projection, Arguments arguments) {
        Optional<Double> near = arguments.find(ProjectionPlugin.NEAR);
        Optional<Double> far = arguments.find(ProjectionPlugin.FAR);
        if (near.isPresent() && far.isPresent()) {
            return new DepthRange(near.get(), far.get());
        }
        DepthRange fitted = depthRange(projection);
        if (near.isPresent()) {
            double beyond = near.get() + Math.max(Math.abs(near.get()), 2 * framing.radius());
            return new DepthRange(near.get(), near.get() < fitted.far() ? fitted.far() : beyond);
        }
        return far.map(given ->
                        new DepthRange(given > fitted.near() ? fitted.near() : before(given, projection), given))
                .orElse(fitted);
    }

    /** Returns the range in which a projection draws all of the scene that is in front of it. */
    public DepthRange depthRange(Projection projection) {
        View view = view(projection);
        DepthRange fitted = DepthRange.of(framing.fitDepth(view));
        if (!subject.isEmpty()) {
            return fitted;
        }
        double near = view.isParallel() ? -WITHOUT_SCENE.far() : apex(projection) + WITHOUT_SCENE.near();
        return new DepthRange(Math.min(near, fitted.near()), Math.max(WITHOUT_SCENE.far(), fitted.far()));
    }

    private double before(double far, Projection projection) {
        if (view(projection).isParallel()) {
            return far - Math.max(Math.abs(far), 2 * framing.radius());
        }
        double apex = apex(projection);
        if (!(far > apex)) {
            throw new IllegalArgumentException("far (" + far + ") must be greater than " + apex);
        }
        return apex + NEAR_SHARE * (far - apex);
    }

    /** Returns the distance at which converging projectors meet. */
    private double apex(Projection projection) {
        return projection instanceof PlanarProjection planar
                ? 0.0 - planar.volume(viewport).centerOfProjection().z()
                : 0;
    }

    private View view(Projection projection) {
        return View.of(camera, projection, viewport);
    }
}
