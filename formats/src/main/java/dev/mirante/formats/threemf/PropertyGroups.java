package dev.mirante.formats.threemf;

import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.core.work.Cancellation;
import dev.mirante.formats.mesh.Limit;
import dev.mirante.math.Vec2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The groups of colours, materials and texture coordinates in one part, to which its triangles refer. */
final class PropertyGroups {
    private static final Pattern COLOR = Pattern.compile("#?(\\p{XDigit}{6})(\\p{XDigit}{2})?");

    /** Each colour under a texture takes a copy of it. */
    private static final int MOST_COPIES = 8;

    /** What one index of a group gives a corner. */
    record Property(
            Finish finish, @Nullable Color color, @Nullable Vec2 uv) {
        static final Property NONE = new Property(Finish.PLAIN, null, null);

        Color flatColor() {
            Material material = finish.material();
            return color != null ? color : material != null ? material.baseColor() : Color.WHITE;
        }
    }

    private record Backing(Finish picture, Color color) {}

    private final Archive archive;
    private final Map<Integer, List<Property>> groups = new HashMap<>();
    private final Map<Integer, Supplier<Finish>> pictures = new HashMap<>();
    private final Map<Backing, Finish> backed = new HashMap<>();

    PropertyGroups(Archive archive) {
        this.archive = archive;
    }

    static Optional<Color> parseColor(String text) {
        Matcher digits = COLOR.matcher(text);
        if (!digits.matches()) {
            return Optional.empty();
        }
        int alpha = digits.group(2) == null ? 0xFF : Integer.parseInt(digits.group(2), 16);
        return Optional.of(Color.srgb(Integer.parseInt(digits.group(1), 16)).withAlpha(alpha / 255.0));
    }

    /** Reads the present element, if it is a resource of this kind. */
    void read(Xml xml) {
        switch (xml.name()) {
            case "basematerials" -> readGroup(xml, "base", () -> solid(color(xml, "displaycolor")));
            case "colorgroup" ->
                readGroup(xml, "color", () -> new Property(Finish.VERTEX_COLORS, color(xml, "color"), null));
            case "texture2d" -> pictures.put(xml.index("id"), readPicture(xml));
            case "texture2dgroup" -> {
                Supplier<Finish> decoder = pictures.get(xml.index("texid"));
                if (decoder == null) {
                    throw xml.error("there is no texture " + xml.index("texid"));
                }
                Finish picture = decoder.get();
                readGroup(
                        xml,
                        "tex2coord",
                        () -> new Property(picture, null, new Vec2(xml.number("u"), xml.number("v"))));
            }
            case "compositematerials" -> {
                int group = xml.index("matid");
                List<Property> parts = xml.words("matindices").stream()
                        .map(index -> get(group, xml.asIndex(index)))
                        .toList();
                readGroup(xml, "composite", () -> mixture(parts, xml));
            }
            case "multiproperties" -> {
                List<String> layers = xml.words("pids");
                List<String> methods = xml.words("blendmethods");
                readGroup(xml, "multi", () -> layered(layers, methods, xml));
            }
            default -> {}
        }
    }

    /** Returns a property. One that is missing is a warning, since the shape is still of use. */
    Property get(int group, int index) {
        List<Property> properties = groups.getOrDefault(group, List.of());
        if (index < properties.size()) {
            return properties.get(index);
        }
        archive.file.warn("some triangles name a colour or material that it lacks, and are drawn plain");
        return Property.NONE;
    }

    private void readGroup(Xml xml, String element, Supplier<Property> reader) {
        int id = xml.index("id");
        List<Property> properties = new ArrayList<>();
        xml.each(element, () -> {
            archive.countElement();
            properties.add(reader.get());
        });
        groups.put(id, properties);
    }

    private Color color(Xml xml, String attribute) {
        return parseColor(xml.text(attribute, "")).orElseGet(() -> {
            archive.file.warn("a colour is not of the form #RRGGBB, and is drawn plain");
            return Material.DEFAULT.baseColor();
        });
    }

    /** Nothing that is printed is invisible, so an alpha of 0 is an exporter's way of giving none. */
    private static Property solid(Color color) {
        boolean clear = color.alpha() > 0 && color.alpha() < 1;
        Material material = Material.DEFAULT
                .withBaseColor(clear ? color : color.withAlpha(1))
                .withAlphaMode(clear ? Material.AlphaMode.BLEND : Material.AlphaMode.OPAQUE);
        return new Property(new Finish(material, 0), null, null);
    }

    /** Counts a picture against the limits now, and decodes it if a group uses it. */
    private Supplier<Finish> readPicture(Xml xml) {
        archive.countElement();
        String path = xml.text("path");
        String label = "texture '" + path + "'";
        TextureMap.Filter filter =
                xml.text("filter", "").equals("nearest") ? TextureMap.Filter.NEAREST : TextureMap.Filter.LINEAR;
        TextureMap.Wrap across = wrap(xml.text("tilestyleu", ""));
        TextureMap.Wrap down = wrap(xml.text("tilestylev", ""));
        archive.file.expectTexture(label, () -> archive.open(path));
        return () -> archive.file
                .texture(label, () -> archive.open(path))
                .map(texture ->
                        wearing(TextureMap.of(texture).withWrap(across, down).withFilters(filter, filter)))
                .orElse(Finish.PLAIN);
    }

    private static Finish wearing(TextureMap map) {
        return new Finish(Finish.WHITE.withMap(Material.Slot.BASE_COLOR, map), 0);
    }

    private TextureMap.Wrap wrap(String style) {
        if (style.equals("none")) {
            archive.file.warn("a texture with the tile style 'none' is drawn as with 'clamp'");
        }
        return switch (style) {
            case "mirror" -> TextureMap.Wrap.MIRROR;
            case "clamp", "none" -> TextureMap.Wrap.CLAMP;
            default -> TextureMap.Wrap.REPEAT;
        };
    }

    /** Shares that are left out are 0, and if all are, the parts count alike. */
    private static Property mixture(List<Property> parts, Xml xml) {
        double[] shares = xml.words("values").stream()
                .limit(parts.size())
                .mapToDouble(xml::asNumber)
                .toArray();
        boolean given = Arrays.stream(shares).anyMatch(share -> share > 0);
        Color mixed = Color.WHITE;
        double sum = 0;
        for (int i = 0; i < (given ? shares.length : parts.size()); i++) {
            double share = given ? Math.max(0, shares[i]) : 1;
            sum += share;
            mixed = share > 0 ? over(parts.get(i).flatColor(), share / sum, mixed) : mixed;
        }
        Cancellation.check();
        return new Property(Finish.VERTEX_COLORS, mixed, null);
    }

    /** Blends the layers from the first up. A texture is laid over, or multiplied by, all the flat colours. */
    private Property layered(List<String> layers, List<String> methods, Xml xml) {
        List<String> indices = xml.words("pindices");
        Color flat = Color.WHITE;
        Property picture = Property.NONE;
        boolean covers = true;
        for (int i = 0; i < layers.size(); i++) {
            Property layer = get(xml.asIndex(layers.get(i)), i < indices.size() ? xml.asIndex(indices.get(i)) : 0);
            boolean multiplies =
                    i == 0 || (i <= methods.size() && methods.get(i - 1).equals("multiply"));
            Color color = layer.flatColor();
            if (picture.uv() != null && (layer.uv() != null || !multiplies)) {
                archive.file.warn("layers that are mixed over a texture are drawn only roughly");
            }
            if (layer.uv() != null) {
                picture = layer;
                covers = !multiplies;
            } else if (multiplies) {
                flat = Color.linear(flat.red() * color.red(), flat.green() * color.green(), flat.blue() * color.blue());
            } else {
                flat = over(color, color.alpha(), flat);
            }
        }
        Cancellation.check();
        if (picture.uv() == null || picture.finish().material() == null) {
            return new Property(Finish.VERTEX_COLORS, flat, null);
        }
        return covers
                ? new Property(backed(new Backing(picture.finish(), flat)), null, picture.uv())
                : new Property(picture.finish(), flat, picture.uv());
    }

    /** Returns a picture with a colour showing where it is clear. */
    private Finish backed(Backing backing) {
        if (backed.size() == MOST_COPIES && !backed.containsKey(backing)) {
            archive.file.warn("the colours under its textures are too many to draw");
            return backing.picture();
        }
        return backed.computeIfAbsent(backing, key -> {
            TextureMap map = Objects.requireNonNull(key.picture().material())
                    .map(Material.Slot.BASE_COLOR)
                    .orElseThrow();
            Texture texture = map.texture();
            archive.file.expectTexture(texture.width(), texture.height());
            int[] pixels = new int[texture.width() * texture.height()];
            texture.pixels().get(pixels);
            for (int i = 0; i < pixels.length; i++) {
                Limit.checkTime(i);
                if (pixels[i] >>> 24 < 0xFF) {
                    pixels[i] = over(Color.srgb(pixels[i] & 0xFFFFFF), (pixels[i] >>> 24) / 255.0, key.color())
                            .toArgb();
                }
            }
            return wearing(TextureMap.of(Texture.wrap(texture.width(), texture.height(), pixels))
                    .withWrap(map.wrapU(), map.wrapV())
                    .withFilters(map.magnification(), map.minification()));
        });
    }

    private static Color over(Color top, double share, Color under) {
        return Color.linear(
                share * top.red() + (1 - share) * under.red(),
                share * top.green() + (1 - share) * under.green(),
                share * top.blue() + (1 - share) * under.blue());
    }
}
