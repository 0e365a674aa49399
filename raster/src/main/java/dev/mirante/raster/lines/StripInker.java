package dev.mirante.raster.lines;

import dev.mirante.core.lines.StrokeStyle;
import dev.mirante.core.lines.Strokes;

/** Inks strip after strip by the rules that {@link Strokes} states. It serves one thread. */
final class StripInker {
    /** Takes the ink, from 0 to 1, of a pixel that has any, by its index in the picture. */
    @FunctionalInterface
    interface Sink {
        void accept(int at, float ink);
    }

    private static final int FULL = 255;

    /** How much ink each pixel of the strip has so far. It is all zeros between strips. */
    private byte[] ink = {};

    private int top;
    private int bottom;
    private int width;

    // The stroke at hand.
    private int at;
    private float startX;
    private float startY;
    private float alongX;
    private float alongY;
    private float perLengthSquared;
    private float radius;

    void draw(StrokeTarget sheet, StripBins bins, int strip, Sink sink) {
        if (bins.size(strip) == 0) {
            return;
        }
        width = sheet.viewport().width();
        top = strip * StripBins.ROWS;
        bottom = Math.min(sheet.viewport().height(), top + StripBins.ROWS);
        if (ink.length < width * StripBins.ROWS) {
            ink = new byte[width * StripBins.ROWS];
        }
        for (int n = 0; n < bins.size(strip); n++) {
            load(sheet, bins.get(strip, n));
            inkRows(sheet);
        }
        handOver(sheet, sink);
    }

    private void load(StrokeTarget sheet, int stroke) {
        float[] values = sheet.strokes().values();
        at = stroke;
        startX = values[at + Strokes.ENDS];
        startY = values[at + Strokes.ENDS + 1];
        alongX = values[at + Strokes.ENDS + 2] - startX;
        alongY = values[at + Strokes.ENDS + 3] - startY;
        boolean point = alongX == 0 && alongY == 0;
        perLengthSquared = point ? 0 : 1 / (alongX * alongX + alongY * alongY);
        radius = point ? sheet.pen().pointRadius() : sheet.pen().lineRadius();
    }

    /** In each row, visits the pixels beside that part of the stroke which comes within reach of the row. */
    private void inkRows(StrokeTarget sheet) {
        float reach = radius + 0.5f;
        int firstRow = Math.max(top, firstCenterFrom(startY + Math.min(0, alongY) - reach));
        int endRow = Math.min(bottom, firstCenterFrom(startY + Math.max(0, alongY) + reach));
        for (int row = firstRow; row < endRow; row++) {
            float down = row + 0.5f - startY;
            float one = alongY == 0 ? 0 : alongX * clamp((down - reach) / alongY);
            float other = alongY == 0 ? alongX : alongX * clamp((down + reach) / alongY);
            int firstColumn = Math.max(0, firstCenterFrom(startX + Math.min(one, other) - reach));
            int endColumn = Math.min(width, firstCenterFrom(startX + Math.max(one, other) + reach));
            for (int column = firstColumn; column < endColumn; column++) {
                inkPixel(sheet, column, row);
            }
        }
    }

    private void inkPixel(StrokeTarget sheet, int column, int row) {
        float x = column + 0.5f - startX;
        float y = row + 0.5f - startY;
        float foot = (x * alongX + y * alongY) * perLengthSquared;
        float t = clamp(foot);
        float offX = x - t * alongX;
        float offY = y - t * alongY;
        float within = radius + 0.5f - (float) Math.sqrt(offX * offX + offY * offY);
        float coverage = FULL * clamp(within < 2 * radius ? within : 2 * radius);
        int index = (row - top) * width + column;
        int before = ink[index] & FULL;
        if (coverage > before) {
            ink[index] = (byte) Math.max(before, (int) (coverage * opacity(sheet, t, foot) + 0.5f));
        }
    }

    /** Takes the nearest place on the stroke, and the nearest on its endless line, where dashes are measured. */
    private float opacity(StrokeTarget sheet, float t, float foot) {
        float[] v = sheet.strokes().values();
        StrokeStyle pen = sheet.pen();
        int depths = at + Strokes.DEPTHS;
        int opacities = at + Strokes.OPACITIES;
        float depth = mix(v[depths], v[depths + 2], t) / mix(v[depths + 1], v[depths + 3], t);
        if (!pen.testsDepth() || !sheet.hides(startX + t * alongX, startY + t * alongY, depth)) {
            return mix(v[opacities], v[opacities + 1], t);
        }
        boolean level = Math.abs(alongX) * StrokeStyle.LEVEL_BIAS >= Math.abs(alongY);
        float run = level ? startX + foot * alongX : startY + foot * alongY;
        float phase = run - pen.period() * (float) Math.floor(run / pen.period());
        float dash = clamp(pen.dash() / 2 + 0.5f - Math.abs(phase - pen.period() / 2));
        return dash * mix(v[opacities + 2], v[opacities + 3], t);
    }

    private void handOver(StrokeTarget sheet, Sink sink) {
        for (int row = top; row < bottom; row++) {
            int from = (row - top) * width;
            int to = sheet.index(0, row);
            for (int column = 0; column < width; column++) {
                int level = ink[from + column] & FULL;
                if (level != 0) {
                    sink.accept(to + column, level / (float) FULL);
                    ink[from + column] = 0;
                }
            }
        }
    }

    private static int firstCenterFrom(float position) {
        return (int) Math.ceil(position - 0.5f);
    }

    private static float clamp(float value) {
        return value < 0 ? 0 : value > 1 ? 1 : value;
    }

    private static float mix(float from, float to, float t) {
        return from + t * (to - from);
    }
}
