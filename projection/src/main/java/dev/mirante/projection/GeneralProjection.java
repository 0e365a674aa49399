package dev.mirante.projection;

import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import dev.mirante.projection.internal.Require;

/**
 * The general projection of Foley, van Dam, Feiner and Hughes, of which perspective, orthographic and oblique ones are
 * all cases. The centre of projection is (0, 0, zp) + q · unit(direction).
 *
 * @param zp the z of the view plane in eye space, so negative in front of the eye
 * @param q the distance from the view plane's origin to the centre of projection; infinite for parallel projectors
 * @param direction the way from the view plane's origin to the centre of projection
 * @param window the window, on the view plane
 * @param near the distance of the near plane, -z, which must lie in front of the centre of projection
 * @param far the distance of the far plane, which may be infinite if q is not
 */
public record GeneralProjection(double zp, double q, Vec3 direction, ViewWindow window, double near, double far)
        implements PlanarProjection {
    /** Creates the projection, and checks its parameters. */
    public GeneralProjection {
        var unused = Flattening.general(zp, q, direction);
        if (Double.isInfinite(q)) {
            Require.parallelDepth(near, far);
        } else {
            double centerZ = zp + q * direction.normalized().z();
            Require.that(centerZ > zp, "q", q, "put the centre of projection on the eye's side of zp, along direction");
            Require.that(-near < centerZ, "near", near, "be beyond the centre of projection, at " + (0.0 - centerZ));
            Require.less("near", near, "far", far);
        }
    }

    @Override
    public GeneralProjection withDepthRange(double newNear, double newFar) {
        return new GeneralProjection(zp, q, direction, window, newNear, newFar);
    }

    @Override
    public GeneralProjection zoomed(double factor) {
        return new GeneralProjection(zp, q, direction, window.zoomed(factor), near, far);
    }

    @Override
    public Mat4 clipFromEye(Viewport viewport) {
        Mat4 ontoPlane = Flattening.general(zp, q, direction);
        return ClipMatrices.withDepth(ClipMatrices.throughWindow(ontoPlane, window, viewport), near, far);
    }
}
