package dev.mirante.camera;

import dev.mirante.math.Mat4;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Step;
import dev.mirante.projection.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A camera, a projection and a viewport: all that is needed to take a point of the world to a pixel, and back. Window
 * positions count from the window's top left corner, with y down and pixel centres at +0.5. Window depth is 0 at near
 * and 1 at far. A view is immutable, and may be shared between threads.
 *
 * <pre>{@code
 * view.project(enemy).ifPresent(at -> drawLabel(at.pixel()));
 * OptionalDouble hit = view.rayThrough(cursor).intersect(ground);
 * }</pre>
 */
public final class View {
    private final Camera camera;
    private final Pose pose;
    private final Projection projection;
    private final Viewport viewport;
    private final Imaging imaging;

    private View(Camera camera, Projection projection, Viewport viewport) {
        this.camera = camera;
        this.pose = Objects.requireNonNull(camera.pose(), "the camera's pose");
        this.projection = Objects.requireNonNull(projection, "projection");
        this.viewport = Objects.requireNonNull(viewport, "viewport");
        this.imaging = Imaging.of(projection, viewport);
    }

    /** Returns the view through a camera and a projection, which stands in for any that the camera brings. */
    public static View of(Camera camera, Projection projection, Viewport viewport) {
        return new View(camera, projection, viewport);
    }

    /**
     * Returns the view through a camera that brings its own projection.
     *
     * @throws IllegalArgumentException if it brings none
     */
    public static View of(Camera camera, Viewport viewport) {
        Projection own = camera.projectionFor(viewport)
                .orElseThrow(() -> new IllegalArgumentException(camera + " brings no projection: give it one"));
        return new View(camera, own, viewport);
    }

    /** Returns the camera. */
    public Camera camera() {
        return camera;
    }

    /** Returns the camera's pose. */
    public Pose pose() {
        return pose;
    }

    /** Returns the projection. */
    public Projection projection() {
        return projection;
    }

    /** Returns the viewport. */
    public Viewport viewport() {
        return viewport;
    }

    /** Returns this view from another camera. The projection stays, even if that camera brings one. */
    public View withCamera(Camera newCamera) {
        return new View(newCamera, projection, viewport);
    }

    /** Returns this view through another projection. */
    public View withProjection(Projection newProjection) {
        return new View(camera, newProjection, viewport);
    }

    /** Returns this view in another viewport. */
    public View withViewport(Viewport newViewport) {
        return new View(camera, projection, newViewport);
    }

    /** Returns whether the projection is planar, and so has a matrix. */
    public boolean isPlanar() {
        return imaging instanceof Imaging.Planar;
    }

    /** Returns whether the projection is planar and its projectors are parallel. */
    public boolean isParallel() {
        return imaging instanceof Imaging.Planar planar && planar.volume().isParallel();
    }

    /** Returns the view matrix. */
    public Mat4 eyeFromWorld() {
        return pose.eyeFromWorld();
    }

    /**
     * Returns the projection matrix.
     *
     * @throws IllegalStateException if the projection is curved
     */
    public Mat4 clipFromEye() {
        if (imaging instanceof Imaging.Planar planar) {
            return planar.volume().clipFromEye();
        }
        throw new IllegalStateException("a curved projection has no matrix: " + projection);
    }

    /**
     * Returns the projection matrix times the view matrix.
     *
     * @throws IllegalStateException if the projection is curved
     */
    public Mat4 clipFromWorld() {
        return clipFromEye().times(eyeFromWorld());
    }

    /** Returns the named matrices from the world to clip space, or only to eye space if the projection is curved. */
    public List<Step> steps() {
        List<Step> steps = new ArrayList<>(camera.steps());
        if (projection instanceof PlanarProjection planar) {
            steps.addAll(planar.steps(viewport));
        }
        return List.copyOf(steps);
    }

    /**
     * Returns where a point lands, even if that is outside the viewport or beyond near or far. A point that has no
     * image, such as one behind the eye of a perspective, gives nothing: it is never mirrored into the picture.
     */
    public Optional<WindowPoint> project(Vec3 worldPoint) {
        return imaging.project(pose.toEye(worldPoint));
    }

    /** Returns whether a point lies in the volume that is drawn. */
    public boolean sees(Vec3 worldPoint) {
        return imaging.sees(pose.toEye(worldPoint));
    }

    /** Returns a point's distance as near, far and depth images measure it: -z in eye space, or the lens's own. */
    public double distanceTo(Vec3 worldPoint) {
        return imaging.distanceTo(pose.toEye(worldPoint));
    }

    /**
     * Returns the point of the world that lands on a window position with a window depth.
     *
     * @throws IllegalArgumentException if there is none: it would be at infinity, or a curved lens has no ray there
     */
    public Vec3 unproject(Vec2 pixel, double depth) {
        return pose.toWorld(imaging.unproject(pixel, depth)
                .orElseThrow(() -> new IllegalArgumentException("no point lands on " + pixel + " at depth " + depth)));
    }

    /**
     * Returns the ray through a window position, from near onwards. In a parallel projection, rays differ in origin,
     * not in direction.
     *
     * @throws IllegalArgumentException if a curved lens has no ray there; {@link #findRayThrough} allows for that
     */
    public Ray rayThrough(Vec2 pixel) {
        return findRayThrough(pixel)
                .orElseThrow(() -> new IllegalArgumentException(pixel + " is outside the picture of " + projection));
    }

    /** Returns the ray through a window position, or nothing where a curved lens has none, as in a fisheye's corners. */
    public Optional<Ray> findRayThrough(Vec2 pixel) {
        return imaging.rayThrough(pixel)
                .map(ray -> new Ray(pose.toWorld(ray.origin()), pose.directionToWorld(ray.direction())));
    }

    /**
     * Returns the window position at which lines along a direction meet, which may be far outside the viewport. Lines
     * that stay parallel in the picture give nothing. Through a curved lens a direction and its opposite differ.
     */
    public Optional<Vec2> vanishingPoint(Vec3 direction) {
        return imaging.vanishingPoint(pose.directionToEye(direction.normalized()));
    }

    Imaging imaging() {
        return imaging;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof View view
                && camera.equals(view.camera)
                && projection.equals(view.projection)
                && viewport.equals(view.viewport);
    }

    @Override
    public int hashCode() {
        return Objects.hash(camera, projection, viewport);
    }

    @Override
    public String toString() {
        return "View[" + camera + ", " + projection + ", " + viewport + "]";
    }
}
