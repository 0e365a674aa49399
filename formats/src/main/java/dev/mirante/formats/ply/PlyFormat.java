package dev.mirante.formats.ply;

import dev.mirante.core.format.ModelFile;
import dev.mirante.core.format.ModelFormat;
import dev.mirante.core.scene.Scene;
import dev.mirante.formats.text.Encodings;
import dev.mirante.formats.text.Lines;
import java.io.IOException;
import java.util.List;

/** Reads PLY, the Stanford polygon format. */
public final class PlyFormat implements ModelFormat {
    @Override
    public String name() {
        return "ply";
    }

    @Override
    public String description() {
        return "PLY, text or binary: polygons, strips, edges and point clouds";
    }

    @Override
    public List<String> extensions() {
        return List.of("ply");
    }

    @Override
    public boolean recognizes(ModelFile file) {
        String text = Encodings.preview(file.head());
        return text.startsWith("ply") && text.contains("format");
    }

    @Override
    public Scene read(ModelFile file) throws IOException {
        try (Lines lines = Lines.of(file)) {
            PlyHeader header = new PlyHeader(file, lines);
            return new PlyReader(file, header, header.values()).read();
        }
    }
}
