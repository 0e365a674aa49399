package dev.mirante.projection;

import dev.mirante.math.Mat4;

/** A projection that keeps lines straight, and so has a matrix. */
@FunctionalInterface
public non-sealed interface PlanarProjection extends Projection {
    /** Returns the invertible matrix that takes the view volume to the clip volume, -w ≤ x, y, z ≤ w. */
    Mat4 clipFromEye(Viewport viewport);
}
