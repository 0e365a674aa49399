package dev.mirante.backend.svg;

import dev.mirante.core.edges.Pace;
import dev.mirante.geometry.Bvh;
import java.util.List;

/** The range of directions of the lines in each node of a tree, so that a search for overlaps passes lines that only cross. */
final class Bearings {
    /** Bearings start again after half a turn, at a direction that few lines have. */
    private static final double SEAM = 0.3;

    private static final double LEAST_SLACK = 0.02;

    private final float[] least;
    private final float[] most;

    Bearings(List<Stretch> lines, Bvh tree, double tolerance) {
        least = new float[tree.nodeCount()];
        most = new float[least.length];
        for (int node = least.length - 1; node >= 0; node--) {
            Pace.check(node);
            boolean leaf = tree.isLeaf(node);
            least[node] = leaf ? Float.POSITIVE_INFINITY : Math.min(least[node + 1], least[tree.secondChild(node)]);
            most[node] = leaf ? Float.NEGATIVE_INFINITY : Math.max(most[node + 1], most[tree.secondChild(node)]);
            for (int slot = tree.start(node); leaf && slot < tree.end(node); slot++) {
                Stretch line = lines.get(tree.item(slot));
                double bearing = of(line);
                least[node] = (float) Math.min(least[node], bearing - slack(line, tolerance));
                most[node] = (float) Math.max(most[node], bearing + slack(line, tolerance));
            }
        }
    }

    static double of(Stretch line) {
        return (Math.atan2(
                                line.to().y() - line.from().y(),
                                line.to().x() - line.from().x())
                        + 2 * Math.PI
                        - SEAM)
                % Math.PI;
    }

    /** Returns by how many radians a line may turn from another that it lies on. */
    static double slack(Stretch line, double tolerance) {
        return LEAST_SLACK + 4 * tolerance / Math.max(line.length(), tolerance);
    }

    boolean mayRunAlong(int node, double bearing, double slack) {
        double low = least[node] - slack;
        double high = most[node] + slack;
        return (bearing >= low && bearing <= high) || bearing + Math.PI <= high || bearing - Math.PI >= low;
    }
}
