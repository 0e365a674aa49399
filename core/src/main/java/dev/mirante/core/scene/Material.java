package dev.mirante.core.scene;

import dev.mirante.core.internal.Checks;
import dev.mirante.core.internal.Copyable;
import dev.mirante.core.mesh.Owner;
import dev.mirante.core.shading.Property;
import dev.mirante.core.shading.ShadingModel;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * How a surface answers light. A material is immutable, and starts opaque and two-sided:
 *
 * <pre>{@code
 * Material brass = Material.metallicRoughness(Color.srgb(0xd4a24c)).withMetallic(1).withRoughness(0.3);
 * }</pre>
 *
 * <p>Every material has the values of every model, so that render options can shade it by another. Lines and points
 * are drawn unlit, in the base colour times their vertices' colours, plus any emitted light.
 */
public final class Material extends Owner {
    /** What a mesh wears when its file says nothing: a light blue-grey with a soft highlight. */
    public static final Material DEFAULT = blinnPhong(Color.srgb(0xb4bfcc));

    /** The formula by which a material is lit. */
    public enum Model {
        /** The base colour as it is. */
        UNLIT,
        /** Lambert's diffuse term and Blinn's highlight. */
        BLINN_PHONG,
        /** The physically based model of glTF 2.0. */
        METALLIC_ROUGHNESS
    }

    /** What a texture does to a material. Each multiplies the value of the same name. */
    public enum Slot {
        /** Base colour in sRGB, and opacity. */
        BASE_COLOR,
        /** Normals in tangent space: red points to the texture's right, green to its top, blue out of the surface. */
        NORMAL,
        /** Roughness in green and metalness in blue. */
        METALLIC_ROUGHNESS,
        /** The share of ambient light that arrives, in red. */
        OCCLUSION,
        /** Emitted light in sRGB. */
        EMISSIVE
    }

    /** What the base colour's alpha means. */
    public enum AlphaMode {
        /** Nothing. */
        OPAQUE,
        /** The surface is cut out where alpha is below the cutoff, and opaque elsewhere. */
        MASK,
        /** Opacity: the surface is blended over what lies behind it. */
        BLEND
    }

    private static final class Values extends Copyable<Values> {
        Model model = Model.BLINN_PHONG;
        Color baseColor = Color.WHITE;
        Color specular = Color.gray(0.12);
        double shininess = 32;
        double metallic;
        double roughness = 0.5;
        Color emissive = Color.BLACK;
        double normalScale = 1;
        double occlusionStrength = 1;
        AlphaMode alphaMode = AlphaMode.OPAQUE;
        double alphaCutoff = 0.5;
        boolean twoSided = true;
        // Kept as Optionals so that asking for one in a frame loop allocates nothing.
        Map<Slot, Optional<TextureMap>> maps = Map.of();
        Map<Property, Optional<TextureMap>> propertyMaps = Map.of();
        Map<Property, Double> numbers = Map.of();
        Map<Property, Color> colors = Map.of();
        Optional<ShadingModel> shading = Optional.empty();
    }

    private final Values values;

    private Material(Values values) {
        this.values = values;
    }

    private static Material of(Model model, Color baseColor) {
        return new Material(new Values()).with(v -> v.model = model).withBaseColor(baseColor);
    }

    private Material with(Consumer<Values> change) {
        return new Material(values.changed(change));
    }

    /** Returns a material that ignores light. */
    public static Material unlit(Color baseColor) {
        return of(Model.UNLIT, baseColor);
    }

    /** Returns a Blinn-Phong material with a specular colour of 0.12 and a shininess of 32. */
    public static Material blinnPhong(Color baseColor) {
        return of(Model.BLINN_PHONG, baseColor);
    }

    /** Returns a physically based material that is not metal and has a roughness of 0.5. */
    public static Material metallicRoughness(Color baseColor) {
        return of(Model.METALLIC_ROUGHNESS, baseColor);
    }

    /** Returns this material with another base colour, whose alpha counts as the alpha mode says. */
    public Material withBaseColor(Color color) {
        return with(v -> v.baseColor = color);
    }

    /** Returns this material with another colour for the Blinn-Phong highlight. */
    public Material withSpecular(Color color) {
        return with(v -> v.specular = color);
    }

    /** Returns this material with another Blinn-Phong exponent, from 1 to 4096. */
    public Material withShininess(double exponent) {
        return with(v -> v.shininess = Checks.within("shininess", exponent, 1, 4096));
    }

    /** Returns this material with another metalness, from 0 to 1. */
    public Material withMetallic(double metallic) {
        return with(v -> v.metallic = Checks.within("metallic", metallic, 0, 1));
    }

    /** Returns this material with another roughness, from 0 to 1. */
    public Material withRoughness(double roughness) {
        return with(v -> v.roughness = Checks.within("roughness", roughness, 0, 1));
    }

    /** Returns this material giving off light of its own, which lights nothing else. */
    public Material withEmissive(Color color) {
        return with(v -> v.emissive = color);
    }

    /** Returns this material with a texture in a slot. */
    public Material withMap(Slot slot, TextureMap map) {
        return with(v -> v.maps = plus(v.maps, slot, Optional.of(map)));
    }

    /** Returns this material with a texture that multiplies a property. */
    public Material withMap(Property property, TextureMap map) {
        return with(v -> v.propertyMaps = plus(v.propertyMaps, property, Optional.of(map)));
    }

    /** Returns this material with another value for a property that is a number. */
    public Material withValue(Property property, double value) {
        checkKind(property, false);
        Checks.within(property.toString(), value, 0, property.most());
        return with(v -> v.numbers = plus(v.numbers, property, value));
    }

    /** Returns this material with another value for a property that is a colour. Its alpha is ignored. */
    public Material withColor(Property property, Color color) {
        checkKind(property, true);
        Checks.within(
                property.toString(), Math.max(color.red(), Math.max(color.green(), color.blue())), 0, property.most());
        return with(v -> v.colors = plus(v.colors, property, color));
    }

    /** Returns this material lit by a model of its own, unless the render options name one for all materials. */
    public Material withShading(ShadingModel model) {
        return with(v -> v.shading = Optional.of(model));
    }

    private static <K, V> Map<K, V> plus(Map<K, V> map, K key, V value) {
        Map<K, V> more = new HashMap<>(map);
        more.put(key, value);
        return more;
    }

    private static void checkKind(Property property, boolean color) {
        if ((property.channels() == Property.Channels.COLOR) != color) {
            throw new IllegalArgumentException(
                    property + " is a " + (color ? "number, not a colour" : "colour, not a number"));
        }
    }

    /** Returns this material with the slopes of its normal map scaled. */
    public Material withNormalScale(double scale) {
        return with(v -> v.normalScale = Checks.within("normal scale", scale, -1e6, 1e6));
    }

    /** Returns this material with its occlusion map counting from not at all, 0, to fully, 1. */
    public Material withOcclusionStrength(double strength) {
        return with(v -> v.occlusionStrength = Checks.within("occlusion strength", strength, 0, 1));
    }

    /** Returns this material with another meaning for alpha. */
    public Material withAlphaMode(AlphaMode mode) {
        return with(v -> v.alphaMode = mode);
    }

    /** Returns this material with another alpha below which a mask cuts out. */
    public Material withAlphaCutoff(double cutoff) {
        return with(v -> v.alphaCutoff = Checks.notNegative("alpha cutoff", cutoff));
    }

    /** Returns this material drawn from both sides, or from the front only. */
    public Material withTwoSided(boolean twoSided) {
        return with(v -> v.twoSided = twoSided);
    }

    /** Returns the lighting model. */
    public Model model() {
        return values.model;
    }

    /** Returns the base colour, which the mesh's vertex colours multiply. */
    public Color baseColor() {
        return values.baseColor;
    }

    /** Returns the colour of the Blinn-Phong highlight. */
    public Color specular() {
        return values.specular;
    }

    /** Returns the Blinn-Phong exponent. */
    public double shininess() {
        return values.shininess;
    }

    /** Returns the metalness. */
    public double metallic() {
        return values.metallic;
    }

    /** Returns the roughness. */
    public double roughness() {
        return values.roughness;
    }

    /** Returns the light given off. */
    public Color emissive() {
        return values.emissive;
    }

    /** Returns the texture in a slot. */
    public Optional<TextureMap> map(Slot slot) {
        return values.maps.getOrDefault(slot, Optional.empty());
    }

    /** Returns the texture that multiplies a property. */
    public Optional<TextureMap> map(Property property) {
        return values.propertyMaps.getOrDefault(property, Optional.empty());
    }

    /** Returns a property that is a number. */
    public double value(Property property) {
        checkKind(property, false);
        Double value = values.numbers.get(property);
        return value != null ? value : property.initial();
    }

    /** Returns a property that is a colour. */
    public Color color(Property property) {
        checkKind(property, true);
        return values.colors.getOrDefault(property, Color.gray(property.initial()));
    }

    /** Returns the shading model that this material carries in place of its {@link #model}. */
    public Optional<ShadingModel> shading() {
        return values.shading;
    }

    /** Returns the scale of the normal map's slopes. */
    public double normalScale() {
        return values.normalScale;
    }

    /** Returns how much the occlusion map counts. */
    public double occlusionStrength() {
        return values.occlusionStrength;
    }

    /** Returns what alpha means. */
    public AlphaMode alphaMode() {
        return values.alphaMode;
    }

    /** Returns the alpha below which a mask cuts out. */
    public double alphaCutoff() {
        return values.alphaCutoff;
    }

    /** Returns whether back faces are drawn when culling is left to the material. */
    public boolean isTwoSided() {
        return values.twoSided;
    }
}
