package dev.mirante.formats.gltf;

import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Texture;
import java.nio.IntBuffer;
import java.util.stream.IntStream;

/**
 * A surface in the older specular-glossiness model, and the metallic-roughness one that reflects the same light.
 *
 * <p>With base colour b and metalness m, the diffuse reflectance is d = 0.96 b (1 - m) and the specular one is s = 0.04
 * (1 - m) + b m. So b = d / 0.96 + s - 0.04 (1 - m), and putting that back into s gives a quadratic in m.
 */
record SpecularGlossiness(Color diffuse, Color specular, double glossiness) {
    private static final double DIELECTRIC = 0.04;
    private static final double[] LINEAR = IntStream.range(0, 256)
            .mapToDouble(i -> Color.decodeSrgb(i / 255.0))
            .toArray();

    /** The textures of base colour and of roughness and metalness, with every factor multiplied in. */
    record Baked(Texture baseColor, Texture metallicRoughness) {}

    double metallic() {
        double s = Math.max(DIELECTRIC, brightest(specular));
        double b = diffuseShare() * brightest(diffuse) + s - 2 * DIELECTRIC;
        double root = (-b + Math.sqrt(b * b + 4 * DIELECTRIC * (s - DIELECTRIC))) / (2 * DIELECTRIC);
        return s > DIELECTRIC ? Document.fraction(root, 0) : 0;
    }

    double roughness() {
        return 1 - glossiness;
    }

    Color baseColor() {
        double metallic = metallic();
        return new Color(
                base(diffuse.red(), specular.red(), metallic),
                base(diffuse.green(), specular.green(), metallic),
                base(diffuse.blue(), specular.blue(), metallic),
                diffuse.alpha());
    }

    private double base(double d, double s, double metallic) {
        double reflected = metallic > 0 ? s - DIELECTRIC * (1 - metallic) : 0;
        return Math.max(0, Math.min(1, diffuseShare() * d + reflected));
    }

    /** What the specular layer lets through, over what a dielectric's does. */
    private double diffuseShare() {
        return (1 - Math.max(DIELECTRIC, brightest(specular))) / (1 - DIELECTRIC);
    }

    private static double brightest(Color color) {
        return Math.max(color.red(), Math.max(color.green(), color.blue()));
    }

    /** Converts texel by texel, at the size of the larger texture. Both are taken to lie alike on the surface. */
    Baked bake(Texture diffuseMap, Texture specularMap) {
        Texture larger = diffuseMap.pixels().limit() >= specularMap.pixels().limit() ? diffuseMap : specularMap;
        int width = larger.width();
        int height = larger.height();
        int[] colors = new int[width * height];
        int[] surfaces = new int[colors.length];
        IntBuffer diffusePixels = diffuseMap.pixels();
        IntBuffer specularPixels = specularMap.pixels();
        for (int at = 0; at < colors.length; at++) {
            double u = (at % width + 0.5) / width;
            double v = (Math.floorDiv(at, width) + 0.5) / height;
            Color gloss = times(specular, specularPixels.get(place(specularMap, u, v)));
            SpecularGlossiness texel = new SpecularGlossiness(
                    times(diffuse, diffusePixels.get(place(diffuseMap, u, v))), gloss, glossiness * gloss.alpha());
            colors[at] = texel.baseColor().toArgb();
            surfaces[at] = 0xFF000000 | (eightBits(texel.roughness()) << 8) | eightBits(texel.metallic());
        }
        return new Baked(Texture.wrap(width, height, colors), Texture.wrap(width, height, surfaces));
    }

    private static int place(Texture texture, double u, double v) {
        int row = (int) (v * texture.height());
        return row * texture.width() + (int) (u * texture.width());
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
