package dev.mirante.core.lines;

import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;

/** How opaque a line is, by its depth and by whether it is hidden. */
final class Fade {
    /** How strong a dimmed line looks, and the farthest one under a depth cue. */
    private static final double FAINT = 0.25;

    private static final int LEVELS = 64;

    /** Opacity is interpolated along a stroke, so one may span only this share of the cue's range. */
    private static final double PIECE = 1.0 / 12;

    private final double nearest;
    private final double perDepth;
    private final double hiddenStrength;
    private final float[] opacities = new float[LEVELS + 2];

    /** Fades lines from one depth to another, or not at all if the second is no greater. */
    Fade(RenderOptions options, double nearest, double farthest) {
        boolean cued = farthest - nearest > 1e-6 * Math.abs(farthest);
        this.nearest = cued ? nearest : 0;
        perDepth = cued ? 1 / (farthest - nearest) : 0;
        hiddenStrength = switch (options.hiddenLines()) {
            case REMOVE -> 0;
            case DIM -> FAINT;
            case DASH, SHOW -> 1;
        };
        for (int level = 0; level < opacities.length; level++) {
            opacities[level] = (float) opacity(Math.min(1, (double) level / LEVELS), options);
        }
    }

    /**
     * Returns the opacity that puts a line a share of the way from the background to the ink, as the eye judges it. In
     * linear light the same opacity would look far stronger on black than on white.
     */
    private static double opacity(double strength, RenderOptions options) {
        double paper = luminance(options.background());
        double ink = luminance(options.lineColor());
        if (options.background().alpha() < 0.5 || Math.abs(ink - paper) < 0.01) {
            return strength;
        }
        double seen = Color.encodeSrgb(paper) + strength * (Color.encodeSrgb(ink) - Color.encodeSrgb(paper));
        return Math.max(0, Math.min(1, (Color.decodeSrgb(seen) - paper) / (ink - paper)));
    }

    private static double luminance(Color color) {
        return Math.min(1, 0.2126 * color.red() + 0.7152 * color.green() + 0.0722 * color.blue());
    }

    /** Returns into how many strokes a line between two depths is divided. */
    int pieces(double depth, double otherDepth) {
        return 1 + (int) (Math.min(1, Math.abs(otherDepth - depth) * perDepth) / PIECE);
    }

    float visible(double depth) {
        return lookUp(strength(depth));
    }

    float hidden(double depth) {
        return hiddenStrength == 0 ? 0 : lookUp(hiddenStrength * strength(depth));
    }

    private double strength(double depth) {
        return 1 - (1 - FAINT) * Math.max(0, Math.min(1, (depth - nearest) * perDepth));
    }

    private float lookUp(double strength) {
        int level = (int) (strength * LEVELS);
        float rest = (float) (strength * LEVELS - level);
        return opacities[level] + rest * (opacities[level + 1] - opacities[level]);
    }
}
