package dev.mirante.formats.image;

import dev.mirante.core.scene.Texture;
import dev.mirante.core.work.Cancellation;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;

/** Turns what a decoder has read into a texture. */
final class Pixels {
    private static final int OPAQUE = 0xFF000000;

    private Pixels() {}

    /** Makes a pixel of the samples from some index on. */
    private interface Packer {
        int pack(int[] samples, int at);
    }

    /** Samples are taken as they are stored: {@code getRGB} holds grey for linear, and would brighten it. */
    static Texture of(BufferedImage image) {
        ColorModel model = image.getColorModel();
        if (hasPlainSamples(model)) {
            return packed(image.getRaster(), plain(model));
        }
        int width = image.getWidth();
        int[] pixels = new int[width * image.getHeight()];
        for (int y = 0; y < image.getHeight(); y++) {
            Cancellation.check();
            image.getRGB(0, y, width, 1, pixels, y * width, width);
        }
        return Texture.wrap(width, image.getHeight(), pixels);
    }

    /** Takes grey levels from 0 to some value, of which one is clear. */
    static Texture ofKeyedGray(Raster levels, int full, int key) {
        return packed(levels, (s, at) -> (s[at] == key ? 0 : OPAQUE) | (scaled(s[at], full) * 0x010101));
    }

    /** Takes a JPEG's four inks. Photoshop stores what each ink lets through, and all other programs follow it. */
    static Texture ofInks(Raster inks, boolean transformed) {
        if (!transformed) {
            return packed(inks, (s, at) -> underBlack(s[at], s[at + 1], s[at + 2], s[at + 3]));
        }
        return packed(inks, (s, at) -> {
            // The equations of JFIF, which here give the amounts of ink.
            double luma = s[at];
            double blue = s[at + 1] - 128;
            double red = s[at + 2] - 128;
            return underBlack(
                    inverted(luma + 1.402 * red),
                    inverted(luma - 0.344136 * blue - 0.714136 * red),
                    inverted(luma + 1.772 * blue),
                    s[at + 3]);
        });
    }

    private static Texture packed(Raster raster, Packer packer) {
        int width = raster.getWidth();
        int bands = raster.getNumBands();
        int[] pixels = new int[width * raster.getHeight()];
        int[] samples = new int[width * bands];
        for (int y = 0; y < raster.getHeight(); y++) {
            Cancellation.check();
            raster.getPixels(0, y, width, 1, samples);
            for (int x = 0; x < width; x++) {
                pixels[y * width + x] = packer.pack(samples, x * bands);
            }
        }
        return Texture.wrap(width, raster.getHeight(), pixels);
    }

    private static boolean hasPlainSamples(ColorModel model) {
        int space = model.getColorSpace().getType();
        return model instanceof ComponentColorModel
                && (space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB)
                && (model.getTransferType() == DataBuffer.TYPE_BYTE
                        || model.getTransferType() == DataBuffer.TYPE_USHORT)
                && !model.isAlphaPremultiplied();
    }

    private static Packer plain(ColorModel model) {
        int full = (1 << model.getComponentSize(0)) - 1;
        int step = model.getNumColorComponents() == 1 ? 0 : 1;
        int alpha = model.hasAlpha() ? model.getNumComponents() - 1 : 0;
        return (s, at) -> (alpha == 0 ? OPAQUE : scaled(s[at + alpha], full) << 24)
                | (scaled(s[at], full) << 16)
                | (scaled(s[at + step], full) << 8)
                | scaled(s[at + 2 * step], full);
    }

    private static int scaled(int sample, int full) {
        return full == 0xFF ? sample : (sample * 0xFF + full / 2) / full;
    }

    private static int inverted(double ink) {
        return 0xFF - (int) Math.max(0, Math.min(0xFF, ink + 0.5));
    }

    private static int underBlack(int red, int green, int blue, int light) {
        return OPAQUE | (dimmed(red, light) << 16) | (dimmed(green, light) << 8) | dimmed(blue, light);
    }

    private static int dimmed(int level, int light) {
        return (level * light + 127) / 0xFF;
    }
}
