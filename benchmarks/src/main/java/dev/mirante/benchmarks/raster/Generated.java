package dev.mirante.benchmarks.raster;

import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.math.Angle;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Scenes of any size, the same in every run. */
public final class Generated {
    private Generated() {}

    /** Returns one smooth mesh of at least so many triangles. */
    public static Scene lumpyBall(int triangles) {
        int rows = (int) Math.ceil(Math.sqrt(triangles / 4.0));
        int columns = 2 * rows;
        float[] positions = new float[3 * (rows + 1) * columns];
        float[] normals = new float[positions.length];
        for (int vertex = 0; 3 * vertex < positions.length; vertex++) {
            double polar = Math.PI * (Math.floorDiv(vertex, columns) + 0.01) / (rows + 0.02);
            double around = 2 * Math.PI * (vertex % columns) / columns;
            Vec3 point = lump(polar, around);
            Vec3 normal = lump(polar + 1e-6, around)
                    .minus(point)
                    .cross(lump(polar, around + 1e-6).minus(point))
                    .normalized();
            for (int axis = 0; axis < 3; axis++) {
                positions[3 * vertex + axis] = (float) point.get(axis);
                normals[3 * vertex + axis] = (float) normal.get(axis);
            }
        }
        int[] indices = new int[6 * rows * columns];
        for (int a = 0; a < rows * columns; a++) {
            int b = a - a % columns + (a + 1) % columns;
            System.arraycopy(new int[] {a, a + columns, b, b, a + columns, b + columns}, 0, indices, 6 * a, 6);
        }
        Mesh mesh = Mesh.builder(Mesh.Primitive.TRIANGLES)
                .set(Mesh.Attribute.POSITION, positions)
                .set(Mesh.Attribute.NORMAL, normals)
                .indices(indices)
                .build();
        return Scene.of(Node.of(mesh, Material.DEFAULT));
    }

    private static Vec3 lump(double polar, double around) {
        double sine = Math.sin(polar);
        double radius = 1 + 0.08 * sine * Math.sin(9 * polar) * Math.sin(8 * around);
        return new Vec3(sine * Math.sin(around), Math.cos(polar), sine * Math.cos(around)).times(radius);
    }

    /** Returns a heap of boxes that share one mipmapped texture of 512 by 512 pixels. */
    static Scene texturedBoxes(int count) {
        Random random = new Random(1);
        int[] pixels = new int[512 * 512];
        for (int i = 0; i < pixels.length; i++) {
            boolean light = ((i >> 6) & 1) == ((i >> 15) & 1);
            pixels[i] = (light ? 0xFFD0B080 : 0xFF604020) + 0x010101 * random.nextInt(32);
        }
        Material crate = Material.blinnPhong(Color.WHITE)
                .withMap(Material.Slot.BASE_COLOR, TextureMap.of(Texture.of(512, 512, pixels)));
        return scatter(count, Shapes.box(2.5, 2.5, 2.5), List.of(crate), random);
    }

    /** Returns a cloud of small spheres. */
    static Scene swarm(int count) {
        Random random = new Random(2);
        List<Material> colors = Stream.generate(() -> Material.blinnPhong(Color.srgb(random.nextInt() | 0x404040)))
                .limit(16)
                .toList();
        return scatter(count, Shapes.sphere(0.25, 8), colors, random);
    }

    private static Scene scatter(int count, Mesh mesh, List<Material> materials, Random random) {
        Scene scene = new Scene();
        for (int i = 0; i < count; i++) {
            Vec3 place = new Vec3(random.nextDouble(-15, 15), random.nextDouble(-9, 9), random.nextDouble(-15, 15));
            Vec3 axis = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            scene.add(Node.of(mesh, materials.get(i % materials.size()))
                    .setTransform(Transforms.translation(place)
                            .times(Transforms.rotation(axis, Angle.degrees(random.nextDouble(360))))));
        }
        return scene;
    }
}
