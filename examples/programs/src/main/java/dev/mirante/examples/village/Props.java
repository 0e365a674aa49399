package dev.mirante.examples.village;

import static dev.mirante.examples.village.Sculpture.v;

import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;

/** The things in the village. Each stands on its origin, faces +z, and reaches into the ground, which is uneven. */
final class Props {
    static final int WOOD = 0x6e4a2e;

    private static final int STONE = 0x9b968c;
    private static final int WHITE = 0xfaf3e3;

    private Props() {}

    /** Returns a house whose size is that of its walls, up to the eaves. */
    static Node house(Vec3 size, int plaster, int tiles, int shutters) {
        double half = size.x() / 2;
        double eaves = size.y();
        double front = size.z() / 2;
        Sculpture house = new Sculpture()
                .box(plaster, v(0, eaves / 2, 0), size)
                .box(STONE, v(0, -0.8, 0), v(size.x() + 0.16, 2.6, size.z() + 0.16))
                .box(WOOD, v(0, eaves - 0.1, 0), v(size.x() + 0.1, 0.2, size.z() + 0.1))
                .box(WOOD, v(0, 1.25, front), v(1.3, 2.3, 0.22))
                .box(shutters, v(0, 1.2, front), v(1, 2.1, 0.28))
                .box(STONE, v(0, -0.6, front + 0.4), v(1.8, 1.5, 0.9))
                .box(0xa3644c, v(half / 2, eaves + 0.6 * half, -front / 2), v(0.6, 1.8, 0.6));
        roof(house, v(half, eaves, front), plaster, tiles);
        for (int side = -1; side <= 1; side += 2) {
            Mat4 end = turn(Vec3.Y, 90 - 90 * side).times(Transforms.translation(0, 0, front));
            Mat4 flank = turn(Vec3.Y, 90 * side).times(Transforms.translation(0, 0, half));
            window(
                    house,
                    end.times(Transforms.translation(0, eaves + 0.75, 0)).times(Transforms.scale(0.75)),
                    shutters);
            for (int way = -1; way <= 1; way += 2) {
                house.box(WOOD, v(side * half, eaves / 2, way * front), v(0.24, eaves, 0.24));
                window(house, end.times(Transforms.translation(way * 0.62 * half, 1.7, 0)), shutters);
                window(house, flank.times(Transforms.translation(way * front / 2.2, 1.7, 0)), shutters);
            }
        }
        return house.toNode("a house");
    }

    /** Adds a roof whose ridge runs along z, over the walls that have some upper corner. */
    private static void roof(Sculpture house, Vec3 corner, int plaster, int tiles) {
        double rise = 0.8 * corner.x();
        double slope = Math.hypot(corner.x(), rise) + 0.55;
        Vec3 ridge = v(0, corner.y() + rise, 0);
        for (int side = -1; side <= 1; side += 2) {
            double z = side * corner.z();
            house.triangle(
                    Color.srgb(plaster),
                    v(-side * corner.x(), corner.y(), z),
                    v(side * corner.x(), corner.y(), z),
                    v(0, ridge.y(), z));
            Mat4 pitch = Transforms.translation(ridge)
                    .times(Transforms.rotation(Vec3.Z, Angle.atan2(-side * rise, corner.x())));
            for (int row = 0; row < 4; row++) {
                Mat4 place = Transforms.translation(side * slope * (row + 0.5) / 4, 0.12, 0)
                        .times(turn(Vec3.Z, 4 * side));
                house.box(tiles, pitch.times(place), v(slope / 4 + 0.1, 0.14, 2 * corner.z() + 0.8));
            }
        }
        house.box(WOOD, ridge.plus(v(0, 0.12, 0)), v(0.26, 0.22, 2 * corner.z() + 0.9));
    }

    private static void window(Sculpture house, Mat4 place, int shutters) {
        house.box(0x4d7598, place, v(0.7, 0.9, 0.08))
                .box(WHITE, place, v(0.06, 0.9, 0.12))
                .box(WHITE, place, v(0.7, 0.06, 0.12))
                .box(WHITE, place.times(Transforms.translation(0, -0.5, 0)), v(1, 0.1, 0.3))
                .box(shutters, place.times(Transforms.translation(-0.48, 0, 0)), v(0.26, 0.94, 0.14))
                .box(shutters, place.times(Transforms.translation(0.48, 0, 0)), v(0.26, 0.94, 0.14));
    }

    static Node mill(Node sails) {
        return new Sculpture()
                .add(STONE, Shapes.cylinder(2.5, 3, 8), v(0, -0.3, 0))
                .add(WHITE, Shapes.cylinder(2.1, 7, 8), v(0, 4, 0))
                .add(0xb5502f, Shapes.cone(2.7, 2.6, 8), v(0, 8.7, 0))
                .box(WOOD, v(0, 1.1, 2.2), v(1.1, 2.2, 0.7))
                .box(WOOD, v(0, 7, 2.2), v(0.4, 0.4, 1.6))
                .toNode("the mill")
                .add(sails.setPosition(0, 7, 2.9));
    }

    static Node sails() {
        Sculpture sails = new Sculpture();
        for (int degrees = 0; degrees < 360; degrees += 90) {
            sails.box(WOOD, turn(Vec3.Z, degrees).times(Transforms.translation(0, 2.4, 0)), v(0.16, 4.8, 0.16))
                    .box(WHITE, turn(Vec3.Z, degrees).times(Transforms.translation(0.6, 2.9, 0)), v(1.1, 3.6, 0.05));
        }
        return sails.toNode("a sail");
    }

    static Node well() {
        Sculpture well = new Sculpture()
                .add(STONE, Shapes.cylinder(1, 0.9, 10), v(0, 0.4, 0))
                .add(0x27465f, Shapes.cylinder(0.78, 0.9, 10), v(0, 0.42, 0))
                .add(0xb5502f, Shapes.cone(1.4, 0.8, 6), v(0, 2.7, 0))
                .box(WOOD, v(0, 1.8, 0), v(1.8, 0.1, 0.1));
        return well.box(WOOD, v(-0.88, 1.5, 0), v(0.14, 1.7, 0.14))
                .box(WOOD, v(0.88, 1.5, 0), v(0.14, 1.7, 0.14))
                .toNode("the well");
    }

    static Node fir() {
        Sculpture fir = new Sculpture().add(WOOD, Shapes.cylinder(0.2, 3, 5), v(0, 0.7, 0));
        for (int tier = 0; tier < 3; tier++) {
            fir.add(0x2d6a48 + tier * 0x070a04, Shapes.cone(1.8 - 0.45 * tier, 2.4, 7), v(0, 3.2 + 1.25 * tier, 0));
        }
        return fir.toNode("a fir");
    }

    static Node oak(int leaves) {
        return new Sculpture()
                .add(WOOD, Shapes.cylinder(0.24, 4, 5), v(0, 1.2, 0))
                .add(leaves, Shapes.sphere(1.7, 8), v(0, 4.2, 0))
                .add(leaves, Shapes.sphere(1.15, 6), v(1.2, 3.4, 0.5))
                .add(leaves, Shapes.sphere(1.05, 6), v(-1, 3.4, -0.7))
                .toNode("an oak");
    }

    static Node rock() {
        return new Sculpture()
                .add(STONE, Shapes.sphere(0.6, 6), turn(v(1, 0, 1), 25).times(Transforms.scale(1.3, 0.8, 1)))
                .toNode("a rock");
    }

    static Node flowers(int petals) {
        Sculpture tuft = new Sculpture();
        for (int i = 0; i < 3; i++) {
            Mat4 stem = turn(Vec3.Y, 120 * i)
                    .times(turn(Vec3.X, 22))
                    .times(Transforms.translation(0, 0.12 + 0.04 * i, 0.06));
            tuft.add(0x4c8a38, Shapes.cone(0.04, 0.4, 3), stem)
                    .add(petals, Shapes.sphere(0.07, 4), stem.times(Transforms.translation(0, 0.2, 0)));
        }
        return tuft.toNode("a flower").setCastsShadows(false);
    }

    static Node gem() {
        Material glowing = Material.blinnPhong(Color.WHITE).withEmissive(Color.srgb(0x901060));
        Node cut = new Sculpture()
                .add(0xff40c0, Shapes.sphere(0.32, 4), Transforms.scale(1, 1.5, 1))
                .toNode("");
        return new Node("a gem").add(cut.parts().get(0).mesh(), glowing);
    }

    static Node water() {
        Material wet = Material.blinnPhong(Color.srgb(0x3f93b8))
                .withSpecular(Color.gray(0.5))
                .withShininess(120);
        return new Node("the pond").add(Shapes.cylinder(11, 0.02, 16), wet).setCastsShadows(false);
    }

    private static Mat4 turn(Vec3 axis, double degrees) {
        return Transforms.rotation(axis, Angle.degrees(degrees));
    }
}
