package dev.mirante.raster.lines;

import dev.mirante.core.lines.StrokeStyle;
import dev.mirante.core.lines.Strokes;
import dev.mirante.projection.Viewport;

/**
 * What one frame's lines are drawn with and on.
 *
 * @param width that of the picture to draw on
 * @param viewport where in it the strokes' positions count from
 * @param depths the surfaces' depths, laid out as its pixels; empty if the pen tests none
 */
@SuppressWarnings("ArrayRecordComponent") // The depths are a frame's own memory, and targets are never compared.
record StrokeTarget(Strokes strokes, StrokeStyle pen, int width, Viewport viewport, float[] depths) {
    /** Returns the index in the frame of a pixel of the viewport. */
    int index(int column, int row) {
        return (viewport.y() + row) * width + viewport.x() + column;
    }

    /** Returns whether a depth is behind the surfaces at all four pixel centres around a position. */
    boolean hides(float x, float y, float depth) {
        int left = Math.max(0, Math.min(viewport.width() - 1, (int) (x - 0.5f)));
        int top = Math.max(0, Math.min(viewport.height() - 1, (int) (y - 0.5f)));
        int right = x >= 0.5f && left < viewport.width() - 1 ? 1 : 0;
        int down = y >= 0.5f && top < viewport.height() - 1 ? width : 0;
        int at = index(left, top);
        return depth > depths[at]
                && depth > depths[at + right]
                && depth > depths[at + down]
                && depth > depths[at + down + right];
    }
}
