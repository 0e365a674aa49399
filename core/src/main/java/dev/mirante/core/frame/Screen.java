package dev.mirante.core.frame;

import dev.mirante.core.graph.Formula;
import dev.mirante.core.render.Frame;
import dev.mirante.core.surface.SurfaceJob;
import dev.mirante.projection.Viewport;

/** A framebuffer that a backend's passes can draw into without a {@link Frame}. Pictures are laid over it by alpha. */
public interface Screen {
    /** See {@link Passes#draw(SurfaceJob, Frame)}. */
    void draw(SurfaceJob job);

    /** See {@link Passes#develop}. */
    void develop(Formula formula, Viewport area);

    /** Shows a picture with its top left corner at a pixel. */
    void overlay(Frame picture, int x, int y);
}
