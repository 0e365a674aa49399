package dev.mirante.backend.lwjgl;

import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Material.Slot;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.math.Angle;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import java.util.Arrays;

/** A small scene with every kind of primitive, material, map and light. */
public final class Showcase {
    private Showcase() {}

    public static Scene scene() {
        Material mapped =
                Material.metallicRoughness(Color.WHITE).withMetallic(1).withEmissive(Color.gray(0.1));
        for (Slot slot : Slot.values()) {
            mapped = mapped.withMap(slot, waves(slot.name().length() % 3 + 1));
        }
        Material leaf = Material.blinnPhong(Color.WHITE)
                .withMap(Slot.BASE_COLOR, waves(2))
                .withAlphaMode(Material.AlphaMode.MASK);
        Material glass = Material.blinnPhong(Color.srgb(0x40a0ff).withAlpha(0.4));
        Mesh torus = Shapes.torus(0.7, 0.3, 24);
        Mesh facets = Mesh.builder(Mesh.Primitive.TRIANGLES)
                .set(Mesh.Attribute.POSITION, 0, 1, 0, -1, 0, 1, 1, 0, 1, 0, 0, -1)
                .set(Mesh.Attribute.COLOR, 1, 1, 1, 1, 1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1)
                .indices(0, 1, 2, 0, 2, 3, 0, 1, 3)
                .build();
        Mesh points = Mesh.builder(Mesh.Primitive.POINTS)
                .set(Mesh.Attribute.POSITION, 0.1f, 1.5f, 0.3f, 1.2f, 1.4f, -0.7f)
                .build();
        return Scene.of(
                        Node.of(Shapes.plane(6.1, 4.3), Material.DEFAULT).setPosition(0, -0.53, 0),
                        Node.of(torus, mapped).setPosition(-2, 0, -1),
                        Node.of(torus, mapped)
                                .setTransform(Transforms.scale(-1, 1.6, 0.8))
                                .setPosition(-2, 0, 1),
                        Node.of(Shapes.box(1.1, 1.3, 1.2), leaf).setPosition(0, 0.2, -1),
                        Node.of(Shapes.sphere(0.7, 16), glass.withAlphaMode(Material.AlphaMode.BLEND))
                                .setPosition(0, 0.3, 1),
                        Node.of(facets, Material.DEFAULT).setPosition(2, -0.4, 0),
                        Node.of(Shapes.axes(1.7), Material.unlit(Color.WHITE)),
                        Node.of(points, Material.unlit(Color.BLACK)))
                .add(Light.ambient().withIntensity(0.15))
                .add(Light.point(new Vec3(1, 2, 2)).withIntensity(2).withRange(9))
                .add(Light.directional(new Vec3(1, -2, -1)).withIntensity(0.5))
                .add(Light.spot(new Vec3(-1, 3, 0), new Vec3(0, -1, 0), Angle.degrees(15), Angle.degrees(35))
                        .withIntensity(3));
    }

    private static TextureMap waves(int count) {
        int[] pixels = new int[32 * 32];
        Arrays.setAll(pixels, i -> {
            int across = (int) (128 + 60 * Math.sin(count * Math.PI * (i % 32) / 16));
            int down = (int) (150 + 60 * Math.cos(count * Math.PI * (i >> 5) / 16));
            return (down << 24) | (across << 16) | (down << 8) | 0xE0;
        });
        return TextureMap.of(Texture.of(32, 32, pixels));
    }
}
