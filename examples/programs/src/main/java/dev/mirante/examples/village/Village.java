package dev.mirante.examples.village;

import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Ray;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;

/** A generated village, in metres: houses and trees on a grid of streets, with gems at some of the crossings. */
final class Village {
    static final double HALF_SIZE = 30;
    static final Vec3 MAST_TOP = new Vec3(2, 9, -2);

    private static final int PLOT = 12;
    private static final int[] PLASTERS = {0xf2e6cf, 0xe8c9a0, 0xdfe7ee, 0xf0d7c0};

    private final Random random = new Random(7);
    private final Mesh cube = Shapes.box(1, 1, 1);
    private final Mesh pyramid = Shapes.cone(1, 1, 4);
    private final Mesh cone = Shapes.cone(0.5, 1, 12);
    private final Mesh octahedron = Shapes.sphere(0.5, 4);
    private final Scene scene = new Scene();
    private final List<Box> solids = new ArrayList<>();
    private final List<Node> gems = new ArrayList<>();
    private final Node player = new Node("player");

    Village() {
        scene.add(Light.ambient().withIntensity(0.45)).add(Light.directional(new Vec3(-0.5, -1, -0.7)).withIntensity(0.8));
        solid("lawn", 0x74a857, new Vec3(0, -1, 0), new Vec3(2 * HALF_SIZE, 1, 2 * HALF_SIZE));
        solid("mast", 0x555b63, new Vec3(MAST_TOP.x(), 0, MAST_TOP.z()), new Vec3(0.2, MAST_TOP.y() - 1, 0.2));
        for (int street = -2; street <= 2; street++) {
            scene.add(shape("street", cube, 0xbdb29c, new Vec3(PLOT * street, 0, 0), new Vec3(3, 0.02, 2 * HALF_SIZE)));
            scene.add(shape("street", cube, 0xbdb29c, new Vec3(0, 0, PLOT * street), new Vec3(2 * HALF_SIZE, 0.04, 3)));
        }
        for (int column = -2; column < 2; column++) {
            for (int row = -2; row < 2; row++) {
                buildOn(new Vec3(PLOT * (column + 0.5), 0, PLOT * (row + 0.5)));
            }
        }
        for (Vec3 crossing : List.of(Vec3.ZERO, new Vec3(-1, 0, -1), new Vec3(2, 0, -1), new Vec3(1, 0, 2), new Vec3(-2, 0, 1))) {
            Node gem = shape("gem", octahedron, 0xff30c0, crossing.times(PLOT).plus(Vec3.Y), new Vec3(1, 1.4, 1));
            gems.add(gem);
            scene.add(gem);
        }
        player.add(shape("player", cone, 0x2458d8, Vec3.ZERO, new Vec3(0.9, 1.7, 0.9)))
                .add(shape("player", Shapes.sphere(0.5, 16), 0xf0c8a0, new Vec3(0, 1.35, 0), new Vec3(0.45, 0.45, 0.45)));
        scene.add(player);
    }

    private void buildOn(Vec3 plot) {
        if (random.nextInt(4) == 0) {
            solid("tree", 0x6b4a2b, plot, new Vec3(0.6, 2.5, 0.6));
            scene.add(shape("tree", cone, 0x2f6b3a, plot.plus(new Vec3(0, 2.5, 0)), new Vec3(4, 5, 4)));
            return;
        }
        double side = random.nextDouble(4.5, 6.5);
        double height = random.nextDouble(3, 5);
        solid("house", PLASTERS[random.nextInt(PLASTERS.length)], plot, new Vec3(side, height, side));
        scene.add(shape("door", cube, 0x6b4a2b, plot, new Vec3(1.1, 2.1, side + 0.1)));
        scene.add(shape("window", cube, 0x4a6f94, plot.plus(new Vec3(0, 1.2, 0)), new Vec3(side + 0.1, 1.1, 1.6)));
        Node roof = shape("roof", pyramid, 0xb5502f, plot.plus(new Vec3(0, height, 0)), new Vec3(0.8 * side, 2, 0.8 * side));
        scene.add(roof.setTransform(roof.transform().times(Transforms.rotation(Vec3.Y, Angle.degrees(45)))));
        solids.add(standing(plot.plus(new Vec3(0, height, 0)), new Vec3(1.15 * side, 2, 1.15 * side)));
    }

    private void solid(String name, int color, Vec3 foot, Vec3 size) {
        scene.add(shape(name, cube, color, foot, size));
        solids.add(standing(foot, size));
    }

    private static Node shape(String name, Mesh mesh, int color, Vec3 foot, Vec3 size) {
        return new Node(name)
                .add(mesh, Material.blinnPhong(Color.srgb(color)))
                .setTransform(Transforms.translation(standing(foot, size).center()).times(Transforms.scale(size.x(), size.y(), size.z())));
    }

    private static Box standing(Vec3 foot, Vec3 size) {
        Vec3 corner = foot.minus(new Vec3(size.x() / 2, 0, size.z() / 2));
        return new Box(corner, corner.plus(size));
    }

    Scene scene() {
        return scene;
    }

    Node player() {
        return player;
    }

    List<Node> gemsLeft() {
        return gems.stream().filter(Node::isVisible).toList();
    }

    /** Returns whether the player can stand at a point. */
    boolean hasRoomAt(Vec3 feet) {
        Box body = standing(feet.plus(new Vec3(0, 0.1, 0)), new Vec3(0.8, 1.7, 0.8));
        return Math.max(Math.abs(feet.x()), Math.abs(feet.z())) < HALF_SIZE && solids.stream().noneMatch(body::intersects);
    }

    /** The ray test that keeps the follow camera out of walls. */
    OptionalDouble firstHit(Ray ray) {
        return solids.stream().flatMapToDouble(solid -> ray.intersect(solid).stream()).min();
    }
}
