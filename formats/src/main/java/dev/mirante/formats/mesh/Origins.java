package dev.mirante.formats.mesh;

import dev.mirante.math.Box;
import dev.mirante.math.Vec3;

/** Chooses the points from which meshes' floats count. */
final class Origins {
    /** A model this many times its size from zero gains bits by an origin of its own. */
    private static final double FAR_MODEL = 4;
    /** Parts share the model's origin, and so meet without cracks, unless that costs them ten bits. */
    private static final double FAR_PART = 1024;

    private Origins() {}

    static Vec3 ofModel(Box bounds) {
        return choose(bounds, Vec3.ZERO, FAR_MODEL);
    }

    static Vec3 ofPart(Box bounds, Vec3 modelOrigin) {
        return choose(bounds, modelOrigin, FAR_PART);
    }

    static Box bounds(Positions positions, int[] indices) {
        if (indices.length == 0) {
            return Box.EMPTY;
        }
        double[] min = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        double[] max = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        // Most positions are named many times, and are looked up only once.
        boolean[] seen = new boolean[Math.min(positions.count(), indices.length)];
        for (int index : indices) {
            Limit.checkTime(index);
            if (index >= seen.length) {
                include(positions, index, min, max);
            } else if (!seen[index]) {
                seen[index] = true;
                include(positions, index, min, max);
            }
        }
        return new Box(new Vec3(min[0], min[1], min[2]), new Vec3(max[0], max[1], max[2]));
    }

    private static void include(Positions positions, int index, double[] min, double[] max) {
        for (int axis = 0; axis < 3; axis++) {
            double value = positions.get(index, axis);
            if (value < min[axis]) {
                min[axis] = value;
            }
            if (value > max[axis]) {
                max[axis] = value;
            }
        }
    }

    private static Vec3 choose(Box bounds, Vec3 usual, double ratio) {
        if (bounds.isEmpty()) {
            return usual;
        }
        double size = bounds.size().length();
        Vec3 center = bounds.center();
        if (center.distanceTo(usual) <= ratio * size) {
            return usual;
        }
        if (size == 0) {
            return center;
        }
        // A multiple of a power of two is subtracted from floats without rounding.
        double step = Math.scalb(1.0, Math.getExponent(size) - 1);
        return new Vec3(Math.rint(center.x() / step), Math.rint(center.y() / step), Math.rint(center.z() / step))
                .times(step);
    }
}
