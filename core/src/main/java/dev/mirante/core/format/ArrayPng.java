package dev.mirante.core.format;

import dev.mirante.core.MiranteException;
import dev.mirante.core.internal.Checks;
import dev.mirante.core.internal.PngEncoder;
import dev.mirante.core.render.Frame;
import dev.mirante.core.work.Cancellation;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.function.IntUnaryOperator;

/** Writes a frame's depths, ids or normals as a PNG of 16 bits, with 0 where nothing is drawn. */
final class ArrayPng {
    private static final int FULL = 0xFFFF;

    private ArrayPng() {}

    static void write(Frame frame, Frame.Output which, double depthScale, OutputStream out) throws IOException {
        int channels = which == Frame.Output.NORMALS ? 3 : 1;
        IntUnaryOperator samples = switch (which) {
            case DEPTH -> depths(frame.depths(), depthScale);
            case IDS -> ids(frame.ids());
            case NORMALS -> normals(frame.normals());
            case LINEAR ->
                throw new IllegalArgumentException("a PNG file cannot hold linear light: write .exr or .npy");
        };
        PngEncoder png = new PngEncoder(out, frame.width(), frame.height(), channels, Short.SIZE);
        if (which == Frame.Output.DEPTH) {
            png.chunk("tEXt", ("Depth scale\0" + Checks.text(depthScale)).getBytes(StandardCharsets.ISO_8859_1));
        }
        png.finish((row, y) -> {
            Cancellation.check();
            for (int i = y * frame.width() * channels, at = 0; at < row.length; i++, at += 2) {
                int sample = samples.applyAsInt(i);
                row[at] = (byte) (sample >> 8);
                row[at + 1] = (byte) sample;
            }
        });
    }

    private static IntUnaryOperator depths(float[] depths, double scale) {
        return i -> {
            if (depths[i] == Float.POSITIVE_INFINITY) {
                return 0;
            }
            long steps = Math.round(depths[i] * scale);
            if (steps < 0) {
                throw new MiranteException("a PNG cannot hold the negative depth " + depths[i] + ": write .npy");
            }
            if (steps > FULL) {
                throw tooDeep(depths, scale);
            }
            return (int) Math.max(1, steps);
        };
    }

    private static MiranteException tooDeep(float[] depths, double scale) {
        float deepest = 0;
        for (float depth : depths) {
            deepest = Float.isFinite(depth) ? Math.max(deepest, depth) : deepest;
        }
        BigDecimal fitting = BigDecimal.valueOf(FULL / (double) deepest).round(new MathContext(2, RoundingMode.DOWN));
        return new MiranteException("the depth " + deepest + " times the scale " + Checks.text(scale) + " is past the "
                + FULL + " that a PNG holds: use a depth scale of " + fitting.toPlainString()
                + " or less, or write .npy");
    }

    private static IntUnaryOperator ids(int[] ids) {
        return i -> {
            if (ids[i] >= FULL) {
                throw new MiranteException("a PNG holds ids below " + FULL + ", and not " + ids[i] + ": write .npy");
            }
            return ids[i] + 1;
        };
    }

    private static IntUnaryOperator normals(float[] normals) {
        return i -> {
            int x = i - i % 3;
            boolean empty = normals[x] == 0 && normals[x + 1] == 0 && normals[x + 2] == 0;
            return empty ? 0 : Math.max(0, Math.min(FULL, Math.round((normals[i] + 1) / 2 * FULL)));
        };
    }
}
