package dev.mirante.formats.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import de.javagl.jgltf.impl.v2.GlTFProperty;
import dev.mirante.core.format.FileException;
import dev.mirante.core.format.ModelFile;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** The extensions that a file may require. */
enum Extension {
    BASIS("KHR_texture_basisu"),
    DRACO("KHR_draco_mesh_compression"),
    EMISSIVE_STRENGTH("KHR_materials_emissive_strength"),
    INSTANCING("EXT_mesh_gpu_instancing"),
    LIGHTS("KHR_lights_punctual"),
    MESHOPT("KHR_meshopt_compression"),
    MESHOPT_EXT("EXT_meshopt_compression"),
    QUANTIZATION("KHR_mesh_quantization"),
    SPECULAR_GLOSSINESS("KHR_materials_pbrSpecularGlossiness"),
    TEXTURE_TRANSFORM("KHR_texture_transform"),
    UNLIT("KHR_materials_unlit"),
    VISIBILITY("KHR_node_visibility"),
    WEBP("EXT_texture_webp");

    private final String key;

    Extension(String key) {
        this.key = key;
    }

    /** Returns what this extension adds to an object, or the missing node. */
    JsonNode of(GlTFProperty owner) {
        return named(key, owner);
    }

    boolean isRequiredBy(Document document) {
        for (JsonNode name : document.tree().path("extensionsRequired")) {
            if (name.asText().equals(key)) {
                return true;
            }
        }
        return false;
    }

    static JsonNode named(String key, GlTFProperty owner) {
        Map<String, Object> all = owner.getExtensions();
        return all != null && all.get(key) instanceof JsonNode tree ? tree : MissingNode.getInstance();
    }

    static void checkRequired(ModelFile file, JsonNode required) {
        Set<String> lacking = new LinkedHashSet<>();
        required.forEach(name -> lacking.add(name.asText()));
        Arrays.stream(values()).forEach(extension -> lacking.remove(extension.key));
        if (!lacking.isEmpty()) {
            throw refusal(file, lacking);
        }
    }

    static FileException refusal(ModelFile file, Collection<String> lacking) {
        return file.error(
                lacking.size() == 1
                        ? "it requires the extension " + lacking.iterator().next() + ", which is not supported"
                        : "it requires the extensions " + String.join(", ", lacking) + ", which are not supported");
    }
}
