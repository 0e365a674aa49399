package dev.mirante.projection;

import dev.mirante.math.Mat4;
import dev.mirante.math.Plane;
import java.util.List;

/**
 * A projection that keeps lines straight, and so has a matrix. One method defines it; picking, culling, framing and the
 * other methods here all follow from that matrix.
 */
@FunctionalInterface
public non-sealed interface PlanarProjection extends Projection {
    /**
     * Returns the invertible matrix that takes the view volume to the clip volume, -w ≤ x, y, z ≤ w, with the near
     * plane at z = -w.
     */
    Mat4 clipFromEye(Viewport viewport);

    /** Returns the matrix for a graphics API with another convention for depth. */
    default Mat4 clipFromEye(Viewport viewport, DepthConvention convention) {
        return convention.convert(clipFromEye(viewport));
    }

    /** Returns the named factors of the matrix, in the order in which a point meets them. */
    default List<Step> steps(Viewport viewport) {
        return List.of(new Step("P", clipFromEye(viewport)));
    }

    /** Returns the region of eye space that is drawn, with its rays. */
    default ViewVolume volume(Viewport viewport) {
        return new ViewVolume(clipFromEye(viewport));
    }

    /** {@inheritDoc} Both are distances along the view axis, -z. */
    @Override
    default PlanarProjection withDepthRange(double near, double far) {
        return new DepthAdjusted(this, near, far);
    }

    /** Returns the projection that draws everything larger by a factor, about the viewport's centre. */
    default PlanarProjection zoomed(double factor) {
        return new Zoomed(this, factor);
    }

    @Override
    default PlanarProjection tile(Viewport tile, Viewport poster) {
        Mat4 matrix =
                tile.windowFromNdc().inverse().times(poster.windowFromNdc()).times(clipFromEye(poster));
        return new MatrixProjection(matrix);
    }

    /**
     * Returns the projection whose near plane is any plane, such as a mirror's or a portal's. Pixels stay where they
     * are. The far plane tilts too, by the least that keeps the whole of the old volume (Lengyel, 2005).
     *
     * @param plane the plane in eye space, with its normal towards what is kept, and so away from the eye
     */
    default PlanarProjection withNearPlane(Plane plane) {
        return viewport -> ClipMatrices.withNearPlane(clipFromEye(viewport), plane);
    }
}
