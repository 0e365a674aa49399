package dev.mirante.core.drawing;

import dev.mirante.math.Vec2;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** One stroke of the pen through two points or more. A loop ends where it began, and a dot is one point twice. */
public final class Polyline {
    private final Layer layer;
    private final Pen pen;
    private final double[] xy;
    private final int nodeId;

    private Polyline(Layer layer, Pen pen, double[] xy, int nodeId) {
        this.layer = layer;
        this.pen = pen;
        this.xy = xy;
        this.nodeId = nodeId;
    }

    /** Returns the line through points given as x, y, x, y and so on. */
    public static Polyline of(Layer layer, Pen pen, double... xy) {
        if (xy.length < 4 || xy.length % 2 != 0) {
            throw new IllegalArgumentException(xy.length + " coordinates do not make two points or more");
        }
        for (double value : xy) {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("a line's coordinates must be finite, not " + value);
            }
        }
        return new Polyline(layer, pen, xy.clone(), -1);
    }

    /** Returns the line through some points. */
    public static Polyline of(Layer layer, Pen pen, List<Vec2> points) {
        double[] xy = new double[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            xy[2 * i] = points.get(i).x();
            xy[2 * i + 1] = points.get(i).y();
        }
        return of(layer, pen, xy);
    }

    /** Returns this line as a part of the node at a place in {@code Scene.nodes()}. */
    public Polyline withNodeId(int id) {
        return new Polyline(layer, pen, xy, id);
    }

    /** Returns this line drawn by another pen. */
    public Polyline withPen(Pen newPen) {
        return new Polyline(layer, newPen, xy, nodeId);
    }

    /** Returns this line with each of its points moved. */
    public Polyline mapped(UnaryOperator<Vec2> move) {
        return of(layer, pen, points().stream().map(move).toList()).withNodeId(nodeId);
    }

    /** Returns what this line means. */
    public Layer layer() {
        return layer;
    }

    /** Returns how this line is stroked. */
    public Pen pen() {
        return pen;
    }

    /** Returns the id of the node that this line shows, if it shows one. */
    public OptionalInt nodeId() {
        return nodeId < 0 ? OptionalInt.empty() : OptionalInt.of(nodeId);
    }

    /** Returns the number of points. */
    public int size() {
        return xy.length / 2;
    }

    /** Returns a point. */
    public Vec2 point(int index) {
        return new Vec2(xy[2 * index], xy[2 * index + 1]);
    }

    /** Returns x and y of each point, uncopied. */
    double[] coordinates() {
        return xy;
    }

    /** Returns all the points. */
    public List<Vec2> points() {
        return IntStream.range(0, size()).mapToObj(this::point).toList();
    }

    /** Returns whether this line is a loop. */
    public boolean isClosed() {
        return size() > 2 && point(0).equals(point(size() - 1));
    }

    /** Returns whether this line is one point twice. */
    public boolean isDot() {
        return size() == 2 && point(0).equals(point(1));
    }

    /** Returns the length, gaps between dashes included. */
    public double length() {
        double length = 0;
        for (int i = 1; i < size(); i++) {
            length += point(i - 1).distanceTo(point(i));
        }
        return length;
    }

    @Override
    public String toString() {
        return layer.label() + " " + points();
    }
}
