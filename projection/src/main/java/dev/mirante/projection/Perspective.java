package dev.mirante.projection;

import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.projection.internal.Require;
import java.util.OptionalDouble;

/**
 * The centred perspective of {@code gluPerspective}.
 *
 * @param fovy the angle from the bottom of the picture to its top, between 0° and 180°
 * @param aspect width over height, or nothing to take the viewport's
 * @param near the distance of the near plane, above 0
 * @param far the distance of the far plane, which may be infinite
 */
public record Perspective(Angle fovy, OptionalDouble aspect, double near, double far) implements PlanarProjection {
    /** Creates the projection, and checks its parameters. */
    public Perspective {
        Require.planarFieldOfView("fovy", fovy);
        aspect.ifPresent(value -> Require.positive("aspect", value));
        Require.depthFromEye(near, far);
    }

    /** Returns the perspective with the aspect of whichever viewport it fills. */
    public static Perspective of(Angle fovy, double near, double far) {
        return new Perspective(fovy, OptionalDouble.empty(), near, far);
    }

    /** Returns this perspective with a fixed width over height. */
    public Perspective withAspect(double newAspect) {
        return new Perspective(fovy, OptionalDouble.of(newAspect), near, far);
    }

    @Override
    public Perspective withDepthRange(double newNear, double newFar) {
        return new Perspective(fovy, aspect, newNear, newFar);
    }

    @Override
    public Perspective zoomed(double factor) {
        Angle half = Angle.atan2(fovy.times(0.5).tan(), Require.positive("factor", factor));
        return new Perspective(half.times(2), aspect, near, far);
    }

    @Override
    public Mat4 clipFromEye(Viewport viewport) {
        double height = 2 * fovy.times(0.5).tan();
        ViewWindow window = ViewWindow.ofSize(height * aspect.orElse(viewport.aspect()), height);
        return ClipMatrices.withDepth(ClipMatrices.throughWindow(Frustum.onto(1), window, viewport), near, far);
    }
}
