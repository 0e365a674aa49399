package dev.mirante.core.lens;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.Viewport;

/**
 * A part of a curved picture, and the planar view that it is taken from.
 *
 * @param id the mark of its pixels in the {@link LensMap}
 * @param region the rectangle that holds them
 * @param frame the planar view's axes, in the lens's eye space
 * @param projection the planar view's projection, whose depth range is still to be set
 * @param source the planar view's viewport
 * @param leastReach the least of its pixels' {@link LensMap#reach reaches}
 * @param greatestReach the greatest of them
 */
record Patch(
        int id,
        Region region,
        Pose frame,
        PlanarProjection projection,
        Viewport source,
        double leastReach,
        double greatestReach) {
    /** Returns the planar view for an eye, between two distances along that view's own axis. */
    View view(Pose eye, double near, double far) {
        Pose turned = Pose.of(eye.position(), eye.directionToWorld(frame.back()), eye.directionToWorld(frame.up()));
        return View.of(turned, projection.withDepthRange(near, far), source);
    }
}
