package dev.mirante.core.lens;

import dev.mirante.core.spi.Srgb;

/** Reads a picture between the centres of its pixels. Positions must be at least three pixels from its border. */
final class Resampler {
    /** A change in 1 / depth of this share of it is rounding, even in a 24-bit depth buffer. */
    private static final float NOISE = 1e-5f;

    private final int width;
    private final float[] depths;

    Resampler(float[] depths, int width) {
        this.depths = depths;
        this.width = width;
    }

    /** Returns the index of the pixel that holds a position. */
    int nearest(float x, float y) {
        return ((int) y) * width + (int) x;
    }

    /** Filters bilinearly in linear light. Each pixel counts by its opacity, so a transparent one leaves no fringe. */
    int color(int[] pixels, float x, float y) {
        int corner = nearest(x - 0.5f, y - 0.5f);
        int a = pixels[corner];
        int b = pixels[corner + 1];
        int c = pixels[corner + width];
        int d = pixels[corner + width + 1];
        if (a == b && a == c && a == d) {
            return a;
        }
        float right = fraction(x - 0.5f);
        float below = fraction(y - 0.5f);
        float wa = (1 - right) * (1 - below) * opacity(a);
        float wb = right * (1 - below) * opacity(b);
        float wc = (1 - right) * below * opacity(c);
        float wd = right * below * opacity(d);
        return Srgb.fromPremultiplied(
                wa * red(a) + wb * red(b) + wc * red(c) + wd * red(d),
                wa * green(a) + wb * green(b) + wc * green(c) + wd * green(d),
                wa * Srgb.decode(a) + wb * Srgb.decode(b) + wc * Srgb.decode(c) + wd * Srgb.decode(d),
                wa + wb + wc + wd);
    }

    /** Filters values of some channels bilinearly into a pixel of another array. */
    void blend(float[] values, int channels, float x, float y, float[] target, int pixel) {
        float right = fraction(x - 0.5f);
        float below = fraction(y - 0.5f);
        int down = channels * width;
        for (int channel = 0, at = channels * nearest(x - 0.5f, y - 0.5f); channel < channels; channel++, at++) {
            float upper = values[at] + right * (values[at + channels] - values[at]);
            float lower = values[at + down] + right * (values[at + down + channels] - values[at + down]);
            target[channels * pixel + channel] = upper + below * (lower - upper);
        }
    }

    /** Returns the least depth of the pixels that {@link #color} reads. */
    float leastDepth(float x, float y) {
        int corner = nearest(x - 0.5f, y - 0.5f);
        return lesser(
                lesser(depths[corner], depths[corner + 1]), lesser(depths[corner + width], depths[corner + width + 1]));
    }

    /**
     * Returns the depth of the surface in the nearest pixel, carried on to the position. On a plane 1 / depth is affine,
     * so there the result is exact, and it never lies between two surfaces.
     */
    float depth(float x, float y) {
        int at = nearest(x, y);
        float inverse = 1 / depths[at];
        if (inverse == 0) {
            return Float.POSITIVE_INFINITY;
        }
        float carried = inverse + slope(at, 1) * (fraction(x) - 0.5f) + slope(at, width) * (fraction(y) - 0.5f);
        return carried > 0 ? 1 / carried : depths[at];
    }

    /** Takes the slope from the side that is straighter, as ENO schemes do (Harten et al., 1987), or none at all. */
    private float slope(int at, int stride) {
        float here = 1 / depths[at];
        float before = 1 / depths[at - stride];
        float after = 1 / depths[at + stride];
        float bendBefore = Math.abs(here - 2 * before + 1 / depths[at - 2 * stride]);
        float bendAfter = Math.abs(here - 2 * after + 1 / depths[at + 2 * stride]);
        float slope = bendBefore < bendAfter ? here - before : after - here;
        return lesser(bendBefore, bendAfter) <= Math.abs(slope) / 2 + NOISE * here ? slope : 0;
    }

    /** Quicker than Math.min, which must look out for NaN and -0. */
    private static float lesser(float a, float b) {
        return a < b ? a : b;
    }

    private static float fraction(float value) {
        return value - (int) value;
    }

    private static float opacity(int pixel) {
        return (pixel >>> 24) * (1f / 255);
    }

    private static float red(int pixel) {
        return Srgb.decode(pixel >> 16);
    }

    private static float green(int pixel) {
        return Srgb.decode(pixel >> 8);
    }
}
