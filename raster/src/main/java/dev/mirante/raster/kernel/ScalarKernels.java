package dev.mirante.raster.kernel;

import static dev.mirante.raster.kernel.SrgbCurve.C0;
import static dev.mirante.raster.kernel.SrgbCurve.C1;
import static dev.mirante.raster.kernel.SrgbCurve.C2;
import static dev.mirante.raster.kernel.SrgbCurve.C3;
import static dev.mirante.raster.kernel.SrgbCurve.C4;
import static dev.mirante.raster.kernel.SrgbCurve.C5;

import dev.mirante.core.pipeline.SortKeys;

/** The kernels in plain Java. They are quick from the first frame on. */
public final class ScalarKernels implements Kernels {
    @Override
    public void fill(Spans spans, Visible tile) {
        int id = spans.id;
        float step = spans.perColumn;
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
    public int findRuns(int[] values, int from, int to, int[] starts) {
        starts[0] = from;
        int count = appendChanges(values, from + 1, to, starts, 1);
        starts[count] = to;
        return count;
    }

    /** Appends each index whose value differs from the one before. It does not branch, since runs can be very short. */
    static int appendChanges(int[] values, int from, int to, int[] starts, int count) {
        int found = count;
        for (int at = from; at < to; at++) {
            int difference = values[at] ^ values[at - 1];
            starts[found] = at;
            found += (difference | -difference) >>> 31;
        }
        return found;
    }

    @Override
    public void interpolate(Run run, float[][] channels, int channelCount) {
        for (int channel = 0; channel < channelCount; channel++) {
            int plane = run.firstPlane + Run.PLANE * channel;
            float start = run.start(plane);
            float step = run.planes[plane + 1];
            float[] values = channels[channel];
            // Four at a time, so that the short runs of a dense mesh all take one turn of the loop.
            int at = run.destination;
            float column = 0;
            do {
                values[at] = start + step * column;
                values[at + 1] = start + step * (column + 1);
                values[at + 2] = start + step * (column + 2);
                values[at + 3] = start + step * (column + 3);
                at += 4;
                column += 4;
            } while (column < run.length);
        }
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
