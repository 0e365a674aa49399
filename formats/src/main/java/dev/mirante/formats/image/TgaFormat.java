package dev.mirante.formats.image;

import dev.mirante.core.format.TextureFormat;
import dev.mirante.core.scene.Texture;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Decodes Truevision TGA. */
public final class TgaFormat implements TextureFormat {
    @Override
    public String name() {
        return "tga";
    }

    @Override
    public String description() {
        return "TGA in colour, grey or a palette, with or without alpha and run lengths";
    }

    @Override
    public List<String> labels() {
        return List.of("TGA");
    }

    /** TGA has no signature, so this goes by whether the header makes sense. */
    @Override
    public boolean recognizes(byte[] head) {
        return head.length >= TgaHeader.SIZE && TgaHeader.of(head).makesSense();
    }

    @Override
    public Size size(InputStream in) throws IOException {
        TgaHeader header = TgaHeader.read(in);
        return new Size(header.width(), header.height());
    }

    @Override
    public Texture read(InputStream in) throws IOException {
        return new TgaDecoder(TgaHeader.read(in), in).decode();
    }
}
