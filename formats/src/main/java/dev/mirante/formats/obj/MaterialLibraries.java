package dev.mirante.formats.obj;

import dev.mirante.core.format.FileException;
import dev.mirante.core.format.ModelFile;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.work.Cancellation;
import dev.mirante.formats.mesh.VertexColors;
import dev.mirante.formats.text.FileName;
import dev.mirante.formats.text.Line;
import dev.mirante.formats.text.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The MTL files of one model. Of two that define a material, the first wins. Nothing that is wrong with them keeps the
 * model from drawing.
 */
final class MaterialLibraries {
    private static final double NEARLY_WHITE = 0.8;

    private final ModelFile model;
    private final MtlTextures textures = new MtlTextures();
    private final List<ModelFile> seen = new ArrayList<>();
    private final Set<String> missing = new LinkedHashSet<>();
    private final Map<String, MtlMaterial> byName = new HashMap<>();
    /** By each reading of the name, in lower case. */
    private final Map<String, MtlMaterial> byLooseName = new HashMap<>();

    private boolean incomplete;

    MaterialLibraries(ModelFile model) {
        this.model = model;
    }

    /** Reads what follows {@code mtllib}: one name, which may hold spaces, or several. */
    void add(Line line) {
        List<String[]> readings =
                line.restInEachEncoding().stream().map(MaterialLibraries::split).toList();
        for (int i = 0; i < readings.get(0).length; i++) {
            List<String> names = new ArrayList<>();
            for (String[] reading : readings) {
                names.add(FileName.unquoted(reading[Math.min(i, reading.length - 1)]));
            }
            String name = new FileName(names).from(model);
            try {
                read(model.resolve(name));
            } catch (FileException e) {
                missing.add("material library '" + name + "': " + e.reason());
            }
        }
    }

    /** Takes the names of the materials in use, when the model is read. No texture is decoded until all are counted. */
    void prepare(Collection<String> used) {
        String substitute = substitute(used);
        if (missing.isEmpty() && substitute != null) {
            model.warn("material library '" + substitute + "' is used, though the model does not name it");
        }
        missing.forEach(fault -> model.warn(fault + (substitute == null ? "" : "; '" + substitute + "' is used")));
        incomplete = !missing.isEmpty() && substitute == null;
        for (String name : used) {
            MtlMaterial material = find(name);
            if (material != null) {
                material.expectTextures();
            }
        }
    }

    Material material(String name, Mesh mesh) {
        MtlMaterial found = find(name);
        if (found != null) {
            Material material = found.toMaterial(textures);
            return vanishesOnWhite(material, mesh) ? VertexColors.defaultMaterial(mesh) : material;
        }
        // A missing or empty library gets only one warning.
        if (!incomplete && !meansNone(name)) {
            incomplete = byName.isEmpty();
            model.warn("material " + Line.quote(name) + " is not defined" + (incomplete ? ", nor is any other" : ""));
        }
        return VertexColors.defaultMaterial(mesh);
    }

    private static String[] split(String names) {
        String lowerCase = names.toLowerCase(Locale.ROOT);
        boolean several = lowerCase.indexOf(".mtl") != lowerCase.lastIndexOf(".mtl");
        return several ? names.split("(?i)(?<=\\.mtl\"?)\\s+", -1) : new String[] {names};
    }

    /** People rename a model and its library, but not the line between them. Returns the library, if it helped. */
    private @Nullable String substitute(Collection<String> used) {
        List<String> lacking = used.stream()
                .filter(name -> !meansNone(name) && find(name) == null)
                .toList();
        if (lacking.isEmpty()) {
            return null;
        }
        String namesake = model.baseName() + ".mtl";
        try {
            read(model.resolve(namesake));
        } catch (FileException absent) {
            return null;
        }
        return lacking.stream().anyMatch(name -> find(name) != null) ? namesake : null;
    }

    private @Nullable MtlMaterial find(String name) {
        return byName.getOrDefault(name, byLooseName.get(name.toLowerCase(Locale.ROOT)));
    }

    /** Blender writes "(null)" or "None" for no material. */
    private static boolean meansNone(String name) {
        return name.isEmpty() || name.equals("(null)") || name.equals("None");
    }

    /** Plain white is meant for lit faces. Lines and points are not lit, and would not show on the usual background. */
    private static boolean vanishesOnWhite(Material material, Mesh mesh) {
        Color color = material.baseColor();
        return mesh.primitive() != Mesh.Primitive.TRIANGLES
                && material.map(Material.Slot.BASE_COLOR).isEmpty()
                && Math.min(color.red(), Math.min(color.green(), color.blue())) > NEARLY_WHITE;
    }

    private void read(ModelFile library) {
        Cancellation.check();
        if (seen.stream().anyMatch(library::isSameAs)) {
            return;
        }
        seen.add(library);
        try (Lines lines = Lines.continuedByBackslash(library)) {
            Line line = lines.line();
            MtlMaterial current = new MtlMaterial(library, "");
            boolean warned = false;
            while (lines.next()) {
                try {
                    if (line.take("newmtl")) {
                        current = define(line.restInEachEncoding(), library);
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
        } catch (IOException e) {
            throw FileException.of(library.path(), e);
        }
    }

    private MtlMaterial define(List<String> readings, ModelFile library) {
        MtlMaterial material = new MtlMaterial(library, readings.get(0));
        byName.merge(readings.get(0), material, MtlMaterial::orLater);
        readings.forEach(name -> byLooseName.merge(name.toLowerCase(Locale.ROOT), material, MtlMaterial::orLater));
        return material;
    }
}
