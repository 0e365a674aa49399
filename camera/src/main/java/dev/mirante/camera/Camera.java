package dev.mirante.camera;

import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Step;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.Optional;

/** A way of saying where the eye is and how it is turned. Cameras are immutable. */
@FunctionalInterface
public interface Camera {
    /** Returns the eye's place and axes in the world. */
    Pose pose();

    /** Returns the projection that this camera brings, if it models its own lens. */
    default Optional<Projection> projection() {
        return Optional.empty();
    }

    /** Returns the projection that this camera brings to a viewport, which may be widened so that nothing is cropped. */
    default Optional<Projection> projectionFor(Viewport viewport) {
        return projection();
    }

    /** Returns the point that the camera is aimed at, about which a turntable would turn, if it has one. */
    default Optional<Vec3> pivot() {
        return Optional.empty();
    }

    /** Returns the named factors of the view matrix, in the order in which a point meets them. */
    default List<Step> steps() {
        Pose pose = pose();
        return List.of(
                new Step("T(-eye)", Transforms.translation(pose.position().negated())),
                new Step("R", Mat4.affine(pose.rotation(), Vec3.ZERO)));
    }
}
