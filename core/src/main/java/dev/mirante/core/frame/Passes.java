package dev.mirante.core.frame;

import dev.mirante.core.graph.Formula;
import dev.mirante.core.graph.Image;
import dev.mirante.core.render.Frame;
import dev.mirante.core.surface.Buffers;
import dev.mirante.core.surface.SurfaceJob;
import dev.mirante.projection.Viewport;

/** What a backend supplies to the {@link Planner}. It decides nothing about their order. */
public interface Passes extends AutoCloseable {
    /** The varyings of a formula for an area: how far a pixel's centre is from the area's left, and from its top. */
    enum Center {
        X,
        Y
    }

    /** Returns whether surfaces are shaded by formulas, of which effects can then be part. */
    default boolean runsShaders() {
        return true;
    }

    /** Draws the background, the surfaces and the lines straight into a frame, with its depths and ids. */
    void draw(SurfaceJob job, Frame target);

    /** Draws the surfaces and the lines' ink into the view's viewport of some buffers. */
    void draw(SurfaceJob job, Buffers target);

    /** Fills an area of an image with a formula's results. The formula does not read that image. */
    void compute(Formula formula, Image target, Viewport area);

    /** Fills an area of a frame with a formula's encoded red, green and blue, and its alpha. */
    void develop(Formula formula, Frame target, Viewport area);

    /** Frees any copy of an image that will not be used again. */
    default void free(Image image) {}

    @Override
    void close();
}
