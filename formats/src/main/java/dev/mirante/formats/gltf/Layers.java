package dev.mirante.formats.gltf;

import static dev.mirante.formats.gltf.Document.clamp;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.impl.v2.GlTFProperty;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.shading.Property;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What the extensions for sheen, clearcoat, specular, ior, transmission and volume add to one material. */
final class Layers {
    /** Where a property is in an extension. The value is a JSON pointer, and an empty texture is none. */
    private record Member(Property property, Extension extension, String value, String texture) {}

    /** The defaults of all these are the properties' own. */
    private static final List<Member> MEMBERS = List.of(
            new Member(Property.IOR, Extension.IOR, "/ior", ""),
            stem(Property.SPECULAR_WEIGHT, Extension.SPECULAR, "specular"),
            stem(Property.SPECULAR_TINT, Extension.SPECULAR, "specularColor"),
            stem(Property.CLEARCOAT, Extension.CLEARCOAT, "clearcoat"),
            stem(Property.CLEARCOAT_ROUGHNESS, Extension.CLEARCOAT, "clearcoatRoughness"),
            new Member(
                    Property.CLEARCOAT_NORMAL,
                    Extension.CLEARCOAT,
                    "/clearcoatNormalTexture/scale",
                    "clearcoatNormalTexture"),
            stem(Property.SHEEN_COLOR, Extension.SHEEN, "sheenColor"),
            stem(Property.SHEEN_ROUGHNESS, Extension.SHEEN, "sheenRoughness"),
            stem(Property.TRANSMISSION, Extension.TRANSMISSION, "transmission"),
            stem(Property.THICKNESS, Extension.VOLUME, "thickness"),
            new Member(Property.ATTENUATION_DISTANCE, Extension.VOLUME, "/attenuationDistance", ""),
            new Member(Property.ATTENUATION_COLOR, Extension.VOLUME, "/attenuationColor", ""));

    /** A factor beside one of these maps is mostly 1, and left alone it would lay the layer over the whole surface. */
    private static final List<Property> CONFINED =
            List.of(Property.CLEARCOAT, Property.SHEEN_COLOR, Property.TRANSMISSION);

    private final GlTFProperty source;

    Layers(GlTFProperty source) {
        this.source = source;
    }

    private static Member stem(Property property, Extension extension, String stem) {
        return new Member(property, extension, "/" + stem + "Factor", stem + "Texture");
    }

    /** Returns the references to textures, as they stand in the file. */
    Map<Property, JsonNode> textures() {
        Map<Property, JsonNode> textures = new EnumMap<>(Property.class);
        for (Member member : MEMBERS) {
            JsonNode reference = member.extension.of(source).path(member.texture);
            if (!member.texture.isEmpty()
                    && reference.isObject()
                    && reference.path("index").asInt(-1) != -1) {
                textures.put(member.property, reference);
            }
        }
        return textures;
    }

    /** Gives the values to a material, which already has those of the {@link #textures} that could be read. */
    Material addTo(Material mapped) {
        Material material = mapped;
        Map<Property, JsonNode> wanted = textures();
        for (Member member : MEMBERS) {
            Property property = member.property;
            JsonNode value = member.extension.of(source).at(member.value);
            boolean lost = CONFINED.contains(property)
                    && wanted.containsKey(property)
                    && mapped.map(property).isEmpty();
            if (!value.isMissingNode() && !lost) {
                material = property.channels() == Property.Channels.COLOR
                        ? material.withColor(property, color(property, value))
                        : material.withValue(property, legal(property, number(property, value)));
            }
        }
        return material;
    }

    /** Two properties have gaps in their ranges. */
    private static double legal(Property property, double value) {
        return switch (property) {
            case IOR -> value == 0 ? 0 : Math.max(1, value);
            case ATTENUATION_DISTANCE -> value == 0 ? property.initial() : value;
            default -> value;
        };
    }

    private static Color color(Property property, JsonNode rgb) {
        return Color.linear(
                number(property, rgb.path(0)), number(property, rgb.path(1)), number(property, rgb.path(2)));
    }

    private static double number(Property property, JsonNode value) {
        return clamp(value.numberValue(), property.initial(), 0, Math.min(property.most(), Float.MAX_VALUE));
    }
}
