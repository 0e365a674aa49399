package dev.mirante.core.sheet;

import dev.mirante.camera.Pose;
import dev.mirante.core.features.Wall;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The part's own axes and true extent, and the point from which places count: its bottom left front corner, or across a
 * round part its axis. Axis 0 runs to the right in the front view, 1 up, and 2 to the back.
 */
final class Datum {
    private final List<Vec3> axes;
    private final double[] low = new double[3];
    private final double[] high = new double[3];
    private final BitSet round = new BitSet();

    /** Takes the bounds of the mesh, which a round side's corners may not quite reach. */
    Datum(Pose front, Box bounds, List<Wall> outsides) {
        axes = Stream.of(front.right(), front.up(), front.forward())
                .map(axis -> new Vec3(Math.rint(axis.x()), Math.rint(axis.y()), Math.rint(axis.z())))
                .toList();
        for (int axis = 0; axis < 3; axis++) {
            Vec3 direction = axes.get(axis);
            low[axis] = -reach(direction.negated(), bounds, outsides);
            high[axis] = reach(direction, bounds, outsides);
            double size = size(axis);
            round.set(
                    axis,
                    outsides.stream()
                            .anyMatch(wall -> wall.isCylinder()
                                    && wall.sector().degrees() > 270
                                    && Math.abs(wall.axis().dot(direction)) < 1e-6
                                    && Math.abs(2 * wall.radius() - size) < 1e-4 * size));
        }
    }

    private static double reach(Vec3 direction, Box bounds, List<Wall> outsides) {
        double mesh = Math.max(bounds.min().dot(direction), bounds.max().dot(direction));
        double most = mesh;
        for (Wall wall : outsides) {
            if (wall.isCylinder()
                    && Math.abs(wall.axis().dot(direction)) < 1e-6
                    && wall.sector().holds(direction)) {
                double beyond = wall.start().dot(direction) + wall.radius() - mesh;
                most = Math.max(
                        most, beyond > 1e-5 * wall.radius() && beyond < 0.06 * wall.radius() ? mesh + beyond : mesh);
            }
        }
        return most;
    }

    Vec3 axis(int axis) {
        return axes.get(axis);
    }

    /** Returns the axis that lies nearest to a direction or its opposite. */
    int nearestTo(Vec3 direction) {
        return Stream.of(1, 2, 0)
                .max(Comparator.comparingDouble(axis -> Math.abs(axes.get(axis).dot(direction)) + 1e-6 * (axis % 2)))
                .orElseThrow();
    }

    /** Returns whether a unit direction lies along one of the axes. */
    boolean isSquare(Vec3 direction) {
        return axes.get(nearestTo(direction)).cross(direction).length() < 1e-3;
    }

    double size(int axis) {
        return high[axis] - low[axis];
    }

    /** Returns whether the size along an axis is the diameter of a cylinder. */
    boolean isRound(int axis) {
        return round.get(axis);
    }

    Vec3 center() {
        return IntStream.range(0, 3)
                .mapToObj(axis -> axes.get(axis).times((low[axis] + high[axis]) / 2))
                .reduce(Vec3.ZERO, Vec3::plus);
    }

    Vec3 origin() {
        return IntStream.range(0, 3)
                .mapToObj(axis -> axes.get(axis).times(zero(axis)))
                .reduce(Vec3.ZERO, Vec3::plus);
    }

    private double zero(int axis) {
        return round.get(axis) ? (low[axis] + high[axis]) / 2 : low[axis];
    }

    double coordinate(Vec3 point, int axis) {
        return point.dot(axes.get(axis)) - zero(axis);
    }

    /** Returns whether a point lies between the part's two ends along an axis, and further than a margin from them. */
    boolean isWithin(Vec3 point, int axis, double margin) {
        return point.dot(axes.get(axis)) > low[axis] + margin && point.dot(axes.get(axis)) < high[axis] - margin;
    }
}
