package dev.mirante.ktx;

import dev.mirante.core.scene.Texture;
import dev.mirante.core.work.Cancellation;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.ktx.KTX;
import org.lwjgl.util.ktx.ktxTexture2;

/** Has libktx inflate a checked file, and turn UASTC into pixels. */
final class Transcoder {
    /** libktx fills its tables, with no lock, when it first transcodes. */
    private static final Object FIRST_USE = new Object();

    private static volatile boolean warm;

    private Transcoder() {}

    static Texture decode(ByteBuffer file, KtxHeader header) throws IOException {
        if (warm) {
            return transcode(file, header);
        }
        synchronized (FIRST_USE) {
            // By default LWJGL uses sun.misc.Unsafe, of which Java then warns.
            if (Configuration.MEMORY_BACKEND.get() == null && Runtime.version().feature() >= 25) {
                Configuration.MEMORY_BACKEND.set("ffm");
            }
            Texture texture = transcode(file, header);
            warm |= header.channels() == 0;
            return texture;
        }
    }

    private static Texture transcode(ByteBuffer file, KtxHeader header) throws IOException {
        Cancellation.check();
        ByteBuffer copy = MemoryUtil.memAlloc(file.limit());
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer made = stack.callocPointer(1);
            check(KTX.ktxTexture2_CreateFromMemory(
                    copy.put(file).flip(), KTX.KTX_TEXTURE_CREATE_LOAD_IMAGE_DATA_BIT, made));
            ktxTexture2 texture = ktxTexture2.create(made.get(0));
            try {
                if (header.channels() == 0) {
                    Cancellation.check();
                    check(KTX.ktxTexture2_TranscodeBasis(texture, KTX.KTX_TTF_RGBA32, 0));
                }
                return toTexture(texture.pData(), header);
            } finally {
                KTX.ktxTexture2_Destroy(texture);
            }
        } finally {
            MemoryUtil.memFree(copy);
        }
    }

    private static void check(int code) throws IOException {
        if (code != KTX.KTX_SUCCESS) {
            throw KtxHeader.damaged("libktx says: " + KTX.ktxErrorString(code));
        }
    }

    private static Texture toTexture(ByteBuffer data, KtxHeader header) {
        int channels = header.channels() == 0 ? 4 : header.channels();
        int[] pixels = new int[header.width() * header.height()];
        for (int i = 0; i < pixels.length; i++) {
            if (i % header.width() == 0) {
                Cancellation.check();
            }
            int rgb = (data.get() & 0xFF) << 16 | (data.get() & 0xFF) << 8 | (data.get() & 0xFF);
            pixels[i] = (channels == 4 ? data.get() : 0xFF) << 24 | rgb;
        }
        return Texture.wrap(header.width(), header.height(), pixels);
    }
}
