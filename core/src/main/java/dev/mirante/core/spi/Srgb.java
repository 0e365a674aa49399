package dev.mirante.core.spi;

import dev.mirante.core.scene.Color;

/** Conversions between 8-bit sRGB and linear light by table, and the blending of {@code 0xAARRGGBB} pixels. */
public final class Srgb {
    /** Fine enough that each step is under a third of an sRGB level, even near black. */
    private static final int STEPS = 16383;

    private static final float[] LINEAR = new float[256];
    private static final byte[] ENCODED = new byte[STEPS + 1];

    static {
        int step = 0;
        for (int level = 0; level < 256; level++) {
            LINEAR[level] = (float) Color.decodeSrgb(level / 255.0);
            double nextBegins = STEPS * Color.decodeSrgb((level + 0.5) / 255);
            while (step <= STEPS && step < nextBegins) {
                ENCODED[step++] = (byte) level;
            }
        }
    }

    private Srgb() {}

    /** Returns the linear value of the lowest eight bits. */
    public static float decode(int bits) {
        return LINEAR[bits & 0xFF];
    }

    /** Returns the nearest level to a linear value, which is clamped. */
    public static int encode(float linear) {
        return ENCODED[Math.max(0, Math.min(STEPS, (int) (linear * STEPS + 0.5f)))] & 0xFF;
    }

    /** Returns the pixel for linear components that have the alpha multiplied in. */
    public static int fromPremultiplied(float red, float green, float blue, float alpha) {
        int opacity = Math.min(255, (int) (alpha * 255 + 0.5f));
        if (opacity <= 0) {
            return 0;
        }
        float scale = 1 / alpha;
        return opacity << 24 | encode(red * scale) << 16 | encode(green * scale) << 8 | encode(blue * scale);
    }

    /** Lays a colour of some opacity over a pixel, in linear light. The colour's own alpha byte is ignored. */
    public static int over(int color, float opacity, int below) {
        float rest = (1 - opacity) * (below >>> 24) / 255;
        return fromPremultiplied(
                opacity * decode(color >> 16) + rest * decode(below >> 16),
                opacity * decode(color >> 8) + rest * decode(below >> 8),
                opacity * decode(color) + rest * decode(below),
                opacity + rest);
    }

    /** Averages four pixels in linear light. Each counts by its opacity, so that a transparent one leaves no fringe. */
    public static int average(int a, int b, int c, int d) {
        if (a == b && a == c && a == d) {
            return a;
        }
        float share = 1f / (4 * 255);
        return fromPremultiplied(
                share * (weighted(a, 16) + weighted(b, 16) + weighted(c, 16) + weighted(d, 16)),
                share * (weighted(a, 8) + weighted(b, 8) + weighted(c, 8) + weighted(d, 8)),
                share * (weighted(a, 0) + weighted(b, 0) + weighted(c, 0) + weighted(d, 0)),
                share * ((a >>> 24) + (b >>> 24) + (c >>> 24) + (d >>> 24)));
    }

    private static float weighted(int pixel, int shift) {
        return (pixel >>> 24) * decode(pixel >> shift);
    }
}
