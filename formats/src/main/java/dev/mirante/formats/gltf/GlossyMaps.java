package dev.mirante.formats.gltf;

import dev.mirante.core.format.ModelFile;
import dev.mirante.core.mesh.Memo;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Material.Slot;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Mat3;
import dev.mirante.math.Vec2;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Converts the maps of a specular-glossiness material, texel by texel. The conversion is not linear, so base colour and
 * metalness each depend on both maps, wherever on the surface their transforms put them.
 */
final class GlossyMaps {
    private static final TextureMap WHITE = TextureMap.of(Texture.of(1, 1, new int[] {0xFFFFFFFF}));
    private static final double[] LINEAR = IntStream.range(0, 256)
            .mapToDouble(i -> Color.decodeSrgb(i / 255.0))
            .toArray();

    /** The sides between which maps that lie differently are resampled, unless one of them is larger. */
    private static final int SMALLEST = 256;

    private static final int LARGEST = 2048;

    /** What has been made of a texture, for all materials that use it alike. */
    private static final Memo<Map<List<Object>, Baked>> BAKED = new Memo<>(HashMap::new);

    /** The textures of base colour and of roughness and metalness, with every factor multiplied in. */
    private record Baked(Texture baseColor, Texture metallicRoughness) {}

    private GlossyMaps() {}

    /** Converts a material whose diffuse and specular maps, if any, stand in the slots of base colour and metalness. */
    static Material convert(SpecularGlossiness surface, Material material, ModelFile file, String name) {
        TextureMap diffuse = material.map(Slot.BASE_COLOR).orElse(WHITE);
        TextureMap specular = material.map(Slot.METALLIC_ROUGHNESS).orElse(WHITE);
        boolean hasDiffuse = material.map(Slot.BASE_COLOR).isPresent();
        boolean hasSpecular = material.map(Slot.METALLIC_ROUGHNESS).isPresent();
        // A dielectric's base colour is its diffuse one times a factor, so that map serves as it is.
        if (!hasSpecular && (!hasDiffuse || surface.metallic() == 0)) {
            return material.withBaseColor(surface.baseColor())
                    .withMetallic(surface.metallic())
                    .withRoughness(surface.roughness());
        }
        if (hasDiffuse && hasSpecular && diffuse.uvSet() != specular.uvSet()) {
            file.warn(name + "'s specular map is laid by the texture coordinates of its diffuse map");
        }
        TextureMap model = hasDiffuse ? diffuse : specular;
        boolean alike = !hasDiffuse || !hasSpecular || diffuse.transform().equals(specular.transform());
        TextureMap first = alike ? diffuse.withTransform(Mat3.IDENTITY) : diffuse;
        TextureMap second = alike ? specular.withTransform(Mat3.IDENTITY) : specular;
        Baked baked = BAKED.of(model.texture())
                .computeIfAbsent(
                        List.of(surface, describe(first), describe(second)),
                        key -> bake(surface, first, second, alike, file));
        TextureMap laid = alike ? model : model.withTransform(Mat3.IDENTITY);
        return material.withBaseColor(Color.WHITE)
                .withMetallic(1)
                .withRoughness(1)
                .withMap(Slot.BASE_COLOR, like(laid, baked.baseColor()))
                .withMap(Slot.METALLIC_ROUGHNESS, like(laid, baked.metallicRoughness()));
    }

    private static List<Object> describe(TextureMap map) {
        return List.of(map.texture(), map.transform(), map.wrapU(), map.wrapV());
    }

    private static TextureMap like(TextureMap model, Texture texture) {
        return TextureMap.of(texture)
                .withUvSet(model.uvSet())
                .withTransform(model.transform())
                .withWrap(model.wrapU(), model.wrapV())
                .withFilters(model.magnification(), model.minification())
                .withMipmaps(model.isMipmapped());
    }

    /** Covers texture coordinates from 0 to 1, as finely as the finer map does. */
    private static Baked bake(
            SpecularGlossiness surface, TextureMap diffuse, TextureMap specular, boolean alike, ModelFile file) {
        int width = side(diffuse, specular, 0, alike);
        int height = side(diffuse, specular, 1, alike);
        for (int made = 0; made < 2; made++) {
            file.expectTexture(width, height);
        }
        int[] colors = new int[width * height];
        int[] surfaces = new int[colors.length];
        IntBuffer diffusePixels = diffuse.texture().pixels();
        IntBuffer specularPixels = specular.texture().pixels();
        for (int y = 0, at = 0; y < height; y++) {
            Cancellation.check();
            for (int x = 0; x < width; x++, at++) {
                Vec2 uv = new Vec2((x + 0.5) / width, (y + 0.5) / height);
                Color gloss = times(surface.specular(), specularPixels.get(place(specular, uv)));
                SpecularGlossiness texel = new SpecularGlossiness(
                        times(surface.diffuse(), diffusePixels.get(place(diffuse, uv))),
                        gloss,
                        surface.glossiness() * gloss.alpha());
                colors[at] = texel.baseColor().toArgb();
                surfaces[at] = 0xFF000000 | (eightBits(texel.roughness()) << 8) | eightBits(texel.metallic());
            }
        }
        return new Baked(Texture.wrap(width, height, colors), Texture.wrap(width, height, surfaces));
    }

    private static int side(TextureMap one, TextureMap other, int axis, boolean alike) {
        Texture larger =
                one.texture().pixels().limit() >= other.texture().pixels().limit() ? one.texture() : other.texture();
        int own = axis == 0 ? larger.width() : larger.height();
        if (alike) {
            return own;
        }
        double finest = Math.max(texelsAlong(one, axis), texelsAlong(other, axis));
        int most = (long) larger.width() * larger.height() > (long) LARGEST * LARGEST ? own : LARGEST;
        return (int) Math.max(Math.min(SMALLEST, most), Math.min(most, Math.rint(finest)));
    }

    private static double texelsAlong(TextureMap map, int axis) {
        Mat3 transform = map.transform();
        return Math.hypot(
                transform.get(0, axis) * map.texture().width(),
                transform.get(1, axis) * map.texture().height());
    }

    private static int place(TextureMap map, Vec2 uv) {
        Mat3 m = map.transform();
        Texture texture = map.texture();
        double u = m.get(0, 0) * uv.x() + m.get(0, 1) * uv.y() + m.get(0, 2);
        double v = m.get(1, 0) * uv.x() + m.get(1, 1) * uv.y() + m.get(1, 2);
        return texel(v, texture.height(), map.wrapV()) * texture.width() + texel(u, texture.width(), map.wrapU());
    }

    private static int texel(double coordinate, int size, TextureMap.Wrap wrap) {
        double within = switch (wrap) {
            case CLAMP -> coordinate;
            case REPEAT -> coordinate - Math.floor(coordinate);
            case MIRROR -> Math.abs(coordinate - 2 * Math.rint(coordinate / 2));
        };
        return Math.max(0, Math.min(size - 1, (int) (within * size)));
    }

    private static Color times(Color factor, int argb) {
        return new Color(
                factor.red() * LINEAR[(argb >> 16) & 0xFF],
                factor.green() * LINEAR[(argb >> 8) & 0xFF],
                factor.blue() * LINEAR[argb & 0xFF],
                factor.alpha() * (argb >>> 24) / 255);
    }

    private static int eightBits(double fraction) {
        return (int) Math.round(255 * fraction);
    }
}
