package dev.mirante.formats.obj;

import dev.mirante.core.format.ModelFile;
import dev.mirante.core.format.ModelFormat;
import dev.mirante.core.scene.Scene;
import dev.mirante.formats.text.Encodings;
import dev.mirante.formats.text.Lines;
import java.io.IOException;
import java.util.List;
import java.util.StringTokenizer;

/** Reads Wavefront OBJ. */
public final class ObjFormat implements ModelFormat {
    private static final List<String> OPENINGS = List.of("v", "vt", "vn", "o", "g", "s", "mtllib", "usemtl");

    @Override
    public String name() {
        return "obj";
    }

    @Override
    public String description() {
        return "Wavefront OBJ with MTL materials: polygons, lines and points";
    }

    @Override
    public List<String> extensions() {
        return List.of("obj");
    }

    /** OBJ has no signature, so this goes by the first statement. */
    @Override
    public boolean recognizes(ModelFile file) {
        StringTokenizer lines = new StringTokenizer(Encodings.preview(file.head()), "\r\n");
        while (lines.hasMoreTokens()) {
            StringTokenizer words = new StringTokenizer(lines.nextToken());
            String first = words.hasMoreTokens() ? words.nextToken() : "#";
            if (!first.startsWith("#")) {
                return OPENINGS.contains(first);
            }
        }
        return false;
    }

    @Override
    public Scene read(ModelFile file) throws IOException {
        try (Lines lines = Lines.continuedByBackslash(file)) {
            return new ObjReader(file, lines).read();
        }
    }
}
