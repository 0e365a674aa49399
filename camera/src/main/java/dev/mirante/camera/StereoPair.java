package dev.mirante.camera;

import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.Viewport;
import dev.mirante.projection.internal.Require;

/**
 * The views of two eyes. They look the same way through one shared window, off axis, so there is none of the vertical
 * parallax that turning them inwards would give.
 *
 * @param left the left eye's view
 * @param right the right eye's view
 */
public record StereoPair(View left, View right) {
    /**
     * Returns the pair on either side of a view.
     *
     * @param center the view from between the eyes, with a planar projection
     * @param separation the distance between the eyes
     * @param convergence the distance at which a point has the same pixel for both, and seems to lie on the screen; it
     *     may be infinite
     */
    public static StereoPair of(View center, double separation, double convergence) {
        Require.positive("separation", separation);
        Require.that(convergence > 0, "convergence", convergence, "be greater than 0");
        return new StereoPair(eye(center, -separation / 2, convergence), eye(center, separation / 2, convergence));
    }

    private static View eye(View center, double offset, double convergence) {
        if (!(center.projection() instanceof PlanarProjection planar)) {
            throw new IllegalArgumentException("a stereo pair needs a planar projection, not " + center.projection());
        }
        Pose pose = center.pose().withPosition(center.pose().toWorld(Vec3.X.times(offset)));
        return View.of(pose, new OffAxis(planar, -offset / convergence), center.viewport());
    }

    private record OffAxis(PlanarProjection base, double xPerZ) implements PlanarProjection {
        @Override
        public Mat4 clipFromEye(Viewport viewport) {
            return base.clipFromEye(viewport).times(Transforms.shear(Vec3.Z, Vec3.X.times(xPerZ)));
        }
    }
}
