package dev.mirante.explain;

import dev.mirante.math.Mat4;

/**
 * One matrix on the way from the world to the window.
 *
 * @param name what the textbooks call it, such as {@code T(-VRP)}
 * @param description one line that says what it does
 * @param matrix the matrix, for column vectors
 * @param part the part of the view that it comes from
 */
public record PipelineStep(String name, String description, Mat4 matrix, Part part) {
    /** The parts of a view, in the order in which a point meets them. */
    public enum Part {
        /** From the world to eye space. */
        CAMERA,
        /** From eye space to clip space. */
        PROJECTION,
        /** From clip space, after clipping and the division by w, to pixels and depth. */
        VIEWPORT
    }
}
