package dev.mirante.ktx;

import dev.mirante.core.scene.Texture;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Decodes ETC1S in BasisLZ, as the KTX specification describes it. This is done in Java, since libktx's decoder takes
 * the whole process down on some damaged data.
 */
final class Etc1s {
    /** The data that all levels share is a header, the places of each level's slices, and then the sections. */
    private static final int HEADER = 20;

    private static final int LEVEL_ENTRY = 20;

    private Etc1s() {}

    static Texture decode(KtxHeader header, ByteBuffer shared, ByteBuffer level) throws IOException {
        ByteBuffer start = FirstLevel.part(shared, 0, HEADER + LEVEL_ENTRY);
        long at = HEADER + (long) LEVEL_ENTRY * header.levels();
        ByteBuffer palettes = FirstLevel.part(shared, at, start.getInt(4));
        ByteBuffer patterns = FirstLevel.part(shared, at + palettes.limit(), start.getInt(8));
        ByteBuffer tables = FirstLevel.part(shared, at + palettes.limit() + patterns.limit(), start.getInt(12));
        ByteBuffer colors = FirstLevel.part(level, start.getInt(HEADER + 4), start.getInt(HEADER + 8));
        ByteBuffer alphas = FirstLevel.part(level, start.getInt(HEADER + 12), start.getInt(HEADER + 16));
        Codebooks books = new Codebooks(start.getChar(0), palettes, start.getChar(2), patterns);
        int[] pixels = new int[header.width() * header.height()];
        new Slice(books, tables, colors).decode(pixels, header.width(), false);
        if (alphas.hasRemaining()) {
            new Slice(books, tables, alphas).decode(pixels, header.width(), true);
        }
        return Texture.wrap(header.width(), header.height(), pixels);
    }
}
