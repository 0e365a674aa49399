package dev.mirante.formats.threemf;

import dev.mirante.camera.UpAxis;
import dev.mirante.core.format.ModelFile;
import dev.mirante.core.format.ModelFormat;
import dev.mirante.core.scene.Scene;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** Reads 3MF. Coordinates stay as stored, and the scene is told their unit. */
public final class ThreeMfFormat implements ModelFormat {
    @Override
    public String name() {
        return "3mf";
    }

    @Override
    public String description() {
        return "3MF, with components, colours and textures, and slicers' projects";
    }

    @Override
    public List<String> extensions() {
        return List.of("3mf");
    }

    @Override
    public UpAxis up() {
        return UpAxis.Z;
    }

    /** Many other kinds of file are zips too, so its own name or that of an early member must tell. */
    @Override
    public boolean recognizes(ModelFile file) {
        String head = new String(file.head(), StandardCharsets.ISO_8859_1);
        boolean named = file.path().toString().toLowerCase(Locale.ROOT).endsWith(".3mf");
        return head.startsWith("PK\3\4") && (named || (head.contains("3D/") && head.contains(".model")));
    }

    @Override
    public Scene read(ModelFile file) throws IOException {
        return new Build(new Archive(file)).toScene();
    }
}
