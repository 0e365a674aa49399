package dev.mirante.formats.gltf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.core.shading.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Names, defaults and ranges are those of the extensions' schemas. */
class LayersTest extends Reading {
    @ParameterizedTest
    @CsvSource({
        "ior, ior, IOR, 1.5, 2.42, 2.42",
        "ior, ior, IOR, 1.5, 0, 0",
        "ior, ior, IOR, 1.5, 0.5, 1",
        "specular, specularFactor, SPECULAR_WEIGHT, 1, 0.25, 0.25",
        "clearcoat, clearcoatFactor, CLEARCOAT, 0, 7, 1",
        "clearcoat, clearcoatRoughnessFactor, CLEARCOAT_ROUGHNESS, 0, 0.25, 0.25",
        "sheen, sheenRoughnessFactor, SHEEN_ROUGHNESS, 0, 0.25, 0.25",
        "transmission, transmissionFactor, TRANSMISSION, 0, 0.25, 0.25",
        "transmission, transmissionFactor, TRANSMISSION, 0, true, 0",
        "volume, thicknessFactor, THICKNESS, 0, 40, 40",
        "volume, thicknessFactor, THICKNESS, 0, -1, 0",
        "volume, attenuationDistance, ATTENUATION_DISTANCE, Infinity, 3, 3",
        "volume, attenuationDistance, ATTENUATION_DISTANCE, Infinity, 0, Infinity"
    })
    void aNumberIsReadOrHasItsDefault(
            String extension, String member, Property property, double otherwise, String given, double read) {
        assertThat(material(draft(extension, "")).value(property)).isEqualTo(otherwise);
        assertThat(material(draft(extension, member + ": " + given)).value(property))
                .isEqualTo(read);
    }

    @ParameterizedTest
    @CsvSource({
        "specular, specularColorFactor, SPECULAR_TINT, 1, 4",
        "sheen, sheenColorFactor, SHEEN_COLOR, 0, 1",
        "volume, attenuationColor, ATTENUATION_COLOR, 1, 1"
    })
    void aColorIsLinear(String extension, String member, Property property, double otherwise, double blue) {
        assertThat(material(draft(extension, "")).color(property)).isEqualTo(Color.gray(otherwise));
        assertThat(material(draft(extension, member + ": [0.25, 0.5, 4]")).color(property))
                .isEqualTo(Color.linear(0.25, 0.5, blue));
    }

    @ParameterizedTest
    @CsvSource({
        "specular, specularTexture, SPECULAR_WEIGHT",
        "specular, specularColorTexture, SPECULAR_TINT",
        "clearcoat, clearcoatTexture, CLEARCOAT",
        "clearcoat, clearcoatRoughnessTexture, CLEARCOAT_ROUGHNESS",
        "clearcoat, clearcoatNormalTexture, CLEARCOAT_NORMAL",
        "sheen, sheenColorTexture, SHEEN_COLOR",
        "sheen, sheenRoughnessTexture, SHEEN_ROUGHNESS",
        "transmission, transmissionTexture, TRANSMISSION",
        "volume, thicknessTexture, THICKNESS"
    })
    void aTextureGoesToItsPropertyAloneWithItsOwnCoordinates(String extension, String member, Property property) {
        Draft draft = draft(extension, member + ": {index: 0, texCoord: 3}")
                .texture(1, 0x80402010)
                .attribute("TEXCOORD_3", "VEC2", 1, 2, 3, 4, 5, 6, 7, 8);
        Material material = material(draft);

        assertThat(Property.values())
                .filteredOn(any -> material.map(any).isPresent())
                .containsExactly(property);
        TextureMap map = material.map(property).orElseThrow();
        assertThat(map.texture().pixels().get(0)).isEqualTo(0x80402010);
        assertThat(values(mesh(draft), map.uvSet() == 0 ? Mesh.Attribute.UV0 : Mesh.Attribute.UV1))
                .containsExactly(1, 2, 3, 4, 5, 6, 7, 8);
        assertThat(warnings).isEmpty();
    }

    @Test
    void theVarnishsNormalMapHasAScale() {
        Draft draft = draft("clearcoat", "clearcoatNormalTexture: {index: 0, scale: 0.25}")
                .texture(1, 0xFF8080FF);

        assertThat(material(draft).value(Property.CLEARCOAT_NORMAL)).isEqualTo(0.25);
    }

    @Test
    void glassThatALostMapWouldConfineStaysOpaque() {
        Draft draft = draft("transmission", "transmissionFactor: 1, transmissionTexture: {index: 0}")
                .textureOf("{uri: 'gone.png'}");

        assertThat(material(draft).value(Property.TRANSMISSION)).isZero();
        assertThat(warnings).singleElement().asString().contains("gone.png");
    }

    @Test
    void glassKeepsItsAlphaAndOnlyAThinWallHasTwoSides() {
        Draft draft = draft("transmission", "transmissionFactor: 1")
                .set("/materials/0/doubleSided", true)
                .set("/materials/0/pbrMetallicRoughness/metallicFactor", 0);
        Material thin = material(draft);

        assertThat(thin.alphaMode()).isEqualTo(Material.AlphaMode.OPAQUE);
        assertThat(thin.isTwoSided()).isTrue();
        assertThat(material(draft.set("/materials/0/extensions/KHR_materials_volume/thicknessFactor", 1))
                        .isTwoSided())
                .isFalse();
    }

    @Test
    void anUnlitMaterialHasNoLayers() {
        Draft draft =
                draft("transmission", "transmissionFactor: 1").set("/materials/0/extensions/KHR_materials_unlit", "{}");

        assertThat(material(draft).value(Property.TRANSMISSION)).isZero();
    }

    private static Draft draft(String extension, String members) {
        return Draft.square("{extensions: {KHR_materials_" + extension + ": {" + members + "}}}");
    }

    private Material material(Draft draft) {
        return firstPart(load(draft)).material();
    }
}
