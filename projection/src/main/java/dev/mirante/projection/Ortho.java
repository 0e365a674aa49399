package dev.mirante.projection;

import dev.mirante.math.Mat4;
import dev.mirante.projection.internal.Require;

/**
 * The orthographic projection of {@code glOrtho}: its projectors are parallel to the view axis.
 *
 * @param window the sides of the box that is drawn
 * @param near the distance of the near plane, which may be negative
 * @param far the distance of the far plane
 */
public record Ortho(ViewWindow window, double near, double far) implements PlanarProjection {
    /** Creates the projection, and checks its parameters. */
    public Ortho {
        Require.parallelDepth(near, far);
    }

    /** Returns the centred box of a height, whose width follows the viewport. */
    public static Ortho ofHeight(double height, double near, double far) {
        return new Ortho(ViewWindow.ofHeight(height), near, far);
    }

    @Override
    public Ortho withDepthRange(double newNear, double newFar) {
        return new Ortho(window, newNear, newFar);
    }

    @Override
    public Ortho zoomed(double factor) {
        return new Ortho(window.zoomed(factor), near, far);
    }

    @Override
    public Mat4 clipFromEye(Viewport viewport) {
        return ClipMatrices.withDepth(ClipMatrices.throughWindow(Mat4.IDENTITY, window, viewport), near, far);
    }
}
