package dev.mirante.projection;

import dev.mirante.math.Mat4;

/**
 * A projection given as a matrix, such as one from a headset or another engine. It is the same for every viewport.
 *
 * @param matrix the invertible map from eye space to the clip volume, -w ≤ x, y, z ≤ w
 */
public record MatrixProjection(Mat4 matrix) implements PlanarProjection {
    /** Creates the projection, and checks that the matrix has an inverse. */
    public MatrixProjection {
        var unused = matrix.inverse();
    }

    @Override
    public Mat4 clipFromEye(Viewport viewport) {
        return matrix;
    }
}
