package dev.mirante.formats.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Material.AlphaMode;
import dev.mirante.core.scene.Material.Slot;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.core.scene.TextureMap.Filter;
import dev.mirante.core.scene.TextureMap.Wrap;
import dev.mirante.math.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaterialTest extends Reading {
    static final String TEXTURED = "{pbrMetallicRoughness: {baseColorTexture: {index: 0}}}";

    private Material material(Draft draft) {
        return firstPart(load(draft)).material();
    }

    private static int texel(Material material, Slot slot, int index) {
        return material.map(slot).orElseThrow().texture().pixels().get(index);
    }

    @Test
    void startsFromTheSpecificationsDefaults() {
        Material material = material(Draft.square("{}"));
        assertThat(material.model()).isEqualTo(Material.Model.METALLIC_ROUGHNESS);
        assertThat(material.baseColor()).isEqualTo(Color.WHITE);
        assertThat(material.emissive()).isEqualTo(Color.BLACK);
        assertThat(new double[] {material.metallic(), material.roughness(), material.alphaCutoff()})
                .containsExactly(1, 1, 0.5);
        assertThat(material.alphaMode()).isEqualTo(AlphaMode.OPAQUE);
        assertThat(material.isTwoSided()).isFalse();
    }

    @Test
    void readsEveryFactorAndMap() {
        Draft draft = Draft.square("""
                {pbrMetallicRoughness: {baseColorFactor: [1.0001, 0.5, 0.25, 0.75], metallicFactor: 0.125,
                   roughnessFactor: 0.375, baseColorTexture: {index: 0}, metallicRoughnessTexture: {index: 2}},
                 normalTexture: {index: 1, scale: -2}, occlusionTexture: {index: 3, strength: 0.625},
                 emissiveTexture: {index: 4}, emissiveFactor: [1, 0.5, 0], alphaMode: 'MASK', alphaCutoff: 0.875,
                 doubleSided: true, extensions: {KHR_materials_emissive_strength: {emissiveStrength: 4}}}""");
        for (int i = 0; i < 5; i++) {
            draft.texture(1, 0xFF000000 + i);
        }
        Material m = material(draft);
        assertThat(m.baseColor()).isEqualTo(new Color(1, 0.5, 0.25, 0.75));
        assertThat(m.emissive()).isEqualTo(Color.linear(4, 2, 0));
        assertThat(new double[] {m.metallic(), m.roughness(), m.normalScale(), m.occlusionStrength(), m.alphaCutoff()})
                .containsExactly(0.125, 0.375, -2, 0.625, 0.875);
        assertThat(m.alphaMode()).isEqualTo(AlphaMode.MASK);
        assertThat(m.isTwoSided()).isTrue();
        assertThat(new Slot[] {Slot.BASE_COLOR, Slot.NORMAL, Slot.METALLIC_ROUGHNESS, Slot.OCCLUSION, Slot.EMISSIVE})
                .extracting(slot -> texel(m, slot, 0) & 0xFF)
                .containsExactly(0, 1, 2, 3, 4);
    }

    @Test
    void leavesOnlyTheBaseColorToAnUnlitMaterial() {
        Material material =
                material(Draft.square("{emissiveFactor: [1, 1, 1], extensions: {KHR_materials_unlit: {}}}"));
        assertThat(material.model()).isEqualTo(Material.Model.UNLIT);
        assertThat(material.emissive()).isEqualTo(Color.BLACK);
    }

    @ParameterizedTest
    @CsvSource({
        "9728, NEAREST, false", "9729, LINEAR, false", "9984, NEAREST, true",
        "9985, LINEAR, true", "9986, NEAREST, true", "9987, LINEAR, true"
    })
    void readsSamplers(int code, Filter minification, boolean mipmapped) {
        Draft draft = Draft.square(TEXTURED)
                .texture(1, -1)
                .set("/textures/0/sampler", 0)
                .set("/samplers", "[{wrapS: 33071, wrapT: 33648, magFilter: 9728, minFilter: " + code + "}]");
        assertThat(material(draft).map(Slot.BASE_COLOR).orElseThrow())
                .extracting(
                        TextureMap::wrapU,
                        TextureMap::wrapV,
                        TextureMap::magnification,
                        TextureMap::minification,
                        TextureMap::isMipmapped)
                .containsExactly(Wrap.CLAMP, Wrap.MIRROR, Filter.NEAREST, minification, mipmapped);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 0", "1, 1", "2, 0", "1, 3", "3, 2", "2, 2", "0, 2"})
    void givesEachMapTheCoordinatesThatItNames(int colorSet, int occlusionSet) {
        Draft draft = Draft.square(TEXTURED)
                .texture(1, -1)
                .set("/materials/0/pbrMetallicRoughness/baseColorTexture/texCoord", colorSet)
                .set("/materials/0/occlusionTexture", "{index: 0, texCoord: 7}")
                .set("/materials/0/occlusionTexture/extensions/KHR_texture_transform/texCoord", occlusionSet);
        for (int set = 0; set < 4; set++) {
            draft.attribute("TEXCOORD_" + set, "VEC2", set, 0, 0, 0, 0, 0, 0, 0);
        }
        Part part = firstPart(load(draft));
        assertThat(new Slot[] {Slot.BASE_COLOR, Slot.OCCLUSION})
                .extracting(slot -> part.material().map(slot).orElseThrow().uvSet())
                .extracting(set -> (int) values(part.mesh(), set == 0 ? Mesh.Attribute.UV0 : Mesh.Attribute.UV1)[0])
                .containsExactly(colorSet, occlusionSet);
    }

    @Test
    void drawsAsPlainPaintWhenAMapIsMissing() {
        Material material = material(Draft.square("""
                        {pbrMetallicRoughness: {metallicRoughnessTexture: {index: 0}},
                         emissiveFactor: [1, 1, 1], emissiveTexture: {index: 0}}""").textureOf("{uri: 'lost%20map.png'}"));
        assertThat(material.metallic()).isZero();
        assertThat(material.emissive()).isEqualTo(Color.BLACK);
        assertThat(warnings).singleElement().asString().endsWith("texture 'lost map.png': no such file");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /images/0   | {uri: 'data:image/png;base64,AAAA'}             | image 0: it is not a PNG
            /images/0   | {uri: 'data:image/png;base64,A'}                | image 0: its Base64 is damaged
            /images/0   | {bufferView: 99}                                | image 0: there is no buffer view 99
            /textures/0 | {extensions: {EXT_texture_avif: {source: 0}}}   | no image in a supported format
            /images     | []                                              | there is no image 0
            /textures   | []                                              | there is no texture 0
            /materials  | []                                              | there is no material 0
            """)
    void warnsOnceOfWhatCannotBeWorn(String pointer, String json, String warning) {
        Draft draft = Draft.square(TEXTURED).texture(1, -1).set(pointer, json);
        assertThat(material(draft).map(Slot.BASE_COLOR)).isEmpty();
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @Test
    void keepsATextureWhoseSamplerIsMissing() {
        Draft draft = Draft.square(TEXTURED).texture(1, -1).set("/textures/0/sampler", 3);
        assertThat(material(draft).map(Slot.BASE_COLOR)).isPresent();
        assertThat(warnings).singleElement().asString().endsWith("there is no sampler 3");
    }

    @Test
    void readsAWebpTexture() {
        Draft draft = Draft.square(TEXTURED)
                .textureOf("{uri: 'data:image/webp;base64,UklGRh4AAABXRUJQVlA4TBEAAAAvAUAAAAdQsMIUuP+BiOh/AAA='}")
                .set("/textures/0", "{extensions: {EXT_texture_webp: {source: 0}}}")
                .set("/extensionsRequired", "['EXT_texture_webp']");
        assertThat(texel(material(draft), Slot.BASE_COLOR, 3)).isEqualTo(0xFF3060C0);
    }

    /** The reflectances are those of appendix B for a base colour of (0.8, 0.4, 0.2), as specular-glossiness. */
    @ParameterizedTest
    @CsvSource({"0", "0.3", "1"})
    void recoversTheMetalnessBehindSpecularAndGlossiness(double metallic) {
        Vec3 base = new Vec3(0.8, 0.4, 0.2);
        Vec3 s = new Vec3(0.04, 0.04, 0.04).lerp(base, metallic);
        Vec3 d = base.times(0.96 * (1 - metallic) / (1 - s.x()));
        Material material = material(Draft.square("{}")
                .set(
                        "/materials/0/extensions/KHR_materials_pbrSpecularGlossiness",
                        "{glossinessFactor: 0.75, specularFactor: [" + s.x() + "," + s.y() + "," + s.z()
                                + "], diffuseFactor: [" + d.x() + "," + d.y() + "," + d.z() + ", 1]}"));
        Color color = material.baseColor();
        assertNear(new Vec3(color.red(), color.green(), color.blue()), 0.8, 0.4, 0.2);
        assertThat(material.metallic()).isCloseTo(metallic, within(1e-9));
        assertThat(material.roughness()).isEqualTo(0.25);
    }

    @Test
    void convertsSpecularAndGlossinessTexturesTexelByTexel() {
        String glossy = "{diffuseTexture: {index: 0}, specularGlossinessTexture: {index: 1}}";
        Material material = material(Draft.square("{extensions: {KHR_materials_pbrSpecularGlossiness: " + glossy + "}}")
                .texture(2, 0x80C03020, 0xFF000000)
                .texture(2, 0x33101010, 0xCCFFC040));
        assertThat(texel(material, Slot.BASE_COLOR, 0)).as("paint").isEqualTo(0x80C03020);
        assertThat(texel(material, Slot.METALLIC_ROUGHNESS, 0) & 0xFFFF).isEqualTo(0xCC00);
        assertThat(texel(material, Slot.BASE_COLOR, 1)).as("gold").isEqualTo(0xFFFFC040);
        assertThat(texel(material, Slot.METALLIC_ROUGHNESS, 1) & 0xFFFF).isEqualTo(0x33FF);
    }
}
