package dev.mirante.raster;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.View;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.math.Angle;
import dev.mirante.math.Transforms;
import dev.mirante.math.Transforms2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Oblique;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.Random;

/** Seeded scenes that between them have every kind of mesh, material, light and planar view. */
final class RandomScenes {
    private final Random random;

    RandomScenes(long seed) {
        random = new Random(seed * 7919 + 12345);
    }

    Scene scene(List<Material.AlphaMode> alphaModes) {
        Scene scene = new Scene();
        for (int i = 0; i < 14; i++) {
            double mirror = random.nextInt(4) == 0 ? -1 : 1;
            scene.add(Node.of(mesh(), material().withAlphaMode(oneOf(alphaModes)))
                    .setTransform(Transforms.translation(point(2.5))
                            .times(Transforms.rotation(point(1), Angle.degrees(between(0, 360))))
                            .times(Transforms.scale(mirror * between(0.5, 2), between(0.5, 2), between(0.5, 2)))));
        }
        if (random.nextBoolean()) {
            scene.add(Light.ambient().withColor(color()).withIntensity(0.2))
                    .add(Light.directional(point(1)).withColor(color()).withIntensity(0.6))
                    .add(Light.point(point(5)).withIntensity(6).withRange(12))
                    .add(Light.spot(new Vec3(0, 7, 0), Vec3.Y.negated(), Angle.degrees(10), Angle.degrees(30))
                            .withIntensity(20));
        }
        return scene;
    }

    /** Returns a plain smooth body whose triangles are about as small as pixels. It may be mirrored. */
    Scene denseScene() {
        Material plain = Material.blinnPhong(color()).withTwoSided(true);
        return Scene.of(Node.of(Shapes.torus(1, 0.6, 256), plain)
                .setTransform(Transforms.rotation(point(1), Angle.degrees(between(0, 360)))
                        .times(Transforms.scale(oneOf(List.of(-1.0, 1.0)), between(0.5, 2), 1))));
    }

    /** Returns a view whose near and far planes may cut the scene. */
    View view() {
        Ortho box = Ortho.ofHeight(between(3, 9), between(-3, 3), between(7, 12));
        Projection wide = Perspective.of(Angle.degrees(between(50, 110)), between(0.01, 1), between(8, 20));
        Projection narrow = Perspective.of(Angle.degrees(between(15, 50)), 0.1, Double.POSITIVE_INFINITY);
        return View.of(
                LookAt.of(point(1).normalized().times(between(2, 8)), point(1)),
                oneOf(List.of(wide, narrow, box, Oblique.cabinet(box))),
                Viewport.of(150 + random.nextInt(150), 100 + random.nextInt(100)));
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Mesh mesh() {
        return switch (random.nextInt(10)) {
            case 0, 1 -> Shapes.box(1, 1, 1);
            case 2 -> Shapes.sphere(0.8, 96);
            case 3 -> Shapes.torus(0.7, 0.3, 24);
            case 4 -> Shapes.cone(0.6, 1.5, 12);
            case 5 -> Shapes.plane(4, 4);
            case 6 -> Shapes.sphere(0.7, 16);
            default -> soup(oneOf(List.of(Mesh.Primitive.values())));
        };
    }

    private Mesh soup(Mesh.Primitive primitive) {
        return Mesh.builder(primitive)
                .set(Mesh.Attribute.POSITION, floats(3 * 18, -1, 1))
                .set(Mesh.Attribute.COLOR, floats(4 * 18, 0, 1))
                .set(Mesh.Attribute.UV1, floats(2 * 18, -1, 2))
                .build();
    }

    Material material() {
        Color base = color().withAlpha(between(0.6, 1));
        Material material = oneOf(
                        List.of(Material.unlit(base), Material.blinnPhong(base), Material.metallicRoughness(base)))
                .withTwoSided(random.nextBoolean());
        if (random.nextInt(3) == 0) {
            return material;
        }
        material = material.withShininess(between(1, 120))
                .withSpecular(color().times(0.5))
                .withMetallic(between(0, 1))
                .withRoughness(between(0.3, 1))
                .withEmissive(color().times(0.1))
                .withNormalScale(between(0, 1))
                .withOcclusionStrength(between(0, 1));
        for (Material.Slot slot : Material.Slot.values()) {
            material = random.nextBoolean() ? material.withMap(slot, map()) : material;
        }
        return material;
    }

    /** Returns smooth waves, so that a small error in a coordinate stays a small error in the colour. */
    private TextureMap map() {
        int width = 16 + random.nextInt(120);
        int height = 16 + random.nextInt(120);
        int[] pixels = new int[width * height];
        for (int i = 0; i < pixels.length; i++) {
            int across = (int) (128 + 100 * Math.sin(2 * Math.PI * (i % width) / width));
            int down = (int) (128 + 100 * Math.cos(2 * Math.PI * Math.floorDiv(i, width) / height));
            pixels[i] = (across << 24) | (across << 16) | (down << 8) | 230;
        }
        List<TextureMap.Wrap> wraps = List.of(TextureMap.Wrap.values());
        return TextureMap.of(Texture.of(width, height, pixels))
                .withUvSet(random.nextInt(4) / 3)
                .withWrap(oneOf(wraps), oneOf(wraps))
                .withMipmaps(random.nextInt(4) > 0)
                .withTransform(Transforms2.scale(between(-2, 2), between(-2, 2)));
    }

    private float[] floats(int count, double least, double most) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = (float) between(least, most);
        }
        return values;
    }

    private Color color() {
        return Color.linear(between(0.1, 1), between(0.1, 1), between(0.1, 1));
    }

    private Vec3 point(double reach) {
        return new Vec3(between(-reach, reach), between(-reach, reach), between(-reach, reach));
    }

    private double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }
}
