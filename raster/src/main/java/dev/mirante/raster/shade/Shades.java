package dev.mirante.raster.shade;

import java.util.Arrays;

/** The colours of some shaded pixels: as opaque sRGB or as linear light, with their opacity if their look has one. */
public final class Shades {
    /** The place of the indirect light's red among the arrays of {@link #light}. */
    public static final int INDIRECT = 3;

    public int[] pixels;
    public float[] alpha;

    /** Red, green and blue of all light, and then of the indirect light. */
    public final float[][] light = new float[6][];

    public Shades(int capacity) {
        pixels = new int[capacity];
        alpha = new float[capacity];
        Arrays.setAll(light, channel -> new float[capacity]);
    }

    /** Copies one of another's colours, with so many channels of its light, and makes room if there is none. */
    public void set(int place, Shades other, int index, int channels) {
        if (place == pixels.length) {
            pixels = Arrays.copyOf(pixels, 2 * place);
            alpha = Arrays.copyOf(alpha, 2 * place);
        }
        pixels[place] = other.pixels[index];
        alpha[place] = other.alpha[index];
        for (int channel = 0; channel < channels; channel++) {
            light[channel] = place < light[channel].length ? light[channel] : Arrays.copyOf(light[channel], 2 * place);
            light[channel][place] = other.light[channel][index];
        }
    }
}
