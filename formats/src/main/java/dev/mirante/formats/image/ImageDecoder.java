package dev.mirante.formats.image;

import dev.mirante.core.format.FileException;
import dev.mirante.core.format.ModelFile;
import dev.mirante.core.scene.Texture;
import dev.mirante.formats.mesh.Limit;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes a picture through ImageIO, having first held its size against the limits. */
final class ImageDecoder {
    /** A host may have installed other decoders, and some of those (SVG's) can open addresses. */
    private static final Set<String> FORMATS = Set.of("png", "jpeg", "jpg", "tga", "targa", "webp", "bmp", "gif");

    private static final long LARGEST_ARRAY = Integer.MAX_VALUE - 8;
    private static final int SHORTEST = 64;

    private ImageDecoder() {}

    static Texture decode(InputStream in, ModelFile model, String label) throws IOException {
        // ImageIO's own choice of stream would go through a temporary file.
        try (ImageInputStream stream = new MemoryCacheImageInputStream(JpegProfile.strip(padded(in)))) {
            ImageReader reader = readerFor(stream);
            try {
                reader.setInput(stream, false, true);
                checkSize(reader.getWidth(0), reader.getHeight(0), model, label);
                BufferedImage image = reader.read(0);
                return Texture.wrap(image.getWidth(), image.getHeight(), pixels(image));
            } finally {
                reader.dispose();
            }
        } catch (FileException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new IOException("the picture is damaged", e);
        }
    }

    /** The TGA decoder looks for a footer, and fails on a picture whose few pixels are shorter than one. */
    private static InputStream padded(InputStream in) throws IOException {
        byte[] start = Arrays.copyOf(in.readNBytes(SHORTEST), SHORTEST);
        return new SequenceInputStream(new ByteArrayInputStream(start), in);
    }

    private static ImageReader readerFor(ImageInputStream stream) throws IOException {
        for (Iterator<ImageReader> readers = ImageIO.getImageReaders(stream); readers.hasNext(); ) {
            ImageReader reader = readers.next();
            if (FORMATS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
                return reader;
            }
        }
        throw new IOException("it is not a PNG, JPEG, TGA, WebP, BMP or GIF picture");
    }

    private static void checkSize(int width, int height, ModelFile model, String label) {
        String what = label + " of " + width + "x" + height;
        long most = Math.min(model.limits().texturePixels(), LARGEST_ARRAY);
        if ((long) width * height > most) {
            throw model.error(what + " is past the limit of " + most + " pixels");
        }
        // The decoder's picture and the texture both exist for a moment.
        Limit.checkMemory(model, what, 7L * width * height);
    }

    /** Samples are taken as they are stored: {@code getRGB} holds grey for linear, and would brighten it. */
    private static int[] pixels(BufferedImage image) {
        int width = image.getWidth();
        ColorModel model = image.getColorModel();
        if (!hasPlainSamples(model)) {
            return image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
        }
        int[] pixels = new int[width * image.getHeight()];
        int[] samples = new int[width * model.getNumComponents()];
        for (int y = 0; y < image.getHeight(); y++) {
            image.getRaster().getPixels(0, y, width, 1, samples);
            pack(samples, model, pixels, y * width);
        }
        return pixels;
    }

    private static boolean hasPlainSamples(ColorModel model) {
        int space = model.getColorSpace().getType();
        return model instanceof ComponentColorModel
                && (space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB)
                && (model.getTransferType() == DataBuffer.TYPE_BYTE
                        || model.getTransferType() == DataBuffer.TYPE_USHORT)
                && !model.isAlphaPremultiplied();
    }

    private static void pack(int[] samples, ColorModel model, int[] pixels, int first) {
        int full = (1 << model.getComponentSize(0)) - 1;
        for (int i = 0; full != 0xFF && i < samples.length; i++) {
            samples[i] = (samples[i] * 0xFF + full / 2) / full;
        }
        int bands = model.getNumComponents();
        int step = model.getNumColorComponents() == 1 ? 0 : 1;
        boolean hasAlpha = model.hasAlpha();
        for (int at = 0, i = first; at < samples.length; at += bands, i++) {
            int alpha = hasAlpha ? samples[at + bands - 1] : 0xFF;
            pixels[i] = (alpha << 24) | (samples[at] << 16) | (samples[at + step] << 8) | samples[at + 2 * step];
        }
    }
}
