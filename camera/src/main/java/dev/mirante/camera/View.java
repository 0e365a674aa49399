package dev.mirante.camera;

import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;

/** A camera, a projection and a viewport: all that is needed to take a point of the world to a pixel, and back. */
public final class View {
    private final Camera camera;
    private final Pose pose;
    private final Projection projection;
    private final Viewport viewport;

    private View(Camera camera, Projection projection, Viewport viewport) {
        this.camera = camera;
        this.pose = camera.pose();
        this.projection = projection;
        this.viewport = viewport;
    }

    /** Returns the view through a camera and a projection. */
    public static View of(Camera camera, Projection projection, Viewport viewport) {
        return new View(camera, projection, viewport);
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
}
