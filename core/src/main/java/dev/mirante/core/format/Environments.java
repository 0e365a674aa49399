package dev.mirante.core.format;

import dev.mirante.core.rgbe.RgbeDecoder;
import dev.mirante.core.rgbe.RgbeHeader;
import dev.mirante.core.scene.Environment;
import dev.mirante.core.scene.Texture;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Reads an environment from a Radiance picture, or from any that a texture can be read from. */
final class Environments {
    /** Three floats, as they are decoded and again as the environment keeps them. */
    private static final int BYTES_PER_PIXEL = 24;

    private static final long MOST_PIXELS = (Integer.MAX_VALUE - 8) / 3;

    private Environments() {}

    static Environment read(ModelFile file) throws IOException {
        String head = new String(file.head(), StandardCharsets.ISO_8859_1);
        if (head.startsWith("v/1\u0001")) {
            throw file.error("OpenEXR is written but not read: convert it to Radiance's .hdr");
        }
        if (head.startsWith("#?")) {
            return radiance(file);
        }
        Texture picture;
        try {
            picture = file.asTexture();
        } catch (IOException e) {
            boolean misnamed = Formats.extension(file.path()).equals("hdr");
            throw misnamed ? new IOException("it is not a Radiance picture, which begins with '#?'", e) : e;
        }
        checkMemory(file, picture.width(), picture.height());
        return Environment.of(picture);
    }

    private static Environment radiance(ModelFile file) throws IOException {
        try (InputStream in = new BufferedInputStream(file.open())) {
            RgbeHeader header = RgbeHeader.read(in);
            file.expectTexture(header.width(), header.height());
            checkMemory(file, header.width(), header.height());
            return Environment.of(header.width(), header.height(), new RgbeDecoder(in, header).decode());
        }
    }

    private static void checkMemory(ModelFile file, int width, int height) {
        long pixels = (long) width * height;
        String what = "an environment of " + width + "x" + height;
        if (pixels > MOST_PIXELS) {
            throw file.error(what + " is past the limit of " + MOST_PIXELS + " pixels");
        }
        long heap = Runtime.getRuntime().maxMemory();
        if (BYTES_PER_PIXEL * pixels > heap) {
            throw file.error(what + " would take " + ((BYTES_PER_PIXEL * pixels) >> 20) + " MB, but Java has "
                    + (heap >> 20) + " MB of memory: raise its -Xmx, or use a smaller picture");
        }
    }
}
