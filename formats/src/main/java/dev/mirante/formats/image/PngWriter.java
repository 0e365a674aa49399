package dev.mirante.formats.image;

import dev.mirante.core.internal.PngEncoder;
import dev.mirante.core.render.Frame;
import dev.mirante.core.work.Cancellation;
import java.io.IOException;
import java.io.OutputStream;

/** Encodes one frame, a row at a time. */
final class PngWriter {
    private PngWriter() {}

    static void write(Frame frame, OutputStream out) throws IOException {
        int[] pixels = frame.pixels();
        int channels = isOpaque(frame) ? 3 : 4;
        PngEncoder png = new PngEncoder(out, frame.width(), frame.height(), channels, Byte.SIZE);
        png.chunk("sRGB", new byte[1]);
        png.finish((row, y) -> {
            Cancellation.check();
            for (int i = y * frame.width(), at = 0; at < row.length; i++, at += channels) {
                int pixel = pixels[i];
                row[at] = (byte) (pixel >> 16);
                row[at + 1] = (byte) (pixel >> 8);
                row[at + 2] = (byte) pixel;
                if (channels == 4) {
                    row[at + 3] = (byte) (pixel >> 24);
                }
            }
        });
    }

    private static boolean isOpaque(Frame frame) {
        int[] pixels = frame.pixels();
        int common = -1;
        for (int start = 0; start < pixels.length && common >>> 24 == 0xFF; start += frame.width()) {
            Cancellation.check();
            for (int i = start, end = start + frame.width(); i < end; i++) {
                common &= pixels[i];
            }
        }
        return common >>> 24 == 0xFF;
    }
}
