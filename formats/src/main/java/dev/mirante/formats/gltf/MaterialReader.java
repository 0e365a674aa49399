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
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads one material. */
final class MaterialReader {
    /** The opacity that stands in for clear glass, which has to show its highlights. */
    private static final double GLASS = 0.25;

    private static final double LARGEST_FACTOR = 1e6;
    private static final Texture WHITE = Texture.of(1, 1, new int[] {0xFFFFFFFF});

    private final Document document;
    private final TextureMaps maps;
    private final de.javagl.jgltf.impl.v2.Material source;
    private final String name;
    private final MaterialPbrMetallicRoughness pbr;
    private final JsonNode glossy;
    private final boolean unlit;

    /** A specular-glossiness material's two textures are in the slots that they will be converted for. */
    private final Map<Slot, TextureInfo> references = new EnumMap<>(Slot.class);

    private final Map<Slot, Texture> textures = new EnumMap<>(Slot.class);

    MaterialReader(Document document, TextureMaps maps, de.javagl.jgltf.impl.v2.Material source, String name) {
        this.document = document;
        this.maps = maps;
        this.source = source;
        this.name = name;
        pbr = Objects.requireNonNullElseGet(source.getPbrMetallicRoughness(), MaterialPbrMetallicRoughness::new);
        glossy = Extension.SPECULAR_GLOSSINESS.of(source);
        unlit = Extension.UNLIT.of(source).isObject();
        refer(Slot.BASE_COLOR, isGlossy() ? glossyReference("diffuseTexture") : pbr.getBaseColorTexture());
        if (!unlit) {
            refer(
                    Slot.METALLIC_ROUGHNESS,
                    isGlossy() ? glossyReference("specularGlossinessTexture") : pbr.getMetallicRoughnessTexture());
            refer(Slot.NORMAL, source.getNormalTexture());
            refer(Slot.OCCLUSION, source.getOcclusionTexture());
            refer(Slot.EMISSIVE, source.getEmissiveTexture());
        }
    }

    private boolean isGlossy() {
        return !unlit && glossy.isObject();
    }

    private @Nullable TextureInfo glossyReference(String member) {
        JsonNode tree = glossy.path(member);
        return tree.isObject() ? Json.bind(document.file(), tree, TextureInfo.class, name + "'s " + member) : null;
    }

    private void refer(Slot slot, @Nullable TextureInfo info) {
        if (info != null && document.finds("texture", info.getIndex())) {
            references.put(slot, info);
        }
    }

    UvSets uvSets() {
        return UvSets.of(references.values().stream().map(TextureMaps::uvSet).toList());
    }

    Material read() {
        UvSets sets = uvSets();
        references.forEach((slot, info) -> {
            if (sets.placeOf(TextureMaps.uvSet(info)) < 0) {
                document.file().warn(name + " uses more than two sets of texture coordinates, so a map is left out");
            } else {
                maps.texture(info).ifPresent(texture -> textures.put(slot, texture));
            }
        });
        Material material = unlit
                ? Material.unlit(color(pbr.getBaseColorFactor(), 1))
                : withDetails(isGlossy() ? specularGlossiness() : metallicRoughness());
        for (Map.Entry<Slot, Texture> texture : textures.entrySet()) {
            TextureInfo info = Objects.requireNonNull(references.get(texture.getKey()));
            material = material.withMap(
                    texture.getKey(), maps.map(texture.getValue(), info, sets.placeOf(TextureMaps.uvSet(info))));
        }
        return withAlpha(material).withTwoSided(Boolean.TRUE.equals(source.isDoubleSided()));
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

    private Material specularGlossiness() {
        Texture diffuseMap = textures.get(Slot.BASE_COLOR);
        Texture specularMap = textures.get(Slot.METALLIC_ROUGHNESS);
        boolean unknown = specularMap == null && glossy.has("specularGlossinessTexture");
        SpecularGlossiness surface = new SpecularGlossiness(
                color(glossy.path("diffuseFactor")),
                unknown ? Color.BLACK : color(glossy.path("specularFactor")).withAlpha(1),
                unknown ? 0 : fraction(glossy.path("glossinessFactor").numberValue(), 1));
        if (specularMap == null) {
            return Material.metallicRoughness(surface.baseColor())
                    .withMetallic(surface.metallic())
                    .withRoughness(surface.roughness());
        }
        SpecularGlossiness.Baked baked = maps.bake(surface, diffuseMap != null ? diffuseMap : WHITE, specularMap);
        textures.put(Slot.BASE_COLOR, baked.baseColor());
        textures.put(Slot.METALLIC_ROUGHNESS, baked.metallicRoughness());
        if (diffuseMap == null) {
            references.put(Slot.BASE_COLOR, references.get(Slot.METALLIC_ROUGHNESS));
        }
        return Material.metallicRoughness(Color.WHITE).withMetallic(1).withRoughness(1);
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
        double clear = mode == AlphaMode.OPAQUE && !unlit ? transmission() * (1 - material.metallic()) : 0;
        if (clear > 0) {
            return material.withAlphaMode(AlphaMode.BLEND)
                    .withBaseColor(material.baseColor().withAlpha(1 - clear * (1 - GLASS)));
        }
        return material.withAlphaMode(mode).withAlphaCutoff(clamp(source.getAlphaCutoff(), 0.5, 0, LARGEST_FACTOR));
    }

    /** Drawn opaque, windows would hide what is behind them. Glass that a map confines to parts stays opaque. */
    private double transmission() {
        JsonNode glass = Extension.named("KHR_materials_transmission", source);
        return glass.has("transmissionTexture")
                ? 0
                : fraction(glass.path("transmissionFactor").numberValue(), 0);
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
