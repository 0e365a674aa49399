package dev.mirante.core.drawing;

import dev.mirante.core.work.Cancellation;
import dev.mirante.geometry.Arcs;
import dev.mirante.math.Vec2;
import java.util.OptionalInt;

/**
 * A line of a drawing as straight sides and arcs of circles. Side i runs from point i to point i + 1. A loop ends where
 * it began, and a circle is a loop of two halves.
 *
 * <pre>{@code
 * for (ArcPath path : drawing.withArcs().paths()) {
 *     if (path.isCircle()) {
 *         drill.at(path.center(0), 2 * path.radius(0));
 *     }
 * }
 * }</pre>
 */
public final class ArcPath {
    private final Polyline line;

    /** For each point its x, its y and the bulge of the side after it, from x towards y. */
    private final double[] values;

    private ArcPath(Polyline line, double[] values) {
        this.line = line;
        this.values = values;
    }

    static ArcPath straight(Polyline line) {
        double[] values = new double[3 * line.size()];
        for (int i = 0; i < line.size(); i++) {
            System.arraycopy(line.coordinates(), 2 * i, values, 3 * i, 2);
        }
        return new ArcPath(line, values);
    }

    static ArcPath fit(Polyline line, double tolerance) {
        return line.size() < 4
                ? straight(line)
                : new ArcPath(line, Arcs.fit(line.coordinates(), tolerance, Cancellation::check));
    }

    /** Returns what this path means. */
    public Layer layer() {
        return line.layer();
    }

    /** Returns how this path is stroked. */
    public Pen pen() {
        return line.pen();
    }

    /** Returns the id of the node that this path shows, if it shows one. */
    public OptionalInt nodeId() {
        return line.nodeId();
    }

    /** Returns the number of points, which is one more than that of sides. */
    public int size() {
        return values.length / 3;
    }

    /** Returns a point, in the drawing's unit. */
    public Vec2 point(int index) {
        return new Vec2(values[3 * index], values[3 * index + 1]);
    }

    /**
     * Returns the tangent of a quarter of the angle of a side's arc, as DXF has it: 0 for a straight side, 1 for half a
     * circle that runs counter-clockwise as the reader sees it, and -1 for one that runs clockwise.
     */
    public double bulge(int side) {
        return 0 - values[3 * side + 2];
    }

    /**
     * Returns the centre of a side's arc.
     *
     * @throws IllegalArgumentException if the side is straight
     */
    public Vec2 center(int side) {
        double bulge = bulge(side);
        if (bulge == 0) {
            throw new IllegalArgumentException("side " + side + " is straight, and has no centre");
        }
        Vec2 chord = point(side + 1).minus(point(side));
        return point(side).plus(chord.times(0.5)).plus(new Vec2(chord.y(), -chord.x()).times((1 / bulge - bulge) / 4));
    }

    /**
     * Returns the radius of a side's arc.
     *
     * @throws IllegalArgumentException if the side is straight
     */
    public double radius(int side) {
        return center(side).distanceTo(point(side));
    }

    /** Returns whether any side is an arc. */
    public boolean hasArc() {
        for (int i = 2; i < values.length; i += 3) {
            if (values[i] != 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether this path is a loop. */
    public boolean isClosed() {
        return size() > 2 && point(0).equals(point(size() - 1));
    }

    /** Returns whether this path is one whole circle. */
    public boolean isCircle() {
        return size() == 3 && isClosed() && Math.abs(bulge(0)) == 1 && bulge(1) == bulge(0);
    }

    /** Returns whether this path is one point twice. */
    public boolean isDot() {
        return size() == 2 && point(0).equals(point(1));
    }
}
