package dev.mirante.formats.image;

import dev.mirante.core.format.TextureFormat;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.work.Cancellation;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes a picture through ImageIO, and does what ImageIO gets wrong: inks, and the clear level of narrow greys. */
final class ImageIoDecoder {
    /** A host may have installed other decoders, and some of those (SVG's) can open addresses. */
    private static final Set<String> FORMATS = Set.of("png", "jpeg", "jpg", "webp", "bmp", "gif");

    private static final String PNG_METADATA = "javax_imageio_png_1.0";

    private ImageIoDecoder() {}

    private interface Step<T> {
        T apply(ImageReader reader, JpegSegments jpeg) throws IOException;
    }

    static TextureFormat.Size size(InputStream in) throws IOException {
        return withReader(in, (reader, jpeg) -> new TextureFormat.Size(reader.getWidth(0), reader.getHeight(0)));
    }

    static Texture decode(InputStream in) throws IOException {
        return withReader(in, (reader, jpeg) -> {
            RowChecks.addTo(reader);
            if (jpeg.isCmyk()) {
                return Pixels.ofInks(reader.readRaster(0, null), jpeg.isTransformed());
            }
            if (reader.getFormatName().equalsIgnoreCase("webp")) {
                ImageReadParam checked = reader.getDefaultReadParam();
                ColorModel colors = reader.getImageTypes(0).next().getColorModel();
                checked.setDestination(CheckedImage.of(colors, reader.getWidth(0), reader.getHeight(0)));
                return Pixels.of(reader.read(0, checked));
            }
            int key = clearGray(reader);
            return key < 0 ? Pixels.of(reader.read(0)) : keyedGray(reader, key);
        });
    }

    private static <T> T withReader(InputStream in, Step<T> step) throws IOException {
        JpegSegments jpeg = new JpegSegments(in);
        // ImageIO's own choice of stream would go through a temporary file.
        try (ImageInputStream stream = checked(jpeg.stripped())) {
            ImageReader reader = readerFor(stream);
            try {
                reader.setInput(stream, false, true);
                return step.apply(reader, jpeg);
            } catch (IOException e) {
                // ImageIO wraps a lack of memory, which is no fault of the picture.
                if (e.getCause() instanceof OutOfMemoryError lack) {
                    throw lack;
                }
                throw e;
            } finally {
                reader.dispose();
            }
        }
    }

    /** The WebP decoder goes back for the last bytes at every pixel that follows them. */
    private static ImageInputStream checked(InputStream in) {
        return new MemoryCacheImageInputStream(in) {
            @Override
            public void seek(long position) throws IOException {
                Cancellation.check();
                super.seek(position);
            }
        };
    }

    private static ImageReader readerFor(ImageInputStream stream) throws IOException {
        for (Iterator<ImageReader> readers = ImageIO.getImageReaders(stream); readers.hasNext(); ) {
            ImageReader reader = readers.next();
            if (FORMATS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
                return reader;
            }
        }
        throw new IOException("the picture is damaged");
    }

    /** Returns the level that is clear in a grey PNG, or else -1. */
    private static int clearGray(ImageReader reader) throws IOException {
        if (!reader.getFormatName().equalsIgnoreCase("png")) {
            return -1;
        }
        IIOMetadataNode tree = (IIOMetadataNode) reader.getImageMetadata(0).getAsTree(PNG_METADATA);
        return tree.getElementsByTagName("tRNS_Grayscale").item(0) instanceof IIOMetadataNode key
                ? Integer.parseInt(key.getAttribute("gray"))
                : -1;
    }

    /** Left to itself, ImageIO widens the levels to 8 bits and then compares them with the key that it did not widen. */
    private static Texture keyedGray(ImageReader reader, int key) throws IOException {
        ImageReadParam asStored = reader.getDefaultReadParam();
        asStored.setDestinationType(reader.getRawImageType(0));
        Raster levels = reader.read(0, asStored).getRaster();
        int full = (1 << levels.getSampleModel().getSampleSize(0)) - 1;
        return Pixels.ofKeyedGray(levels, full, key & full);
    }
}
