package dev.mirante.examples.village;

import static dev.mirante.examples.village.Props.shape;

import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Ray;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;

/** A generated village, in metres: houses and trees on a grid of streets, with gems at some of the crossings. */
final class Village {
    static final Vec3 MAST_TOP = new Vec3(2.2, 8, -2.2);

    private static final double HALF_SIZE = 34;
    private static final int PLOT = 16;
    private static final int[] PLASTERS = {0xf6ead2, 0xecc690, 0xdfe9ee, 0xf0cdb8};
    private static final int[] TILES = {0xb5502f, 0xc8693c, 0x606a78};

    private final Random random = new Random(7);
    private final Scene scene = new Scene();
    private final List<Box> solids = new ArrayList<>();
    private final Node player = Props.player();
    private final List<Node> gems = Stream.of(
                    Vec3.ZERO, new Vec3(-1, 0, -1), new Vec3(2, 0, -1), new Vec3(1, 0, 2), new Vec3(-2, 0, 1))
            .map(crossing -> Props.gem(crossing.times(PLOT)))
            .toList();

    Village() {
        scene.add(Light.ambient().withColor(Color.srgb(0xe4eeff)).withIntensity(0.5));
        scene.add(Light.directional(Props.SUNLIGHT)
                .withColor(Color.srgb(0xfff2dc))
                .withIntensity(0.85));
        scene.add(player);
        gems.forEach(scene::add);
        layOutLand();
        for (int column = -2; column < 2; column++) {
            for (int row = -2; row < 2; row++) {
                buildOn(new Vec3(PLOT * (column + 0.5), 0, PLOT * (row + 0.5)));
            }
        }
    }

    private void layOutLand() {
        scene.add(shape("lawn", Props.SQUARE, 0x74a857, Vec3.Y.times(-0.5), new Vec3(400, 1, 400)));
        solids.add(new Box(new Vec3(-200, -1, -200), new Vec3(200, 0, 200)));
        for (int street = -2 * PLOT; street <= 2 * PLOT; street += PLOT) {
            double length = 4 * PLOT + 3;
            scene.add(shape("street", Props.SQUARE, 0xc4b79c, new Vec3(street, 0, 0), new Vec3(3, 0.04, length)));
            scene.add(shape("street", Props.SQUARE, 0xc4b79c, new Vec3(0, 0, street), new Vec3(length, 0.04, 3)));
        }
        Vec3 mastFoot = new Vec3(MAST_TOP.x(), 0, MAST_TOP.z());
        Vec3 mastSize = new Vec3(0.16, MAST_TOP.y() - 0.6, 0.16);
        scene.add(shape("mast", Props.CUBE, 0x555b63, mastFoot, mastSize));
        solids.add(standing(mastFoot, mastSize));
        for (int degrees = 0; degrees < 360; degrees += 6) {
            Vec3 outwards = Transforms.rotation(Vec3.Y, Angle.degrees(degrees)).transformDirection(Vec3.X);
            plant(outwards.times(random.nextDouble(50, 60)), random.nextDouble(7, 12));
            if (degrees % 18 == 0) {
                Vec3 size = new Vec3(110, random.nextDouble(18, 40), 110);
                scene.add(shape("hill", Props.CONE, 0x86a8a0, outwards.times(random.nextDouble(150, 190)), size));
            }
        }
    }

    private void buildOn(Vec3 plot) {
        plant(plot.plus(new Vec3(random.nextBoolean() ? 5.2 : -5.2, 0, -5.2)), random.nextDouble(4, 5.5));
        if (random.nextInt(5) == 0) {
            plant(plot, 8);
            return;
        }
        Vec3 size = new Vec3(random.nextDouble(5, 6), random.nextDouble(5, 6.2), random.nextDouble(6, 7.5));
        boolean turned = random.nextBoolean();
        Node house = Props.house(size, PLASTERS[random.nextInt(PLASTERS.length)], TILES[random.nextInt(TILES.length)]);
        house.setTransform(
                Transforms.translation(plot).times(Transforms.rotation(Vec3.Y, Angle.degrees(turned ? 90 : 0))));
        Vec3 extent = turned ? new Vec3(size.z(), size.y(), size.x()) : size;
        place(house, standing(plot, extent.plus(new Vec3(0.7, 0.2, 0.7))));
    }

    private void plant(Vec3 foot, double height) {
        Node tree = Props.tree(height, random.nextBoolean()).setPosition(foot.x(), 0, foot.z());
        place(tree, standing(foot, new Vec3(0.4, height, 0.4)));
        solids.add(standing(foot.plus(Vec3.Y.times(Math.max(2, 0.3 * height))), new Vec3(1, 1, 1).times(0.6 * height)));
    }

    private void place(Node prop, Box solid) {
        scene.add(prop).add(Props.shadowOf(prop.children().get(0)));
        solids.add(solid);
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
        return Math.max(Math.abs(feet.x()), Math.abs(feet.z())) < HALF_SIZE
                && solids.stream().noneMatch(body::intersects);
    }

    /** The ray test that keeps the follow camera out of walls. */
    OptionalDouble firstHit(Ray ray) {
        return solids.stream()
                .flatMapToDouble(solid -> ray.intersect(solid).stream())
                .min();
    }
}
