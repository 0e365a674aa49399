package dev.mirante.examples.village;

import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Node;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.List;
import java.util.Random;

/** The valley, in metres: a level square, rolling meadows, a hill, a pond, and mountains all round. */
final class Land {
    static final Vec2 HILL = new Vec2(-15, -34);
    static final Vec2 POND = new Vec2(22, -17);
    static final double WATER_LEVEL = -0.9;

    private static final double SQUARE_RADIUS = 7;
    private static final double REACH = 170;
    private static final int CELLS = 96;
    /** The larger this is, the more of the cells are in the middle, where the player is. */
    private static final double CROWDING = 3.2;

    /** Each lane runs from the square through these points. */
    private static final List<List<Vec2>> LANES = List.of(
            List.of(Vec2.ZERO, new Vec2(1, 12), new Vec2(-1, 24), new Vec2(4, 44)),
            List.of(Vec2.ZERO, new Vec2(-2, -14), new Vec2(-5, -25), HILL),
            List.of(Vec2.ZERO, new Vec2(9, -5), new Vec2(15, -11)),
            List.of(Vec2.ZERO, new Vec2(-14, 3), new Vec2(-30, 1)));

    private Land() {}

    /** Returns the point of the ground over a point of the map, whose y is the world's z. */
    static Vec3 at(Vec2 place) {
        double x = place.x();
        double z = place.y();
        double out = place.length();
        double meadow = 0.9 * Math.sin(0.19 * x + 1) * Math.cos(0.16 * z) + 0.35 * Math.sin(0.37 * z + 0.29 * x) + 0.6;
        double peaks = 24 + 11 * Math.sin(0.055 * x + 2) * Math.cos(0.06 * z) + 5 * Math.sin(0.13 * x - 0.11 * z);
        double height = meadow * ramp(out, SQUARE_RADIUS, 18)
                + 7 * (1 - ramp(place.distanceTo(HILL), 3, 21))
                - 3 * (1 - ramp(place.distanceTo(POND), 2, 13))
                + peaks * ramp(out, 48, 150);
        return new Vec3(x, height, z);
    }

    static Vec3 at(double x, double z) {
        return at(new Vec2(x, z));
    }

    /** Returns whether a plant may grow at a place. */
    static boolean isMeadow(Vec2 place) {
        return fromLane(place) > 2.2
                && place.length() > SQUARE_RADIUS + 1
                && at(place).y() > WATER_LEVEL + 0.6;
    }

    static Node build(Random random) {
        Vec3[][] corners = new Vec3[CELLS + 1][CELLS + 1];
        for (int i = 0; i <= CELLS; i++) {
            for (int k = 0; k <= CELLS; k++) {
                corners[i][k] =
                        at(spread(i + random.nextDouble(-0.25, 0.25)), spread(k + random.nextDouble(-0.25, 0.25)));
            }
        }
        Sculpture land = new Sculpture();
        for (int i = 0; i < CELLS; i++) {
            for (int k = 0; k < CELLS; k++) {
                facet(land, random, corners[i][k], corners[i][k + 1], corners[i + 1][k]);
                facet(land, random, corners[i + 1][k + 1], corners[i + 1][k], corners[i][k + 1]);
            }
        }
        return land.toNode("the ground").setCastsShadows(false);
    }

    private static double spread(double cell) {
        return REACH * Math.sinh(CROWDING * (2 * cell / CELLS - 1)) / Math.sinh(CROWDING);
    }

    private static void facet(Sculpture land, Random random, Vec3... corners) {
        Vec3 middle = corners[0].plus(corners[1]).plus(corners[2]).times(1.0 / 3);
        Vec2 place = new Vec2(middle.x(), middle.z());
        Color color = mix(
                Color.srgb(0x6fa545),
                0x9cb84e,
                0.5 + 0.5 * Math.sin(0.21 * place.x()) * Math.sin(0.17 * place.y() + 2));
        color = mix(color, 0x4f8050, ramp(middle.y(), 7, 14));
        color = mix(color, 0x8d9098, ramp(middle.y(), 17, 25));
        color = mix(color, 0xf4f6fa, ramp(middle.y(), 29, 32));
        color = mix(color, 0xdccb98, 1 - ramp(middle.y(), WATER_LEVEL + 0.15, WATER_LEVEL + 0.5));
        color = mix(color, 0xcfb283, 1 - ramp(fromLane(place), 1, 1.7));
        color = mix(color, 0xcdbb9f, 1 - ramp(place.length(), SQUARE_RADIUS - 1, SQUARE_RADIUS));
        land.triangle(color.times(random.nextDouble(0.94, 1.06)), corners);
    }

    private static double fromLane(Vec2 place) {
        double nearest = Double.POSITIVE_INFINITY;
        for (List<Vec2> lane : LANES) {
            for (int i = 1; i < lane.size(); i++) {
                Vec2 along = lane.get(i).minus(lane.get(i - 1));
                Vec2 offset = place.minus(lane.get(i - 1));
                double share = Math.max(0, Math.min(1, offset.dot(along) / along.dot(along)));
                nearest = Math.min(nearest, offset.distanceTo(along.times(share)));
            }
        }
        return nearest;
    }

    /** Goes smoothly from 0 to 1 between two values. */
    private static double ramp(double value, double from, double to) {
        double t = Math.max(0, Math.min(1, (value - from) / (to - from)));
        return t * t * (3 - 2 * t);
    }

    private static Color mix(Color base, int rgb, double share) {
        Color kept = base.times(1 - share);
        Color added = Color.srgb(rgb).times(share);
        return Color.linear(kept.red() + added.red(), kept.green() + added.green(), kept.blue() + added.blue());
    }
}
