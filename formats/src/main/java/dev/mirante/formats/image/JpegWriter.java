package dev.mirante.formats.image;

import dev.mirante.core.render.Frame;
import dev.mirante.core.spi.Srgb;
import dev.mirante.formats.mesh.Limit;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes a frame through ImageIO. It stands apart from its plugin, so that finding plugins loads no AWT class. */
final class JpegWriter {
    private static final float QUALITY = 0.92f;
    private static final int WHITE = 0xFFFFFFFF;
    private static final String METADATA = "javax_imageio_jpeg_image_1.0";

    private JpegWriter() {}

    static void write(Frame frame, OutputStream out) throws IOException {
        BufferedImage image = overWhite(frame);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageWriteParam settings = writer.getDefaultWriteParam();
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionQuality(QUALITY);
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
            keepAllChroma(metadata);
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image, null, metadata), settings);
        } finally {
            writer.dispose();
        }
    }

    private static BufferedImage overWhite(Frame frame) {
        BufferedImage image = new BufferedImage(frame.width(), frame.height(), BufferedImage.TYPE_INT_RGB);
        int[] flat = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        int[] pixels = frame.pixels();
        for (int i = 0; i < flat.length; i++) {
            Limit.checkTime(i);
            int alpha = pixels[i] >>> 24;
            flat[i] = alpha == 0xFF ? pixels[i] : Srgb.over(pixels[i], alpha / 255f, WHITE);
        }
        return image;
    }

    /** Halving the colour's resolution, as photographs can afford, would smear thin lines and sharp edges. */
    private static void keepAllChroma(IIOMetadata metadata) throws IOException {
        IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree(METADATA);
        IIOMetadataNode luma =
                (IIOMetadataNode) tree.getElementsByTagName("componentSpec").item(0);
        luma.setAttribute("HsamplingFactor", "1");
        luma.setAttribute("VsamplingFactor", "1");
        metadata.setFromTree(METADATA, tree);
    }
}
