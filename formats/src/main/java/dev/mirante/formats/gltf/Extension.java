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
    ANIMATION_POINTER("KHR_animation_pointer"),
    BASIS("KHR_texture_basisu"),
    CLEARCOAT("KHR_materials_clearcoat"),
    DRACO("KHR_draco_mesh_compression"),
    EMISSIVE_STRENGTH("KHR_materials_emissive_strength"),
    INSTANCING("EXT_mesh_gpu_instancing"),
    IOR("KHR_materials_ior"),
    LIGHTS("KHR_lights_punctual"),
    MESHOPT("KHR_meshopt_compression"),
    MESHOPT_EXT("EXT_meshopt_compression"),
    QUANTIZATION("KHR_mesh_quantization"),
    SHEEN("KHR_materials_sheen"),
    SPECULAR("KHR_materials_specular"),
    SPECULAR_GLOSSINESS("KHR_materials_pbrSpecularGlossiness"),
    TEXTURE_TRANSFORM("KHR_texture_transform"),
    TRANSMISSION("KHR_materials_transmission"),
    UNLIT("KHR_materials_unlit"),
    VARIANTS("KHR_materials_variants"),
    VISIBILITY("KHR_node_visibility"),
    VOLUME("KHR_materials_volume"),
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

    /** Returns what this extension adds to an object's JSON, or the missing node. */
    JsonNode in(JsonNode owner) {
        return owner.path("extensions").path(key);
    }

    /** Refuses a file that requires what is not supported. A material can always be drawn without an extension. */
    static void check(ModelFile file, JsonNode root) {
        Set<String> lacking = unknown(root.path("extensionsRequired"));
        Set<String> undrawn = unknown(root.path("extensionsUsed"));
        undrawn.addAll(lacking);
        undrawn.removeIf(name -> !name.startsWith("KHR_materials_"));
        lacking.removeAll(undrawn);
        if (!lacking.isEmpty()) {
            throw refusal(file, lacking);
        }
        if (!undrawn.isEmpty()) {
            file.warn("its materials are drawn without " + String.join(", ", undrawn));
        }
    }

    private static Set<String> unknown(JsonNode names) {
        Set<String> unknown = new LinkedHashSet<>();
        names.forEach(name -> unknown.add(name.asText()));
        unknown.removeIf(Extension::isKnown);
        return unknown;
    }

    static boolean isKnown(String key) {
        return Arrays.stream(values()).anyMatch(extension -> extension.key.equals(key));
    }

    static FileException refusal(ModelFile file, Collection<String> lacking) {
        return file.error(
                lacking.size() == 1
                        ? "it requires the extension " + lacking.iterator().next() + ", which is not supported"
                        : "it requires the extensions " + String.join(", ", lacking) + ", which are not supported");
    }
}
