package dev.mirante.formats.image;

import dev.mirante.core.format.TextureFormat;
import dev.mirante.core.scene.Texture;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Decodes the pictures that ImageIO reads. This class names no AWT type, so finding plugins loads none. */
public final class ImageIoFormat implements TextureFormat {
    @Override
    public String name() {
        return "imageio";
    }

    @Override
    public String description() {
        return "PNG, JPEG (CMYK too), WebP, BMP and GIF";
    }

    @Override
    public List<String> labels() {
        return List.of("PNG", "JPEG", "WebP", "BMP", "GIF");
    }

    @Override
    public boolean recognizes(byte[] head) {
        String text = new String(head, StandardCharsets.ISO_8859_1);
        return text.startsWith("\u0089PNG")
                || text.startsWith("\u00ff\u00d8")
                || (text.startsWith("RIFF") && text.startsWith("WEBP", 8))
                || text.startsWith("BM")
                || text.startsWith("GIF8");
    }

    @Override
    public Size size(InputStream in) throws IOException {
        return ImageIoDecoder.size(in);
    }

    @Override
    public Texture read(InputStream in) throws IOException {
        return ImageIoDecoder.decode(in);
    }
}
