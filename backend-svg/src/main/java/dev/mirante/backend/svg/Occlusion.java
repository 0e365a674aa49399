package dev.mirante.backend.svg;

import dev.mirante.core.drawing.Layer;
import dev.mirante.geometry.Hulls;
import dev.mirante.geometry.Ruler;
import dev.mirante.math.Vec3;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Works out the interval of a line that each triangle hides, and merges them. It serves one thread.
 *
 * <p>In a view along an axis many lines lie exactly on the outlines of triangles. So each side of a line has a cover of
 * its own, and the line is hidden where both are covered: by one triangle across it, or by two that meet along it.
 * Whether a vertex is on the line is decided once for all its triangles, so nothing leaks between them. A line in a
 * triangle's plane, as its own edges are, is not hidden by it, except that a cap hides the outlines of
 * the bodies whose union it is.
 */
final class Occlusion {
    private final Triangles triangles;
    private final Crowds index;
    private final double epsilon;
    private final Cover left;
    private final Cover right;
    private final Cover both;

    /** The first triangle of a cap that the line was found to lie in, or -1. */
    private int flush;

    private final double[] along = new double[3];
    private final double[] across = new double[3];

    Occlusion(Triangles triangles, Crowds index, PictureSpace space) {
        this.triangles = triangles;
        this.index = index;
        epsilon = space.epsilon();
        left = new Cover(space.resolution());
        right = new Cover(space.resolution());
        both = new Cover(space.resolution());
    }

    void divide(Stretch line, Consumer<Stretch> visible, Consumer<Stretch> hidden) {
        Ruler ruler =
                line.isDot() ? new Ruler(line.from().x() - epsilon, line.from().y(), 1, 0, 2 * epsilon) : line.ruler();
        left.clear();
        right.clear();
        flush = -1;
        both.clear();
        IntPredicate untilHidden = triangle ->
                !(cover(line, ruler, triangle) && left.isFull(ruler.length()) && right.isFull(ruler.length()));
        Hulls.Promise openLength = (node, span) -> {
            double start = span.start();
            double end = span.end();
            double open = Math.max(
                    span.reaches(true) ? left.open(start, end) : 0, span.reaches(false) ? right.open(start, end) : 0);
            return open > 0
                            && index.mayHide(
                                    node,
                                    line.from().lerp(line.to(), start / ruler.length()),
                                    line.from().lerp(line.to(), end / ruler.length()),
                                    line.layer() != Layer.SECTION)
                    ? open * index.solidity(node)
                    : -1;
        };
        index.hulls().along(ruler, Math.max(line.from().z(), line.to().z()), openLength, untilHidden);
        both.addCommon(left, right);
        if (line.isDot()) {
            (both.isFull(ruler.length()) ? hidden : visible).accept(line);
        } else {
            both.divide(line, visible, hidden);
        }
    }

    /** Adds what a triangle hides to the covers, and returns whether that is anything. */
    private boolean cover(Stretch line, Ruler ruler, int triangle) {
        boolean onLeft = false;
        boolean onRight = false;
        for (int corner = 0; corner < 3; corner++) {
            int vertex = triangles.vertex(triangle, corner);
            double offset = ruler.across(triangles.x(vertex), triangles.y(vertex));
            across[corner] = Math.abs(offset) <= epsilon ? 0 : offset;
            along[corner] = ruler.along(triangles.x(vertex), triangles.y(vertex));
            onLeft |= across[corner] > 0;
            onRight |= across[corner] < 0;
        }
        double start = Double.POSITIVE_INFINITY;
        double end = Double.NEGATIVE_INFINITY;
        for (int a = 2, b = 0; b < 3; a = b++) {
            if (across[a] == 0 || across[a] * across[b] < 0) {
                double crossing = across[a] == 0 ? along[a] : root(along[a], across[a], along[b], across[b]);
                start = Math.min(start, crossing);
                end = Math.max(end, crossing);
            }
        }
        start = Math.max(start, 0);
        end = Math.min(end, ruler.length());
        if (start >= end) {
            return false;
        }

        double heightOfStart = heightAt(line, start / ruler.length(), triangle);
        double heightOfEnd = heightAt(line, end / ruler.length(), triangle);
        if (Math.min(heightOfStart, heightOfEnd) >= -triangles.tolerance(triangle)) {
            if (Math.max(heightOfStart, heightOfEnd) > triangles.tolerance(triangle) || !isOwnCap(line, triangle)) {
                return false;
            }
            heightOfStart = 0;
            heightOfEnd = 0;
        }
        double from = heightOfStart > 0 ? root(start, heightOfStart, end, heightOfEnd) : start;
        double to = heightOfEnd > 0 ? root(start, heightOfStart, end, heightOfEnd) : end;
        if (onLeft) {
            left.add(from, to);
        }
        if (onRight) {
            right.add(from, to);
        }
        return true;
    }

    /** Where two caps meet their edge has a cap on each side, so only those of one plane count. */
    private boolean isOwnCap(Stretch line, int triangle) {
        if (!triangles.isCap(triangle)
                || line.layer() == Layer.SECTION
                || line.nodeId() != triangles.nodeId(triangle)) {
            return false;
        }
        flush = flush < 0 ? triangle : flush;
        return IntStream.range(0, 3)
                .allMatch(corner -> Math.abs(triangles.heightAbove(flush, triangles.vertex(triangle, corner)))
                        <= triangles.tolerance(triangle));
    }

    private double heightAt(Stretch line, double share, int triangle) {
        Vec3 point = line.from().lerp(line.to(), share);
        return triangles.heightAbove(triangle, point);
    }

    /** Returns where the linear function through two points is zero. */
    private static double root(double x0, double y0, double x1, double y1) {
        return x0 + (x1 - x0) * y0 / (y0 - y1);
    }
}
