package dev.mirante.projection;

import dev.mirante.math.Mat4;
import java.util.List;

/**
 * One named factor of the way from the world to clip space.
 *
 * @param name what the textbooks call it, such as {@code T(-VRP)}
 * @param matrix the factor
 */
public record Step(String name, Mat4 matrix) {
    /** Returns the one matrix that takes a point through all the steps, first to last. */
    public static Mat4 product(List<Step> steps) {
        Mat4 product = Mat4.IDENTITY;
        for (Step step : steps) {
            product = step.matrix.times(product);
        }
        return product;
    }
}
