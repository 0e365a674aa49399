package dev.mirante.backend.awt.internal;

import dev.mirante.core.render.Frame;
import dev.mirante.projection.Viewport;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;

/** An image, and a frame on the same memory. The image has no alpha, which is the kind that Java 2D shows fastest. */
final class FrameImage {
    private static final int BLACK = 0xFF000000;

    private final BufferedImage image;
    private final Frame frame;

    FrameImage(int width, int height) {
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        frame = Frame.wrap(width, height, ((DataBufferInt) image.getRaster().getDataBuffer()).getData());
    }

    BufferedImage image() {
        return image;
    }

    Frame frame() {
        return frame;
    }

    void clear() {
        Arrays.fill(frame.pixels(), BLACK);
    }

    /** Returns the pixels as they are shown, which is with no alpha. */
    Frame copy() {
        Frame copy = Frame.of(frame.width(), frame.height());
        int[] pixels = frame.pixels();
        Arrays.setAll(copy.pixels(), i -> pixels[i] | BLACK);
        return copy;
    }

    /** Lays a picture over an area of this image, with its top left corner at a pixel. */
    void overlay(Frame picture, int left, int top, Viewport area) {
        int[] from = picture.pixels();
        int[] to = frame.pixels();
        int right = (int) Math.min(area.x() + area.width(), (long) left + picture.width());
        int bottom = (int) Math.min(area.y() + area.height(), (long) top + picture.height());
        for (int y = Math.max(area.y(), top); y < bottom; y++) {
            for (int x = Math.max(area.x(), left); x < right; x++) {
                int pixel = from[(y - top) * picture.width() + x - left];
                int at = y * frame.width() + x;
                if (pixel >>> 24 != 0) {
                    to[at] = pixel >>> 24 == 255 ? pixel : over(pixel, to[at]);
                }
            }
        }
    }

    /** Mixes the encoded values, as desktops do and as the OpenGL window does. */
    private static int over(int pixel, int under) {
        int alpha = pixel >>> 24;
        int mixed = BLACK;
        for (int shift = 0; shift < 24; shift += 8) {
            int sum = alpha * ((pixel >> shift) & 0xFF) + (255 - alpha) * ((under >> shift) & 0xFF);
            mixed |= ((sum + 127) / 255) << shift;
        }
        return mixed;
    }
}
