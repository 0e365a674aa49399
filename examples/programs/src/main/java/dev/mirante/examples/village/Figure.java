package dev.mirante.examples.village;

import static dev.mirante.examples.village.Sculpture.v;

import dev.mirante.core.scene.Clip;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.scene.Track;
import dev.mirante.math.Angle;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A jointed figure that faces -z, with the clips "stand", "walk", "run", "jump" and "cheer". */
final class Figure {
    static final double HEIGHT = 1.7;

    private static final double HIPS = 0.74;
    private static final int SKIN = 0xf2c29a;
    private static final int COAT = 0x2f66d8;
    private static final int TROUSERS = 0x4a4038;
    private static final int STRAW = 0xedc75a;
    private static final int KEYS = 16;

    /** One side's joints. Its sign is -1 on the left. */
    private record Side(int sign, Node thigh, Node shin, Node arm, Node forearm) {}

    private final Node head = head();
    private final Node trunk = trunk().add(head);
    private final List<Side> sides = List.of(side(-1), side(1));

    private Figure() {}

    static Node build(String name) {
        Figure figure = new Figure();
        return new Node(name)
                .add(figure.trunk)
                .add(figure.stand())
                .add(figure.stride("walk", 0.72, 34))
                .add(figure.stride("run", 0.52, 54))
                .add(figure.reach("jump", 70))
                .add(figure.reach("cheer", 150));
    }

    private static Node trunk() {
        return new Sculpture()
                .add(
                        COAT,
                        Shapes.cylinder(0.22, 0.5, 8),
                        Transforms.translation(0, 0.22, 0).times(Transforms.scale(1, 1, 0.75)))
                .add(Props.WOOD, Shapes.cylinder(0.23, 0.07, 8), Transforms.scale(1, 1, 0.76))
                .add(0xd8402f, Shapes.cylinder(0.16, 0.09, 8), v(0, 0.5, 0))
                .box(0x9a6a3a, v(0, 0.24, 0.23), v(0.3, 0.32, 0.16))
                .box(Props.WOOD, v(0, 0.37, 0.24), v(0.32, 0.1, 0.18))
                .toNode("coat")
                .setPosition(0, HIPS, 0);
    }

    private static Node head() {
        return new Sculpture()
                .add(SKIN, Shapes.sphere(0.2, 10), v(0, 0.18, 0))
                .add(0x5a3620, Shapes.sphere(0.2, 8), v(0, 0.21, 0.05))
                .add(0xe8a884, Shapes.sphere(0.035, 4), v(0, 0.15, -0.2))
                .box(0x202028, v(-0.075, 0.2, -0.175), v(0.035, 0.055, 0.03))
                .box(0x202028, v(0.075, 0.2, -0.175), v(0.035, 0.055, 0.03))
                .box(0xa04838, v(0, 0.085, -0.16), v(0.08, 0.016, 0.03))
                .add(STRAW, Shapes.cone(0.36, 0.1, 10), v(0, 0.35, 0))
                .add(STRAW, Shapes.cylinder(0.17, 0.14, 10), v(0, 0.39, 0))
                .toNode("head")
                .setPosition(0, 0.52, 0);
    }

    private Side side(int sign) {
        Node shin = limb(TROUSERS, 0.065, 0.3)
                .box(Props.WOOD, v(0, -0.32, -0.04), v(0.14, 0.12, 0.25))
                .toNode("boot")
                .setPosition(0, -0.36, 0);
        Node thigh = limb(TROUSERS, 0.085, 0.38)
                .toNode("leg")
                .setPosition(0.11 * sign, 0, 0)
                .add(shin);
        Node forearm = limb(COAT, 0.055, 0.2)
                .add(SKIN, Shapes.sphere(0.065, 6), v(0, -0.24, 0))
                .toNode("hand")
                .setPosition(0, -0.23, 0);
        Node arm = limb(COAT, 0.065, 0.25)
                .toNode("arm")
                .setPosition(0.27 * sign, 0.41, 0)
                .add(forearm);
        trunk.add(thigh).add(arm);
        return new Side(sign, thigh, shin, arm, forearm);
    }

    /** Returns a limb that hangs from a ball joint at its origin. */
    private static Sculpture limb(int color, double radius, double length) {
        return new Sculpture()
                .add(color, Shapes.sphere(radius, 6), Vec3.ZERO)
                .add(color, Shapes.cylinder(radius, length, 6), v(0, -length / 2, 0));
    }

    private Clip stand() {
        double seconds = 5;
        List<Track> tracks = new ArrayList<>();
        tracks.add(bob(seconds, phase -> 0.008 * Math.sin(2 * phase)));
        tracks.add(swing(head, Vec3.Y, seconds, phase -> 22 * Math.pow(Math.sin(phase), 3)));
        for (Side side : sides) {
            tracks.add(swing(side.arm, Vec3.Z, seconds, phase -> side.sign * (8 + 2 * Math.sin(2 * phase))));
            tracks.add(swing(side.forearm, Vec3.X, seconds, phase -> 12));
        }
        return Clip.of("stand", tracks);
    }

    /** Two steps. A knee bends as its leg comes forward, and each arm swings against its leg. */
    private Clip stride(String name, double seconds, double degrees) {
        List<Track> tracks = new ArrayList<>();
        tracks.add(bob(seconds, phase -> -0.0018 * degrees * Math.pow(Math.sin(phase), 2)));
        tracks.add(swing(trunk, Vec3.X, seconds, phase -> -0.16 * degrees));
        for (Side side : sides) {
            tracks.add(swing(side.thigh, Vec3.X, seconds, phase -> degrees * (0.25 + side.sign * Math.sin(phase))));
            tracks.add(swing(
                    side.shin,
                    Vec3.X,
                    seconds,
                    phase -> -8 - 1.5 * degrees * Math.max(0, side.sign * Math.cos(phase))));
            tracks.add(swing(side.arm, Vec3.X, seconds, phase -> -degrees * side.sign * Math.sin(phase)));
            tracks.add(swing(side.forearm, Vec3.X, seconds, phase -> 1.3 * degrees));
        }
        return Clip.of(name, tracks);
    }

    /** Both arms go out and wave, and one knee comes up. */
    private Clip reach(String name, double degrees) {
        double seconds = 0.7;
        List<Track> tracks = new ArrayList<>();
        for (Side side : sides) {
            tracks.add(swing(side.arm, Vec3.Z, seconds, phase -> side.sign * (degrees + 14 * Math.sin(phase))));
        }
        tracks.add(swing(sides.get(0).thigh, Vec3.X, seconds, phase -> 55));
        tracks.add(swing(sides.get(0).shin, Vec3.X, seconds, phase -> -80));
        return Clip.of(name, tracks);
    }

    /** Turns a joint about an axis, by some degrees for each phase of a cycle from 0 to 2π. */
    private static Track swing(Node joint, Vec3 axis, double seconds, DoubleUnaryOperator degrees) {
        Quaternion[] turns = steps(2 * Math.PI)
                .mapToObj(phase -> Quaternion.about(axis, Angle.degrees(degrees.applyAsDouble(phase))))
                .toArray(Quaternion[]::new);
        return Track.rotations(joint, steps(seconds).toArray(), turns);
    }

    private Track bob(double seconds, DoubleUnaryOperator rise) {
        Vec3[] places = steps(2 * Math.PI)
                .mapToObj(phase -> v(0, HIPS + rise.applyAsDouble(phase), 0))
                .toArray(Vec3[]::new);
        return Track.positions(trunk, steps(seconds).toArray(), places);
    }

    private static DoubleStream steps(double end) {
        return IntStream.rangeClosed(0, KEYS).mapToDouble(key -> end * key / KEYS);
    }
}
