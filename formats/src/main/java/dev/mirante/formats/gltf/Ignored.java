package dev.mirante.formats.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Warns once of the optional extensions that a file uses, that would change its picture, and that are not read. */
final class Ignored {
    /** Parts of such names. Most others hold physics, sound, metadata, or another form of what the file also has. */
    private static final List<String> VISIBLE = List.of(
            "_materials_", "_lights_", "_techniques_", "_gaussian_splatting", "_environment_", "_primitive_outline");

    private Ignored() {}

    static void report(Document document) {
        JsonNode tree = document.tree();
        Set<String> names = new LinkedHashSet<>();
        gather(tree, names);
        for (String list : List.of("scenes", "nodes", "materials")) {
            tree.path(list).forEach(member -> gather(member, names));
        }
        tree.path("meshes").forEach(mesh -> mesh.path("primitives").forEach(primitive -> gather(primitive, names)));
        // Those of Khronos for materials are reported when the file is opened.
        names.removeIf(name -> name.startsWith("KHR_materials_"));
        names.removeIf(name -> Extension.isKnown(name) || VISIBLE.stream().noneMatch(name::contains));
        if (!names.isEmpty()) {
            document.file().warn("it is drawn without " + String.join(", ", names) + ", which Mirante does not read");
        }
    }

    private static void gather(JsonNode owner, Set<String> names) {
        owner.path("extensions").fieldNames().forEachRemaining(names::add);
    }
}
