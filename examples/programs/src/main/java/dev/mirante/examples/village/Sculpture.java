package dev.mirante.examples.village;

import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import java.nio.IntBuffer;
import java.util.stream.DoubleStream;

/** Joins coloured shapes into one mesh with flat faces. Everything in the village is made so, and wears one material. */
final class Sculpture {
    private static final Material MATTE =
            Material.blinnPhong(Color.WHITE).withSpecular(Color.BLACK).withTwoSided(false);
    private static final Mesh CUBE = Shapes.box(1, 1, 1);

    private final DoubleStream.Builder positions = DoubleStream.builder();
    private final DoubleStream.Builder normals = DoubleStream.builder();
    private final DoubleStream.Builder colors = DoubleStream.builder();

    /** Adds a triangle whose corners run counter-clockwise, seen from outside. */
    Sculpture triangle(Color color, Vec3... corners) {
        Vec3 across = corners[1].minus(corners[0]).cross(corners[2].minus(corners[0]));
        if (across.length() > 1e-9) {
            Vec3 normal = across.normalized();
            for (Vec3 corner : corners) {
                positions.add(corner.x()).add(corner.y()).add(corner.z());
                normals.add(normal.x()).add(normal.y()).add(normal.z());
                colors.add(color.red()).add(color.green()).add(color.blue()).add(1);
            }
        }
        return this;
    }

    Sculpture add(int rgb, Mesh shape, Mat4 sculptureFromShape) {
        Color color = Color.srgb(rgb);
        IntBuffer indices = shape.indices();
        while (indices.hasRemaining()) {
            triangle(
                    color,
                    sculptureFromShape.transformPoint(shape.position(indices.get())),
                    sculptureFromShape.transformPoint(shape.position(indices.get())),
                    sculptureFromShape.transformPoint(shape.position(indices.get())));
        }
        return this;
    }

    Sculpture add(int rgb, Mesh shape, Vec3 center) {
        return add(rgb, shape, Transforms.translation(center));
    }

    Sculpture box(int rgb, Vec3 center, Vec3 size) {
        return box(rgb, Transforms.translation(center), size);
    }

    Sculpture box(int rgb, Mat4 place, Vec3 size) {
        return add(rgb, CUBE, place.times(Transforms.scale(size.x(), size.y(), size.z())));
    }

    Node toNode(String name) {
        Mesh mesh = Mesh.builder(Mesh.Primitive.TRIANGLES)
                .set(Mesh.Attribute.POSITION, floats(positions))
                .set(Mesh.Attribute.NORMAL, floats(normals))
                .set(Mesh.Attribute.COLOR, floats(colors))
                .build();
        return new Node(name).add(mesh, MATTE);
    }

    static Vec3 v(double x, double y, double z) {
        return new Vec3(x, y, z);
    }

    private static float[] floats(DoubleStream.Builder numbers) {
        double[] values = numbers.build().toArray();
        float[] floats = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            floats[i] = (float) values[i];
        }
        return floats;
    }
}
