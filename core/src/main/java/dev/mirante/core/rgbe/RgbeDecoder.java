package dev.mirante.core.rgbe;

import dev.mirante.core.work.Cancellation;
import java.io.IOException;
import java.io.InputStream;

/**
 * Decodes the pixels of a Radiance picture: three mantissas and their shared exponent (Ward, "Real Pixels", 1991). Each
 * scan line is flat, has the old runs of whole pixels, or has the newer runs in each of its four components.
 */
public final class RgbeDecoder {
    private static final int SHORTEST_ENCODED = 8;
    private static final int LONGEST_ENCODED = 0x7FFF;

    /** The exponent's bias of 128, and the 8 bits of a mantissa. */
    private static final int BIAS = 136;

    private final InputStream in;
    private final RgbeHeader header;
    private final int length;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int filled;
    private int linesRead;

    /** The scan line at hand, with a pixel's four bytes in each int, red highest. */
    private final int[] line;

    public RgbeDecoder(InputStream in, RgbeHeader header) {
        this.in = in;
        this.header = header;
        length = header.pixels().length();
        line = new int[length];
    }

    /** Returns linear red, green and blue in rows from the top. */
    public float[] decode() throws IOException {
        int width = header.width();
        double[] factors = header.factors();
        float[] rgb = new float[3 * width * header.height()];
        for (; linesRead < header.lines().length(); linesRead++) {
            Cancellation.check();
            readLine();
            int start = header.lines().offset(linesRead, width);
            for (int i = 0; i < length; i++) {
                int exponent = line[i] & 0xFF;
                // No half step is added to a mantissa, so that a stored 1 is exactly 1.
                double unit = exponent == 0 ? 0 : Math.scalb(1.0, exponent - BIAS);
                int place = 3 * (start + header.pixels().offset(i, width));
                for (int c = 0; c < 3; c++) {
                    int mantissa = (line[i] >>> (24 - 8 * c)) & 0xFF;
                    rgb[place + c] = (float) Math.min(mantissa * unit * factors[c], Float.MAX_VALUE);
                }
            }
        }
        return rgb;
    }

    private void readLine() throws IOException {
        int first = nextPixel();
        boolean marked = (first & 0xFFFF8000) == 0x02020000;
        if (!marked || length < SHORTEST_ENCODED || length > LONGEST_ENCODED) {
            readPixels(first);
        } else if ((first & 0xFFFF) != length) {
            throw damaged("is not of the picture's length");
        } else {
            for (int component = 0; component < 4; component++) {
                readComponent();
            }
        }
    }

    /** Shifts the next component into each pixel of the line. */
    private void readComponent() throws IOException {
        for (int i = 0; i < length; ) {
            int code = next();
            boolean run = code > 128;
            int end = i + (run ? code - 128 : code);
            if (end > length) {
                throw damaged("has a run that passes its end");
            }
            for (int repeated = run ? next() : 0; i < end; i++) {
                line[i] = (line[i] << 8) | (run ? repeated : next());
            }
        }
    }

    /** A pixel 1, 1, 1, n repeats the one before it n times, and each further such pixel counts 256 times as much. */
    private void readPixels(int first) throws IOException {
        int shift = 0;
        int i = 0;
        for (int pixel = first; ; pixel = nextPixel()) {
            if (pixel >>> 8 != 0x010101) {
                line[i++] = pixel;
                shift = 0;
            } else {
                long count = (long) (pixel & 0xFF) << shift;
                if (i == 0 || count > length - i || shift > 24) {
                    throw damaged(i == 0 ? "begins with a repeat" : "has a run that passes its end");
                }
                for (; count > 0; count--, i++) {
                    line[i] = line[i - 1];
                }
                shift += 8;
            }
            if (i == length) {
                return;
            }
        }
    }

    private int nextPixel() throws IOException {
        return (next() << 24) | (next() << 16) | (next() << 8) | next();
    }

    private int next() throws IOException {
        if (position == filled) {
            position = 0;
            filled = in.readNBytes(buffer, 0, buffer.length);
            if (filled == 0) {
                throw new IOException("the file is cut short after " + linesRead + " of its "
                        + header.lines().length() + " scan lines");
            }
        }
        return buffer[position++] & 0xFF;
    }

    private IOException damaged(String fault) {
        return new IOException("the picture is damaged: scan line " + (linesRead + 1) + " " + fault);
    }
}
