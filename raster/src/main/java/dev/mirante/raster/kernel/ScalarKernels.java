package dev.mirante.raster.kernel;

import static dev.mirante.core.internal.SrgbCurve.C0;
import static dev.mirante.core.internal.SrgbCurve.C1;
import static dev.mirante.core.internal.SrgbCurve.C2;
import static dev.mirante.core.internal.SrgbCurve.C3;
import static dev.mirante.core.internal.SrgbCurve.C4;
import static dev.mirante.core.internal.SrgbCurve.C5;

import dev.mirante.core.internal.SortKeys;
import dev.mirante.core.internal.SrgbCurve;

/** The kernels in plain Java. They are quick from the first frame on. */
public final class ScalarKernels implements Kernels {
    private final TextureKernels textures = new ScalarTextureKernels();

    @Override
    public void fill(Spans spans, Visible tile) {
        int id = spans.id;
        float step = spans.plane.perColumn;
        for (int row = spans.top; row < spans.bottom; row++) {
            float start = spans.nearnessInRow(row);
            float column = spans.from[row] - spans.left;
            int end = row * Visible.SIDE + spans.to[row];
            for (int at = row * Visible.SIDE + spans.from[row]; at < end; at++) {
                int nearness = SortKeys.ordered(start + step * column++);
                if (tile.yieldsTo(at, nearness, id)) {
                    tile.set(at, nearness, id);
                }
            }
        }
    }

    @Override
    public void interpolate(Runs runs, float[][] channels, int first) {
        float[] a = channels[first];
        float[] b = channels[first + 1];
        float[] c = channels[first + 2];
        float[] planes = runs.planes;
        for (int run = 0; run < runs.count; run++) {
            int plane = runs.firstPlanes[run] + Runs.PLANE * first;
            float startA = runs.valueAtStart(run, plane);
            float startB = runs.valueAtStart(run, plane + Runs.PLANE);
            float startC = runs.valueAtStart(run, plane + 2 * Runs.PLANE);
            float stepA = planes[plane + 1];
            float stepB = planes[plane + Runs.PLANE + 1];
            float stepC = planes[plane + 2 * Runs.PLANE + 1];
            int at = runs.starts[run];
            int end = runs.starts[run + 1];
            // Four at a time, so that the short runs of a dense mesh all take one turn of the loop.
            float column = 0;
            do {
                writeFour(a, at, startA, stepA, column);
                writeFour(b, at, startB, stepB, column);
                writeFour(c, at, startC, stepC, column);
                at += 4;
                column += 4;
            } while (at < end);
        }
    }

    private static void writeFour(float[] values, int at, float start, float step, float column) {
        values[at] = start + step * column;
        values[at + 1] = start + step * (column + 1);
        values[at + 2] = start + step * (column + 2);
        values[at + 3] = start + step * (column + 3);
    }

    @Override
    public TextureKernels textures() {
        return textures;
    }

    @Override
    public void encode(Triples colors, int count, int[] pixels) {
        float[] red = colors.x;
        float[] green = colors.y;
        float[] blue = colors.z;
        toLevels(red, count);
        toLevels(green, count);
        toLevels(blue, count);
        for (int i = 0; i < count; i++) {
            pixels[i] = SrgbCurve.OPAQUE | (level(red[i]) << 16) | (level(green[i]) << 8) | level(blue[i]);
        }
    }

    private static void toLevels(float[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = Math.min(Math.max(values[i], 0), 1);
        }
        for (int i = 0; i < count; i++) {
            float s = (float) Math.sqrt(Math.max(values[i], SrgbCurve.FOOT_END));
            float curve = ((((C5 * s + C4) * s + C3) * s + C2) * s + C1) * s + C0;
            values[i] = Math.min(values[i] * SrgbCurve.FOOT_SLOPE, curve) + SrgbCurve.ROUNDER;
        }
    }

    /** The low bits of the NaN that arithmetic makes are zero, so it comes out black. */
    private static int level(float rounded) {
        return Float.floatToRawIntBits(rounded) & 0xFF;
    }
}
