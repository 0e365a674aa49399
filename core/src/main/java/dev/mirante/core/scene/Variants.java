package dev.mirante.core.scene;

import dev.mirante.core.mesh.MeshArrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Named sets of other materials for a model's meshes, such as the fabrics of a chair. They are immutable. {@link
 * Scene#setVariant} chooses one.
 */
public final class Variants {
    private final Map<Mesh, Material> plain;
    private final Map<String, Map<Mesh, Material>> byName = new LinkedHashMap<>();

    private Variants(List<Part> plain, Map<String, List<Part>> variants) {
        this.plain = byMesh(plain);
        variants.forEach((name, parts) -> byName.put(name, byMesh(parts)));
    }

    /**
     * Returns some variants, in the map's order.
     *
     * @param plain every mesh that a variant changes, in the material that it has otherwise
     * @param variants for each name, the meshes that it changes, in their new materials
     */
    public static Variants of(List<Part> plain, Map<String, List<Part>> variants) {
        return new Variants(plain, variants);
    }

    private static Map<Mesh, Material> byMesh(List<Part> parts) {
        Map<Mesh, Material> materials = new HashMap<>();
        parts.forEach(part -> materials.put(MeshArrays.bindMesh(part.mesh()), part.material()));
        return materials;
    }

    static List<String> namesUnder(Node top) {
        return under(top).stream()
                .flatMap(variants -> variants.byName.keySet().stream())
                .distinct()
                .toList();
    }

    private static List<Variants> under(Node top) {
        return Attachment.listUnder(top, Variants.class).stream().distinct().toList();
    }

    /** Dresses a tree in a variant, or in none. Models within it that lack the name stay as they are. */
    static void choose(Node top, @Nullable String name) {
        List<String> names = namesUnder(top);
        if (name != null && !names.contains(name)) {
            throw new IllegalArgumentException("there is no variant '" + name + "': the model has "
                    + (names.isEmpty() ? "none" : "'" + String.join("', '", names) + "'"));
        }
        Map<Mesh, Material> chosen = new HashMap<>();
        for (Variants variants : under(top)) {
            if (name == null || variants.byName.containsKey(name)) {
                chosen.putAll(variants.plain);
                chosen.putAll(variants.byName.getOrDefault(name, Map.of()));
            }
        }
        for (Node node : top.nodes()) {
            List<Part> parts = node.parts().stream()
                    .map(part -> new Part(
                            part.mesh(), chosen.getOrDefault(MeshArrays.bindMesh(part.mesh()), part.material())))
                    .toList();
            if (!parts.equals(node.parts())) {
                node.setParts(parts);
            }
        }
    }
}
