package dev.mirante.ktx;

import dev.mirante.core.format.TextureFormat;
import dev.mirante.core.scene.Texture;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Decodes KTX2. This class names no type of LWJGL, so native code is loaded only when a picture needs it. */
public final class KtxFormat implements TextureFormat {
    @Override
    public String name() {
        return "ktx2";
    }

    @Override
    public String description() {
        return "KTX2 in Basis Universal (ETC1S or UASTC), or with plain bytes of RGB or RGBA";
    }

    @Override
    public List<String> labels() {
        return List.of("KTX2");
    }

    @Override
    public boolean recognizes(byte[] head) {
        return KtxHeader.startsIn(head);
    }

    @Override
    public Size size(InputStream in) throws IOException {
        KtxHeader header = KtxHeader.read(in.readNBytes(KtxHeader.SIZE));
        return new Size(header.width(), header.height());
    }

    @Override
    public Texture read(InputStream in) throws IOException {
        in.mark(KtxHeader.SIZE);
        KtxHeader header = KtxHeader.read(in.readNBytes(KtxHeader.SIZE));
        in.reset();
        byte[] file = in.readNBytes(header.mostFileBytes());
        return new FirstLevel(header, file).decode();
    }
}
