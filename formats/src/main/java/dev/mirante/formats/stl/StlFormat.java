package dev.mirante.formats.stl;

import dev.mirante.camera.UpAxis;
import dev.mirante.core.format.ModelFile;
import dev.mirante.core.format.ModelFormat;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.work.Cancellation;
import dev.mirante.formats.mesh.Geometry;
import dev.mirante.formats.text.Encodings;
import dev.mirante.formats.text.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads STL. Its facet normals are often wrong or zero, so normals are made from the vertices instead. */
public final class StlFormat implements ModelFormat {
    @Override
    public String name() {
        return "stl";
    }

    @Override
    public String description() {
        return "STL, text or binary, with a node for each solid";
    }

    @Override
    public List<String> extensions() {
        return List.of("stl");
    }

    @Override
    public UpAxis up() {
        return UpAxis.Z;
    }

    @Override
    public boolean recognizes(ModelFile file) {
        return BinaryStl.fits(file) || Encodings.preview(file.head()).startsWith("solid");
    }

    @Override
    public Scene read(ModelFile file) throws IOException {
        Geometry geometry = new Geometry(file);
        List<String> names = List.of(file.baseName());
        Material material = Material.DEFAULT;
        if (isText(file)) {
            try (Lines lines = Lines.of(file)) {
                names = new TextStl(file, lines, geometry).read();
            }
        } else {
            material = BinaryStl.read(file, geometry);
        }
        List<List<Mesh>> solids = geometry.toMeshes();
        Scene scene = new Scene();
        for (int solid = 0; solid < names.size(); solid++) {
            Cancellation.check();
            List<Part> parts = new ArrayList<>();
            for (Mesh mesh : solids.get(solid)) {
                parts.add(geometry.dress(mesh, material));
            }
            if (!parts.isEmpty()) {
                scene.add(new Node(names.get(solid)).setParts(parts));
            }
        }
        return scene;
    }

    /** Binary files begin with "solid" too, but their counts and floats hold bytes that text does not. */
    private static boolean isText(ModelFile file) {
        String text = Encodings.preview(file.head());
        if (BinaryStl.fitsExactly(file)) {
            return false;
        }
        if (text.contains("endfacet") || text.contains("\nendsolid")) {
            return true;
        }
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '\t') {
                return false;
            }
        }
        return true;
    }
}
