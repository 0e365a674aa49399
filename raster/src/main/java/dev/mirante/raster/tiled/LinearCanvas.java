package dev.mirante.raster.tiled;

import dev.mirante.core.surface.Buffers;
import dev.mirante.raster.kernel.Visible;
import dev.mirante.raster.shade.Shades;
import java.util.Arrays;

/** A canvas of linear light with the alpha multiplied in, and if it is wanted, of the indirect light likewise. */
final class LinearCanvas extends Canvas {
    private static final float[] NONE = {};

    private final float[][] layers = {NONE, NONE};
    private int count;

    @Override
    void useArraysOf(Target target) {
        layers[0] = target.light;
        layers[1] = target.indirect;
        count = target.indirect.length > 0 ? 2 : 1;
    }

    @Override
    void leave() {
        Arrays.fill(layers, NONE);
    }

    @Override
    Canvas standingInFor(Target target) {
        count = target.indirect.length > 0 ? 2 : 1;
        for (int layer = 0; layer < count; layer++) {
            layers[layer] = layers[layer].length > 0 ? layers[layer] : new float[4 * Visible.AREA];
        }
        return this;
    }

    @Override
    int channels() {
        return 3 * count;
    }

    @Override
    void clear(int at, int length, FramePlan plan) {
        for (int layer = 0; layer < count; layer++) {
            Arrays.fill(layers[layer], 4 * index(at), 4 * (index(at) + length), 0);
        }
    }

    @Override
    void put(Shades shades, int from, int at, int length) {
        for (int layer = 0; layer < count; layer++) {
            float[] values = layers[layer];
            float[] red = shades.light[Shades.INDIRECT * layer];
            float[] green = shades.light[Shades.INDIRECT * layer + 1];
            float[] blue = shades.light[Shades.INDIRECT * layer + 2];
            for (int i = from, to = 4 * index(at); i < from + length; i++, to += 4) {
                values[to] = inRange(red[i]);
                values[to + 1] = inRange(green[i]);
                values[to + 2] = inRange(blue[i]);
                values[to + 3] = 1;
            }
        }
    }

    @Override
    void blend(Shades shades, int index, int at) {
        float alpha = Math.min(1, shades.alpha[index]);
        int to = 4 * index(at);
        for (int layer = 0; layer < count; layer++) {
            float[] values = layers[layer];
            for (int channel = 0; channel < 4; channel++) {
                float value = channel == 3 ? 1 : inRange(shades.light[Shades.INDIRECT * layer + channel][index]);
                values[to + channel] += alpha * (value - values[to + channel]);
            }
        }
    }

    /** NaN becomes black. */
    private static float inRange(float light) {
        return light > 0 ? light < Buffers.BRIGHTEST ? light : Buffers.BRIGHTEST : 0;
    }

    @Override
    void copy(Canvas other, int area) {
        for (int layer = 0; layer < count; layer++) {
            System.arraycopy(((LinearCanvas) other).layers[layer], 0, layers[layer], 0, 4 * area);
        }
    }

    @Override
    void resolve(Canvas[] samples, int at, int length) {
        for (int layer = 0; layer < count; layer++) {
            float[] values = layers[layer];
            float[] a = ((LinearCanvas) samples[0]).layers[layer];
            float[] b = ((LinearCanvas) samples[1]).layers[layer];
            float[] c = ((LinearCanvas) samples[2]).layers[layer];
            float[] d = ((LinearCanvas) samples[3]).layers[layer];
            for (int i = 4 * at; i < 4 * (at + length); i++) {
                a[i] = 0.25f * ((a[i] + b[i]) + (c[i] + d[i]));
            }
            System.arraycopy(a, 4 * at, values, 4 * index(at), 4 * length);
        }
    }
}
