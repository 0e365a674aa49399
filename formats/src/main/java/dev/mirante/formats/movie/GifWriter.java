package dev.mirante.formats.movie;

import dev.mirante.core.render.Frame;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes frames one by one as a GIF that loops for ever. */
final class GifWriter implements AutoCloseable {
    private static final String FORMAT = "javax_imageio_gif_image_1.0";
    private static final byte[] LOOP_FOR_EVER = {1, 0, 0};

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageWriteParam settings = writer.getDefaultWriteParam();
    private final ImageOutputStream stream;
    private final Palette palette;
    private final int framesPerSecond;
    private int written;

    GifWriter(OutputStream out, Palette palette, int framesPerSecond) throws IOException {
        this.stream = new MemoryCacheImageOutputStream(out);
        this.palette = palette;
        this.framesPerSecond = framesPerSecond;
        settings.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        writer.setOutput(stream);
        writer.prepareWriteSequence(null);
    }

    void add(Frame frame) {
        try {
            BufferedImage image = palette.apply(frame);
            writer.writeToSequence(new IIOImage(image, null, metadata(image)), settings);
            stream.flush();
            written++;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private IIOMetadata metadata(BufferedImage image) throws IOException {
        // Each delay ends at the hundredth nearest to its true time, so that rounding does not add up.
        long delay =
                Math.round(100.0 * (written + 1) / framesPerSecond) - Math.round(100.0 * written / framesPerSecond);
        IIOMetadataNode root = new IIOMetadataNode(FORMAT);
        root.appendChild(node(
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        palette.isTransparent() ? "restoreToBackgroundColor" : "none",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        palette.isTransparent() ? "TRUE" : "FALSE",
                        "transparentColorIndex",
                        "0",
                        "delayTime",
                        Long.toString(delay))));
        if (written == 0) {
            IIOMetadataNode loop =
                    node("ApplicationExtension", Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
            loop.setUserObject(LOOP_FOR_EVER.clone());
            root.appendChild(node("ApplicationExtensions", Map.of())).appendChild(loop);
        }
        // ImageTypeSpecifier's factory would swap the image's palette for the standard one.
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
        metadata.mergeTree(FORMAT, root);
        return metadata;
    }

    private static IIOMetadataNode node(String name, Map<String, String> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach(node::setAttribute);
        return node;
    }

    @Override
    public void close() throws IOException {
        try (stream) {
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }
}
