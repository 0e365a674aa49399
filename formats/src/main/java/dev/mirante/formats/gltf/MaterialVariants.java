package dev.mirante.formats.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import dev.mirante.core.format.FileException;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Variants;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers the materials of KHR_materials_variants. */
final class MaterialVariants {
    private final Document document;
    private final Materials materials;
    private final List<Part> plain = new ArrayList<>();
    private final Map<String, List<Part>> byName = new LinkedHashMap<>();
    private final List<List<Part>> byNumber = new ArrayList<>();

    MaterialVariants(Document document, Materials materials) {
        this.document = document;
        this.materials = materials;
        for (JsonNode variant : Extension.VARIANTS.of(document.gltf()).path("variants")) {
            String name = variant.path("name").asText(Integer.toString(byNumber.size()));
            byNumber.add(byName.computeIfAbsent(name, key -> new ArrayList<>()));
        }
    }

    /** Takes note of the other materials of a part, which was made of a primitive. */
    void add(Part part, MeshPrimitive source) {
        JsonNode mappings = Extension.VARIANTS.of(source).path("mappings");
        if (!mappings.isEmpty()) {
            plain.add(part);
        }
        for (JsonNode mapping : mappings) {
            int material = mapping.path("material").asInt(-1);
            try {
                if (!materials.uvSets(material).equals(materials.uvSets(source.getMaterial()))) {
                    document.file()
                            .warn("material " + material + " of a variant needs other sets of texture"
                                    + " coordinates than the material that it replaces, so its maps are misplaced");
                }
                Part other = new Part(
                        part.mesh(), materials.get(material, part.mesh().has(Mesh.Attribute.COLOR)));
                for (JsonNode number : mapping.path("variants")) {
                    document.get(byNumber, number.asInt(-1), "variant").add(other);
                }
            } catch (FileException e) {
                document.file().warn("a variant's material is left out: " + e.reason());
            }
        }
    }

    /** Each top node keeps the variants, so that they go wherever it is moved. */
    void giveTo(Scene scene) {
        if (!byName.isEmpty()) {
            Variants variants = Variants.of(plain, byName);
            for (Node root : scene.roots()) {
                root.add(variants);
            }
        }
    }
}
