package dev.mirante.raster.tiled;

import dev.mirante.core.spi.Srgb;
import dev.mirante.raster.kernel.Visible;
import dev.mirante.raster.shade.Shades;
import java.util.Arrays;

/** A canvas of sRGB pixels. */
final class PixelCanvas extends Canvas {
    private static final int[] NONE = {};

    private int[] pixels = NONE;

    @Override
    void useArraysOf(Target target) {
        pixels = target.pixels;
    }

    @Override
    void leave() {
        pixels = NONE;
    }

    @Override
    Canvas standingInFor(Target target) {
        if (pixels.length == 0) {
            pixels = new int[Visible.AREA];
        }
        return this;
    }

    @Override
    int channels() {
        return 0;
    }

    @Override
    void clear(int at, int length, FramePlan plan) {
        int from = index(at);
        Arrays.fill(pixels, from, from + length, plan.background());
    }

    @Override
    void put(Shades shades, int from, int at, int length) {
        System.arraycopy(shades.pixels, from, pixels, index(at), length);
    }

    @Override
    void blend(Shades shades, int index, int at) {
        int to = index(at);
        pixels[to] = Srgb.over(shades.pixels[index], Math.min(1, shades.alpha[index]), pixels[to]);
    }

    @Override
    void copy(Canvas other, int area) {
        System.arraycopy(((PixelCanvas) other).pixels, 0, pixels, 0, area);
    }

    @Override
    void resolve(Canvas[] samples, int first, int length) {
        int[] a = ((PixelCanvas) samples[0]).pixels;
        int[] b = ((PixelCanvas) samples[1]).pixels;
        int[] c = ((PixelCanvas) samples[2]).pixels;
        int[] d = ((PixelCanvas) samples[3]).pixels;
        for (int at = first, to = index(first); at < first + length; at++) {
            pixels[to++] = Srgb.average(a[at], b[at], c[at], d[at]);
        }
    }
}
