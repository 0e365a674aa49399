package dev.mirante.geometry;

import dev.mirante.math.Vec2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Cuts one polygon of n corners into n - 2 triangles, in which each of its sides comes once. It may repeat corners and
 * touch itself, as one does whose holes are joined to its outline.
 */
public final class PolygonFill {
    /** Corners this near, as a share of the polygon's size, are one. Floats tell no nearer ones apart. */
    private static final double TOUCH = 1e-11;

    /** Where the polygon comes to one place twice, its corners are moved inwards by this share, which opens a slit. */
    private static final double NUDGE = 1e-8;

    /** The corners that differ from the one before. */
    private final int[] distinct;

    private final List<Vec2> points;
    private final double reach;
    private final int size;
    private final Runnable check;

    private PolygonFill(double[] xs, double[] ys, int size, Runnable check) {
        this.size = size;
        this.check = check;
        distinct = IntStream.range(0, size)
                .filter(i -> xs[i] != xs[(i + size - 1) % size] || ys[i] != ys[(i + size - 1) % size])
                .toArray();
        points = Arrays.stream(distinct).mapToObj(i -> new Vec2(xs[i], ys[i])).toList();
        reach = points.stream().mapToDouble(Vec2::length).reduce(Double.MIN_NORMAL / TOUCH, Math::max);
    }

    /** Takes finite corners that run from x towards y, and returns those of the triangles, unless the polygon crosses itself. */
    public static Optional<int[]> of(double[] xs, double[] ys, int size, Runnable check) {
        PolygonFill polygon = new PolygonFill(xs, ys, size, check);
        return polygon.fill(polygon.opened()).or(() -> polygon.fill(polygon.points));
    }

    private List<Vec2> opened() {
        PointSet places = new PointSet(points.size());
        int[] visits = new int[points.size()];
        points.forEach(point -> visits[places.add(point.x(), point.y(), 0)]++);
        List<Vec2> moved = new ArrayList<>(points);
        for (int i = 0; i < points.size(); i++) {
            Vec2 point = points.get(i);
            if (visits[places.find(point.x(), point.y(), 0)] > 1) {
                Vec2 in = point.minus(points.get((i + points.size() - 1) % points.size()))
                        .normalized();
                Vec2 out = points.get((i + 1) % points.size()).minus(point).normalized();
                moved.set(i, point.plus(new Vec2(-in.y() - out.y(), in.x() + out.x()).times(NUDGE * reach)));
            }
        }
        return moved;
    }

    private Optional<int[]> fill(List<Vec2> corners) {
        Segments sides = new Segments(TOUCH * reach, check);
        int[] numbers = corners.stream()
                .mapToInt(corner -> sides.point(corner.x(), corner.y()))
                .toArray();
        int[] cornerAt = new int[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            cornerAt[numbers[i]] = distinct[i];
            sides.add(numbers[i], numbers[(i + 1) % numbers.length], 1);
        }
        if (!sides.separate(false)) {
            return Optional.empty();
        }
        int[] found = sides.region(winding -> winding != 0).triangles(0);
        Arrays.setAll(found, i -> cornerAt[found[i]]);
        return found.length > 3 * (size - 2) ? Optional.empty() : Optional.of(withRepeats(found));
    }

    /** Each repeated corner makes a triangle of no area with the next distinct one. Any that are still lacking are points. */
    private int[] withRepeats(int[] found) {
        int[] all = Arrays.copyOf(found, 3 * (size - 2));
        int at = found.length;
        for (int i = 0; i < distinct.length; i++) {
            int next = distinct[(i + 1) % distinct.length];
            for (int corner = distinct[i];
                    (corner + 1) % size != next && at < all.length;
                    corner = (corner + 1) % size) {
                all[at++] = corner;
                all[at++] = (corner + 1) % size;
                all[at++] = next;
            }
        }
        return all;
    }
}
