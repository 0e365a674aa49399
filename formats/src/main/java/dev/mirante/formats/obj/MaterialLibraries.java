package dev.mirante.formats.obj;

import dev.mirante.core.format.FileException;
import dev.mirante.core.format.ModelFile;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.formats.image.Textures;
import dev.mirante.formats.mesh.VertexColors;
import dev.mirante.formats.text.Line;
import dev.mirante.formats.text.Lines;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The MTL files of one model. Nothing that is wrong with them keeps the model from drawing. */
final class MaterialLibraries {
    private static final double NEARLY_WHITE = 0.8;

    private final ModelFile model;
    private final Textures textures = new Textures();
    private final Set<Path> seen = new HashSet<>();
    private final Map<String, MtlMaterial> byName = new HashMap<>();
    private final Map<String, MtlMaterial> byLowerCaseName = new HashMap<>();
    private boolean incomplete;

    MaterialLibraries(ModelFile model) {
        this.model = model;
    }

    /** Reads what follows {@code mtllib}: one name, which may hold spaces, or several. */
    void add(String names) {
        String lowerCase = names.toLowerCase(Locale.ROOT);
        boolean several = lowerCase.indexOf(".mtl") != lowerCase.lastIndexOf(".mtl");
        for (String name : several ? names.split("(?i)(?<=\\.mtl\"?)\\s+", -1) : new String[] {names}) {
            try {
                read(model.resolve(MtlMap.unquoted(name)));
            } catch (IOException e) {
                missing(name, FileException.of(model.path(), e));
            } catch (FileException e) {
                missing(name, e);
            }
        }
    }

    Material material(String name, Mesh mesh) {
        MtlMaterial found = byName.getOrDefault(name, byLowerCaseName.get(name.toLowerCase(Locale.ROOT)));
        if (found != null) {
            Material material = found.toMaterial(textures);
            return vanishesOnWhite(material, mesh) ? VertexColors.defaultMaterial(mesh) : material;
        }
        // Blender writes "(null)" or "None" for no material. A missing or empty library gets only one warning.
        if (!incomplete && !name.isEmpty() && !name.equals("(null)") && !name.equals("None")) {
            incomplete = byName.isEmpty();
            model.warn("material " + Line.quote(name) + " is not defined" + (incomplete ? ", nor is any other" : ""));
        }
        return VertexColors.defaultMaterial(mesh);
    }

    /** Plain white is meant for lit faces. Lines and points are not lit, and would not show on the usual background. */
    private static boolean vanishesOnWhite(Material material, Mesh mesh) {
        Color color = material.baseColor();
        return mesh.primitive() != Mesh.Primitive.TRIANGLES
                && material.map(Material.Slot.BASE_COLOR).isEmpty()
                && Math.min(color.red(), Math.min(color.green(), color.blue())) > NEARLY_WHITE;
    }

    private void missing(String name, FileException cause) {
        incomplete = true;
        model.warn("material library '" + name + "': " + cause.reason());
    }

    private void read(ModelFile library) throws IOException {
        if (!seen.add(library.path().toRealPath())) {
            return;
        }
        try (Lines lines = Lines.continuedByBackslash(library)) {
            Line line = lines.line();
            MtlMaterial current = new MtlMaterial(library);
            boolean warned = false;
            while (lines.next()) {
                try {
                    if (line.take("newmtl")) {
                        current = define(line.rest(), library);
                    } else {
                        current.read(line);
                    }
                } catch (FileException e) {
                    if (!warned) {
                        model.warn("material library '" + library.path().getFileName() + "': " + e.reason());
                    }
                    warned = true;
                }
            }
        }
    }

    private MtlMaterial define(String name, ModelFile library) {
        MtlMaterial material = new MtlMaterial(library);
        byName.put(name, material);
        byLowerCaseName.put(name.toLowerCase(Locale.ROOT), material);
        return material;
    }
}
