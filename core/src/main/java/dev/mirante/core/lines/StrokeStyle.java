package dev.mirante.core.lines;

import dev.mirante.core.render.HiddenLines;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;

/**
 * What all strokes of a frame are drawn with. Lengths are in pixels.
 *
 * @param color the ink
 * @param lineRadius half of a line's width
 * @param pointRadius half of a point's width
 * @param dash the length of a hidden line's dashes; longer than the period if it has no gaps
 * @param period the distance from one dash to the next
 * @param testsDepth whether hidden lines look different from visible ones
 */
public record StrokeStyle(
        Color color, float lineRadius, float pointRadius, float dash, float period, boolean testsDepth) {
    /**
     * Dashes are measured along the screen's x or y, whichever a line runs closer to. So they carry on over the short
     * segments of a curve, and lines that coincide do not fill each other's gaps. The changeover is just off 45°,
     * where many lines of a drawing lie.
     */
    public static final float LEVEL_BIAS = 1.07f;

    public static StrokeStyle of(RenderOptions options) {
        float unit = (float) Math.max(1, options.lineWidth());
        return new StrokeStyle(
                options.lineColor(),
                (float) options.lineWidth() / 2,
                (float) options.pointSize() / 2,
                options.hiddenLines() == HiddenLines.DASH ? 3.5f * unit : 12 * unit,
                6 * unit,
                options.hiddenLines() != HiddenLines.SHOW);
    }

    /** Returns how far from a stroke a pixel's centre may be and still get ink. */
    public float reach() {
        return Math.max(lineRadius, pointRadius) + 0.5f;
    }
}
