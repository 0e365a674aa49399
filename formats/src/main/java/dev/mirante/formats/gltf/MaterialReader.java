package dev.mirante.formats.gltf;

import static dev.mirante.formats.gltf.Document.clamp;
import static dev.mirante.formats.gltf.Document.fraction;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.impl.v2.MaterialPbrMetallicRoughness;
import de.javagl.jgltf.impl.v2.TextureInfo;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Material.AlphaMode;
import dev.mirante.core.scene.Material.Slot;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.core.shading.Property;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one material. */
final class MaterialReader {
    private static final double LARGEST_FACTOR = 1e6;

    private final Document document;
    private final TextureMaps maps;
    private final de.javagl.jgltf.impl.v2.Material source;
    private final String name;
    private final MaterialPbrMetallicRoughness pbr;
    private final JsonNode glossy;
    private final boolean unlit;
    private final Layers layers;

    /** A specular-glossiness material's two textures are in the slots that they will be converted for. */
    private final Map<Slot, TextureInfo> references = new EnumMap<>(Slot.class);

    private final Map<Slot, Texture> textures = new EnumMap<>(Slot.class);
    private final Map<Property, TextureInfo> layerReferences = new EnumMap<>(Property.class);

    MaterialReader(Document document, TextureMaps maps, de.javagl.jgltf.impl.v2.Material source, String name) {
        this.document = document;
        this.maps = maps;
        this.source = source;
        this.name = name;
        pbr = Objects.requireNonNullElseGet(source.getPbrMetallicRoughness(), MaterialPbrMetallicRoughness::new);
        glossy = Extension.SPECULAR_GLOSSINESS.of(source);
        unlit = Extension.UNLIT.of(source).isObject();
        refer(references, Slot.BASE_COLOR, isGlossy() ? glossyReference("diffuseTexture") : pbr.getBaseColorTexture());
        if (!unlit) {
            refer(
                    references,
                    Slot.METALLIC_ROUGHNESS,
                    isGlossy() ? glossyReference("specularGlossinessTexture") : pbr.getMetallicRoughnessTexture());
            refer(references, Slot.NORMAL, source.getNormalTexture());
            refer(references, Slot.OCCLUSION, source.getOcclusionTexture());
            refer(references, Slot.EMISSIVE, source.getEmissiveTexture());
        }
        layers = new Layers(source);
        // The layers' extensions exclude unlit and specular-glossiness materials.
        if (!unlit && !isGlossy()) {
            layers.textures()
                    .forEach((property, tree) ->
                            refer(layerReferences, property, bind(tree, "texture in an extension")));
        }
    }

    private boolean isGlossy() {
        return !unlit && glossy.isObject();
    }

    private @Nullable TextureInfo glossyReference(String member) {
        JsonNode tree = glossy.path(member);
        return tree.isObject() ? bind(tree, member) : null;
    }

    private TextureInfo bind(JsonNode reference, String member) {
        return Json.bind(document.file(), reference, TextureInfo.class, name + "'s " + member);
    }

    private <K> void refer(Map<K, TextureInfo> found, K key, @Nullable TextureInfo info) {
        if (info != null && document.finds("texture", info.getIndex())) {
            found.put(key, info);
        }
    }

    UvSets uvSets() {
        return UvSets.of(Stream.concat(references.values().stream(), layerReferences.values().stream())
                .map(TextureMaps::uvSet)
                .toList());
    }

    Material read() {
        references.forEach((slot, info) -> texture(info).ifPresent(texture -> textures.put(slot, texture)));
        Material material = unlit
                ? Material.unlit(color(pbr.getBaseColorFactor(), 1))
                : withDetails(isGlossy() ? Material.metallicRoughness(Color.WHITE) : withLayers(metallicRoughness()));
        for (Map.Entry<Slot, Texture> texture : textures.entrySet()) {
            TextureInfo info = Objects.requireNonNull(references.get(texture.getKey()));
            material = material.withMap(texture.getKey(), map(texture.getValue(), info));
        }
        if (isGlossy()) {
            material = GlossyMaps.convert(specularGlossiness(), material, document.file(), name);
        }
        // A volume is seen from outside only, whatever doubleSided says.
        boolean volume = material.value(Property.TRANSMISSION) > 0 && material.value(Property.THICKNESS) > 0;
        return withAlpha(material).withTwoSided(Boolean.TRUE.equals(source.isDoubleSided()) && !volume);
    }

    private Optional<Texture> texture(TextureInfo info) {
        if (uvSets().placeOf(TextureMaps.uvSet(info)) < 0) {
            document.file().warn(name + " uses more than two sets of texture coordinates, so a map is left out");
            return Optional.empty();
        }
        return maps.texture(info);
    }

    private TextureMap map(Texture texture, TextureInfo info) {
        return maps.map(texture, info, uvSets().placeOf(TextureMaps.uvSet(info)));
    }

    private Material withLayers(Material base) {
        Material material = base;
        for (Map.Entry<Property, TextureInfo> reference : layerReferences.entrySet()) {
            Optional<Texture> texture = texture(reference.getValue());
            if (texture.isPresent()) {
                material = material.withMap(reference.getKey(), map(texture.get(), reference.getValue()));
            }
        }
        return layers.addTo(material);
    }

    /** Factors beside a map are mostly 1, and left alone they would make the whole surface glow or turn to metal. */
    private boolean lacks(Slot slot, @Nullable TextureInfo wanted) {
        return wanted != null && !Objects.equals(wanted.getIndex(), -1) && !textures.containsKey(slot);
    }

    private Material metallicRoughness() {
        boolean unknown = lacks(Slot.METALLIC_ROUGHNESS, pbr.getMetallicRoughnessTexture());
        return Material.metallicRoughness(color(pbr.getBaseColorFactor(), 1))
                .withMetallic(unknown ? 0 : fraction(pbr.getMetallicFactor(), 1))
                .withRoughness(fraction(pbr.getRoughnessFactor(), 1));
    }

    private SpecularGlossiness specularGlossiness() {
        boolean unknown = !textures.containsKey(Slot.METALLIC_ROUGHNESS) && glossy.has("specularGlossinessTexture");
        return new SpecularGlossiness(
                color(glossy.path("diffuseFactor")),
                unknown ? Color.BLACK : color(glossy.path("specularFactor")).withAlpha(1),
                unknown ? 0 : fraction(glossy.path("glossinessFactor").numberValue(), 1));
    }

    private Material withDetails(Material material) {
        var normals = source.getNormalTexture();
        var occlusion = source.getOcclusionTexture();
        Number strength =
                Extension.EMISSIVE_STRENGTH.of(source).path("emissiveStrength").numberValue();
        double glow = lacks(Slot.EMISSIVE, source.getEmissiveTexture()) ? 0 : clamp(strength, 1, 0, LARGEST_FACTOR);
        return material.withEmissive(
                        color(source.getEmissiveFactor(), 0).withAlpha(1).times(glow))
                .withNormalScale(clamp(normals == null ? null : normals.getScale(), 1, -LARGEST_FACTOR, LARGEST_FACTOR))
                .withOcclusionStrength(fraction(occlusion == null ? null : occlusion.getStrength(), 1));
    }

    private Material withAlpha(Material material) {
        AlphaMode mode = switch (Objects.requireNonNullElse(source.getAlphaMode(), "")) {
            case "MASK" -> AlphaMode.MASK;
            case "BLEND" -> AlphaMode.BLEND;
            default -> AlphaMode.OPAQUE;
        };
        return material.withAlphaMode(mode).withAlphaCutoff(clamp(source.getAlphaCutoff(), 0.5, 0, LARGEST_FACTOR));
    }

    private static Color color(float @Nullable [] factor, double otherwise) {
        double[] c = {otherwise, otherwise, otherwise, 1};
        for (int i = 0; factor != null && i < Math.min(factor.length, c.length); i++) {
            c[i] = fraction(factor[i], c[i]);
        }
        return new Color(c[0], c[1], c[2], c[3]);
    }

    /** Reads a colour that is white unless given. */
    static Color color(JsonNode factor) {
        return new Color(
                fraction(factor.path(0).numberValue(), 1),
                fraction(factor.path(1).numberValue(), 1),
                fraction(factor.path(2).numberValue(), 1),
                fraction(factor.path(3).numberValue(), 1));
    }
}
