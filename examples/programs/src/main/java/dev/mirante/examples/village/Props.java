package dev.mirante.examples.village;

import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import java.util.Arrays;

/** The things in the village, each standing on its own origin. All of them share a few meshes of unit size. */
final class Props {
    static final Vec3 SUNLIGHT = new Vec3(0.6, -1, -0.45);
    /** The share of a house's height that lies below its eaves. */
    static final float EAVES = 0.6f;

    static final Mesh CUBE = Shapes.box(1, 1, 1);
    static final Mesh SQUARE = Shapes.plane(1, 1);
    static final Mesh CONE = Shapes.cone(0.5, 1, 9);
    static final Mesh BALL = Shapes.sphere(0.5, 10);

    private static final Mesh OCTAHEDRON = Shapes.sphere(0.5, 4);
    private static final Mesh GABLED = gabled();
    private static final int WOOD = 0x6b4a2b;
    private static final Material SHADE =
            Material.unlit(Color.srgb(0x102030).withAlpha(0.45)).withAlphaMode(Material.AlphaMode.BLEND);

    private Props() {}

    /** Returns walls whose ridge runs along z. */
    private static Mesh gabled() {
        float[] outline = {-0.5f, -0.5f, 0.5f, -0.5f, 0.5f, EAVES - 0.5f, 0, 0.5f, -0.5f, EAVES - 0.5f};
        float[] positions = new float[30];
        for (int i = 0; i < 10; i++) {
            System.arraycopy(outline, 2 * (i % 5), positions, 3 * i, 2);
            positions[3 * i + 2] = i < 5 ? 0.5f : -0.5f;
        }
        int[] ends = {0, 1, 2, 0, 2, 3, 0, 3, 4, 5, 7, 6, 5, 8, 7, 5, 9, 8};
        int[] indices = Arrays.copyOf(ends, ends.length + 30);
        for (int a = 0; a < 5; a++) {
            int b = (a + 1) % 5;
            System.arraycopy(new int[] {a, a + 5, b, b, a + 5, b + 5}, 0, indices, ends.length + 6 * a, 6);
        }
        return Mesh.builder(Mesh.Primitive.TRIANGLES)
                .set(Mesh.Attribute.POSITION, positions)
                .indices(indices)
                .build();
    }

    /** Returns a mesh of some size, with the middle of its base at a point. */
    static Node shape(String name, Mesh mesh, int color, Vec3 foot, Vec3 size) {
        return new Node(name)
                .add(mesh, Material.blinnPhong(Color.srgb(color)))
                .setTransform(Transforms.translation(foot.x(), foot.y() + size.y() / 2, foot.z())
                        .times(Transforms.scale(size.x(), size.y(), size.z())));
    }

    /** A shadow is an oblique projection: the same mesh, sheared along the sunlight and pressed flat on the ground. */
    static Node shadowOf(Node caster) {
        Vec3 slide = new Vec3(SUNLIGHT.x(), 0, SUNLIGHT.z()).times(-1 / SUNLIGHT.y());
        Mat4 groundFromWorld = Transforms.translation(0, 0.05, 0)
                .times(Transforms.scale(1, 1e-3, 1))
                .times(Transforms.shear(Vec3.Y, slide));
        return new Node("shadow")
                .add(caster.parts().get(0).mesh(), SHADE)
                .setTransform(groundFromWorld.times(caster.worldFromNode()));
    }

    /** Returns a house, whose walls are its first child. */
    static Node house(Vec3 size, int plaster, int tiles) {
        Node house = new Node("house").add(shape("house", GABLED, plaster, Vec3.ZERO, size));
        double rise = (1 - EAVES) * size.y();
        double slope = Math.hypot(size.x() / 2, rise) + 0.5;
        for (int side = -1; side <= 1; side += 2) {
            Vec3 below = new Vec3(side * slope / 2, 0, 0);
            Node roof = shape("roof", CUBE, tiles, below, new Vec3(slope, 0.16, size.z() + 0.7));
            house.add(roof.setTransform(Transforms.translation(0, size.y(), 0)
                    .times(Transforms.rotation(Vec3.Z, Angle.atan2(-side * rise, size.x() / 2)))
                    .times(roof.transform())));
            house.add(window(new Vec3(side * size.x() * 0.3, 1.1, 0), size.z(), 0));
            house.add(window(new Vec3(0, 1.1, side * size.z() / 4), size.x(), 90));
        }
        Vec3 onRoof = new Vec3(size.x() / 5, size.y() - rise, size.z() / 4);
        return house.add(window(new Vec3(0, EAVES * size.y(), 0), size.z(), 0))
                .add(shape("door", CUBE, WOOD, Vec3.ZERO, new Vec3(1, 2.1, size.z() + 0.16)))
                .add(shape("plinth", CUBE, 0x8f8a80, Vec3.ZERO, new Vec3(size.x() + 0.1, 0.4, size.z() + 0.1)))
                .add(shape("chimney", CUBE, 0x9a6450, onRoof, new Vec3(0.6, rise + 0.6, 0.6)));
    }

    /** Returns a window that goes right through a house, and so shows on two walls. */
    private static Node window(Vec3 sill, double depth, double degrees) {
        return new Node("window")
                .add(shape("window", CUBE, 0xffffff, Vec3.ZERO, new Vec3(1, 1.1, depth + 0.06)))
                .add(shape("window", CUBE, 0x5688a8, new Vec3(-0.22, 0.1, 0), new Vec3(0.36, 0.9, depth + 0.1)))
                .add(shape("window", CUBE, 0x5688a8, new Vec3(0.22, 0.1, 0), new Vec3(0.36, 0.9, depth + 0.1)))
                .setTransform(Transforms.translation(sill).times(Transforms.rotation(Vec3.Y, Angle.degrees(degrees))));
    }

    /** Returns a fir or a round tree, whose crown is its first child. */
    static Node tree(double height, boolean fir) {
        Vec3 crown = new Vec3(fir ? 0.5 : 0.7, 0.7, fir ? 0.5 : 0.7).times(height);
        return new Node("tree")
                .add(shape("tree", fir ? CONE : BALL, fir ? 0x2f6b45 : 0x5b9440, Vec3.Y.times(0.3 * height), crown))
                .add(shape("tree", CUBE, WOOD, Vec3.ZERO, new Vec3(0.4, 0.4 * height, 0.4)));
    }

    static Node gem(Vec3 place) {
        return shape("gem", OCTAHEDRON, 0xff30c0, place.plus(Vec3.Y), new Vec3(1, 1.4, 1));
    }

    /** Returns a figure that faces down -z. */
    static Node player() {
        return new Node("player")
                .add(shape("player", CONE, 0x2458d8, Vec3.ZERO, new Vec3(0.9, 1.7, 0.9)))
                .add(shape("player", BALL, 0xf0c8a0, new Vec3(0, 1.3, 0), new Vec3(0.45, 0.45, 0.45)))
                .add(shape("cap", CUBE, 0xf0b020, new Vec3(0, 1.65, -0.15), new Vec3(0.4, 0.12, 0.7)))
                .add(shape("pack", CUBE, WOOD, new Vec3(0, 0.75, 0.25), new Vec3(0.36, 0.45, 0.25)));
    }
}
