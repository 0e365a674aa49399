package dev.mirante.projection;

import dev.mirante.math.Mat4;
import dev.mirante.math.Vec4;

/** The values that z / w takes from the near plane to the far plane. */
public enum DepthConvention {
    /** From -1 to 1, as in OpenGL and everywhere in Mirante. */
    MINUS_ONE_TO_ONE(1, 0),
    /** From 0 to 1, as in Vulkan, Direct3D, Metal and WebGPU. */
    ZERO_TO_ONE(0.5, 0.5),
    /** From 1 to 0, which gives a floating-point depth buffer almost the same relative precision at every distance. */
    REVERSED(-0.5, 0.5);

    private final double zWeight;
    private final double wWeight;

    DepthConvention(double zWeight, double wWeight) {
        this.zWeight = zWeight;
        this.wWeight = wWeight;
    }

    /** Returns a matrix that ends in Mirante's clip volume, with its depth row changed to this convention. */
    public Mat4 convert(Mat4 matrix) {
        Vec4 depth = matrix.row(2).times(zWeight).plus(matrix.row(3).times(wWeight));
        return Mat4.ofRows(matrix.row(0), matrix.row(1), depth, matrix.row(3));
    }
}
