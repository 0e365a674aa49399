package dev.mirante.camera.rig;

import dev.mirante.math.Box;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;

/** A walled court with a floor, pillars and a doorway, in metres, and a walk through it. */
final class Cloister implements Obstacles {
    private static final double SPEED = 4;
    private static final double BODY = 0.4;

    final List<Box> boxes = new ArrayList<>();
    private final List<Vec3> turningPoints = new ArrayList<>(List.of(new Vec3(2, 1.6, 2)));

    Cloister(long seed, double seconds) {
        boxes.add(new Box(new Vec3(-11, -1, -11), new Vec3(11, 0, 11)));
        for (int side = -1; side <= 1; side += 2) {
            wall(10 * side, -11, 11 * side, 11);
            wall(-11, 10 * side, 11, 11 * side);
            wall(side, -6.2, 10 * side, -6);
            for (int z = -2; z <= 6; z += 4) {
                wall(4 * side - 0.3, z - 0.3, 4 * side + 0.3, z + 0.3);
            }
        }
        Random random = new Random(seed);
        for (double length = 0; length <= SPEED * seconds; ) {
            Vec3 from = turningPoints.get(turningPoints.size() - 1);
            Vec3 to = new Vec3(random.nextDouble(-9.5, 9.5), 1.6, random.nextDouble(-9.5, 9.5));
            if (first(new Ray(from, to.minus(from)), BODY).orElse(99) > from.distanceTo(to)) {
                turningPoints.add(to);
                length += from.distanceTo(to);
            }
        }
    }

    /** Returns where the head is. It turns sharply, with no warning to the camera. */
    Vec3 headAt(double seconds) {
        double left = SPEED * seconds;
        for (int i = 1; ; i++) {
            double leg = turningPoints.get(i).distanceTo(turningPoints.get(i - 1));
            if (left <= leg) {
                return turningPoints.get(i - 1).lerp(turningPoints.get(i), left / leg);
            }
            left -= leg;
        }
    }

    @Override
    public OptionalDouble firstHit(Ray ray) {
        return first(ray, 0);
    }

    /** Returns this court with a quick sweep, in which the sphere is taken for the cube around it. */
    Obstacles swept() {
        return new Obstacles() {
            @Override
            public OptionalDouble firstHit(Ray ray) {
                return first(ray, 0);
            }

            @Override
            public OptionalDouble sweep(Ray ray, double radius, double limit) {
                OptionalDouble hit = first(ray, radius);
                return hit.orElse(limit) <= limit ? hit : OptionalDouble.empty();
            }
        };
    }

    double clearanceOf(Vec3 point) {
        return boxes.stream()
                .mapToDouble(box -> point.max(box.min()).min(box.max()).distanceTo(point))
                .min()
                .orElseThrow();
    }

    private OptionalDouble first(Ray ray, double margin) {
        Vec3 growth = new Vec3(margin, margin, margin);
        double least = Double.POSITIVE_INFINITY;
        for (Box box : boxes) {
            Box grown = margin == 0
                    ? box
                    : new Box(box.min().minus(growth), box.max().plus(growth));
            least = Math.min(least, ray.intersect(grown).orElse(least));
        }
        return Double.isFinite(least) ? OptionalDouble.of(least) : OptionalDouble.empty();
    }

    private void wall(double x0, double z0, double x1, double z1) {
        boxes.add(Box.around(new Vec3(x0, 0, z0), new Vec3(x1, 6, z1)));
    }
}
