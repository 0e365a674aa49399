package dev.mirante.formats.gltf;

import dev.mirante.core.scene.Color;

/**
 * A surface in the older specular-glossiness model, and the metallic-roughness one that reflects the same light.
 *
 * <p>With base colour b and metalness m, the diffuse reflectance is d = 0.96 b (1 - m) and the specular one is s = 0.04
 * (1 - m) + b m. So b = d / 0.96 + s - 0.04 (1 - m), and putting that back into s gives a quadratic in m.
 */
record SpecularGlossiness(Color diffuse, Color specular, double glossiness) {
    private static final double DIELECTRIC = 0.04;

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
}
