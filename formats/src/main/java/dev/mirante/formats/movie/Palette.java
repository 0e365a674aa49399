package dev.mirante.formats.movie;

import static dev.mirante.formats.movie.ColorCensus.channel;

import dev.mirante.core.render.Frame;
import dev.mirante.core.work.Cancellation;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.Arrays;

/**
 * The 256 colours of a GIF, of which the first is the background, exact or transparent. A colour between two of them is
 * dithered in a fixed pattern, which unlike error diffusion does not crawl from frame to frame.
 */
final class Palette {
    static final int FREE_COLORS = 255;

    private static final int[] BAYER = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

    private final int[] colors;
    private final boolean transparent;
    /** For each cell of colours, once it is met: a flag, the sixteenths of a second index, that index, and the first. */
    private final int[] mixes = new int[ColorCensus.CELLS];

    Palette(int background, int[] others) {
        transparent = !isOpaque(background);
        colors = new int[others.length + 1];
        colors[0] = background & 0xFFFFFF;
        System.arraycopy(others, 0, colors, 1, others.length);
    }

    /** A GIF has no half-transparency. */
    static boolean isOpaque(int pixel) {
        return (pixel >>> 24) >= 128;
    }

    boolean isTransparent() {
        return transparent;
    }

    BufferedImage apply(Frame frame) {
        IndexColorModel model = new IndexColorModel(
                8, 256, Arrays.copyOf(colors, 256), 0, false, transparent ? 0 : -1, DataBuffer.TYPE_BYTE);
        BufferedImage image = new BufferedImage(frame.width(), frame.height(), BufferedImage.TYPE_BYTE_INDEXED, model);
        byte[] indices = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        int[] pixels = frame.pixels();
        for (int y = 0; y < frame.height(); y++) {
            Cancellation.check();
            for (int x = 0; x < frame.width(); x++) {
                int at = y * frame.width() + x;
                indices[at] = (byte) indexOf(pixels[at], BAYER[4 * (y % 4) + x % 4]);
            }
        }
        return image;
    }

    private int indexOf(int pixel, int threshold) {
        if (transparent ? !isOpaque(pixel) : (pixel & 0xFFFFFF) == colors[0]) {
            return 0;
        }
        int cell = ColorCensus.cellOf(pixel);
        if (mixes[cell] == 0) {
            mixes[cell] = mixFor(pixel);
        }
        return threshold < channel(mixes[cell], 2) ? channel(mixes[cell], 1) : channel(mixes[cell], 0);
    }

    /** Mixes the nearest colour with the one nearest to a point well beyond the pixel, as seen from the first. */
    private int mixFor(int pixel) {
        int first = nearest(pixel, pixel, 0);
        int second = nearest(pixel, colors[first], 3);
        double along = 0;
        double length = 0;
        for (int c = 0; c < 3; c++) {
            int span = channel(colors[second], c) - channel(colors[first], c);
            along += span * (double) (channel(pixel, c) - channel(colors[first], c));
            length += span * (double) span;
        }
        int sixteenths = (int) Math.round(16 * Math.max(0, along) / Math.max(1, length));
        return (1 << 24) | (sixteenths << 16) | (second << 8) | first;
    }

    /** Returns the index nearest to pixel + beyond · (pixel - from). */
    private int nearest(int pixel, int from, int beyond) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int index = transparent ? 1 : 0; index < colors.length; index++) {
            int error = 0;
            for (int c = 0; c < 3; c++) {
                int off =
                        channel(pixel, c) + beyond * (channel(pixel, c) - channel(from, c)) - channel(colors[index], c);
                error += off * off;
            }
            if (error < least) {
                least = error;
                best = index;
            }
        }
        return best;
    }
}
