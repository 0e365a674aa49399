package dev.mirante.formats.obj;

import dev.mirante.core.format.ModelFile;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Material.AlphaMode;
import dev.mirante.core.scene.Material.Slot;
import dev.mirante.core.scene.Texture;
import dev.mirante.formats.text.Line;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The statements under one {@code newmtl}. Textures are read only if the material is used. Colours are sRGB. */
final class MtlMaterial {
    private final ModelFile library;
    private final String name;
    private final Map<String, Color> colors = new HashMap<>();
    private final Map<String, Double> numbers = new HashMap<>();
    private final Map<String, MtlMap> maps = new HashMap<>();
    private @Nullable Material material;

    MtlMaterial(ModelFile library, String name) {
        this.library = library;
        this.name = name;
    }

    /** Settles two definitions of one name: the last in the first library that has any. */
    MtlMaterial orLater(MtlMaterial later) {
        return library.isSameAs(later.library) ? later : this;
    }

    void expectTextures() {
        for (String keyword : List.of("map_kd", "map_d", "map_ke", normalKeyword())) {
            reference(keyword).ifPresent(library::expectTexture);
        }
    }

    void read(Line line) {
        String keyword = line.keyword();
        switch (keyword) {
            case "kd", "ks", "ke" -> readColor(keyword, line);
            case "ns", "d", "tr", "illum", "pr", "pm" -> {
                line.take("-halo");
                numbers.put(keyword, line.finiteNumber());
            }
            case "map_kd", "map_ke", "map_d", "norm" -> maps.put(keyword, new MtlMap(line));
            case "bump", "map_bump" -> maps.put("bump", new MtlMap(line));
            default -> {}
        }
    }

    Material toMaterial(MtlTextures textures) {
        if (material == null) {
            material = withNormalMap(withEmission(withBaseColor(finish(), textures)), textures);
        }
        return material;
    }

    private void readColor(String keyword, Line line) {
        if (line.take("spectral") || line.take("xyz")) {
            return;
        }
        double red = linear(line);
        boolean gray = !line.hasWord();
        colors.put(keyword, gray ? Color.gray(red) : Color.linear(red, linear(line), linear(line)));
    }

    private static double linear(Line line) {
        return Color.decodeSrgb(clamp(line.finiteNumber(), 0, 1));
    }

    /** An exponent of 0 would spread the highlight over everything; exporters write it when they mean none. */
    private Material finish() {
        if (numbers.containsKey("pr") || numbers.containsKey("pm")) {
            return Material.metallicRoughness(Color.WHITE)
                    .withRoughness(clamp(number("pr", 0.5), 0, 1))
                    .withMetallic(clamp(number("pm", 0), 0, 1));
        }
        double shininess = number("ns", Material.DEFAULT.shininess());
        boolean matte = shininess <= 1 || number("illum", 2) < 2;
        return Material.DEFAULT
                .withSpecular(matte ? Color.BLACK : colors.getOrDefault("ks", Color.BLACK))
                .withShininess(clamp(shininess, 1, 4096));
    }

    private Material withBaseColor(Material plain, MtlTextures textures) {
        Texture color = texture("map_kd");
        Texture mask = texture("map_d");
        Color base = factor("kd", color, Material.DEFAULT.baseColor()).withAlpha(opacity());
        Texture texture = mask == null || mask == color ? color : textures.masked(color, mask, library);
        MtlMap map = maps.get(color != null ? "map_kd" : "map_d");
        Material colored =
                plain.withBaseColor(base).withAlphaMode(base.alpha() < 1 ? AlphaMode.BLEND : AlphaMode.OPAQUE);
        if (texture == null || map == null) {
            return colored;
        }
        return colored.withMap(Slot.BASE_COLOR, map.on(texture))
                .withAlphaMode(base.alpha() < 1 ? AlphaMode.BLEND : textures.alphaMode(texture));
    }

    private Material withEmission(Material dark) {
        Texture texture = texture("map_ke");
        MtlMap map = maps.get("map_ke");
        if (map == null) {
            return dark.withEmissive(factor("ke", null, Color.BLACK));
        }
        return texture == null
                ? dark
                : dark.withEmissive(factor("ke", texture, Color.BLACK)).withMap(Slot.EMISSIVE, map.on(texture));
    }

    /** A bump map should hold heights, which are not drawn, but Blender writes its normal maps as such. */
    private Material withNormalMap(Material smooth, MtlTextures textures) {
        String keyword = normalKeyword();
        Texture texture = texture(keyword);
        MtlMap map = maps.get(keyword);
        if (texture == null || map == null || !(keyword.equals("norm") || textures.looksLikeNormals(texture))) {
            return smooth;
        }
        return smooth.withMap(Slot.NORMAL, map.on(texture)).withNormalScale(clamp(map.bumpScale(), -100, 100));
    }

    /** A colour multiplies its map, but beside a map exporters write black when they mean "not used". */
    private Color factor(String keyword, @Nullable Texture map, Color unset) {
        Color color = colors.get(keyword);
        if (map != null && (color == null || color.red() + color.green() + color.blue() == 0)) {
            return Color.WHITE;
        }
        return color != null ? color : unset;
    }

    /** Tr is 1 - d, except that MeshLab and others write Tr 1 for opaque. Others again write d 0 for it. */
    private double opacity() {
        double transparency = number("tr", 0);
        double dissolve = number("d", 1);
        if (dissolve <= 0) {
            library.warn("material " + Line.quote(name) + " has 'd 0', which would hide it, and is drawn all the same");
        }
        return clamp(
                numbers.containsKey("d") && dissolve > 0 ? dissolve : transparency >= 1 ? 1 : 1 - transparency, 0, 1);
    }

    private String normalKeyword() {
        return maps.containsKey("norm") ? "norm" : "bump";
    }

    private @Nullable Texture texture(String keyword) {
        return reference(keyword).flatMap(library::texture).orElse(null);
    }

    private Optional<String> reference(String keyword) {
        MtlMap map = maps.get(keyword);
        return map == null || map.picture().isEmpty()
                ? Optional.empty()
                : Optional.of(map.picture().from(library));
    }

    private double number(String keyword, double unset) {
        return numbers.getOrDefault(keyword, unset);
    }

    private static double clamp(double value, double min, double max) {
        return Math.max(min, Math.min(max, value));
    }
}
