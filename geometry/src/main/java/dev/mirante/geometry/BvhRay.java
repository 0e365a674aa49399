package dev.mirante.geometry;

/**
 * A walk through a {@link Bvh} along a ray, the nearer branches first. The ray may be thick, and its direction of any
 * length: reach is counted in multiples of that. A walk serves one thread, and can be aimed again.
 */
public final class BvhRay {
    /** Receives the items whose boxes the ray meets. */
    @FunctionalInterface
    public interface Visitor {
        /** Returns how far the walk must still reach. Less than 0 ends it. */
        double visit(int item);
    }

    private static final double MISS = Double.NaN;

    /** Stands in for a speed of 0, whose inverse times a distance of 0 would be NaN. */
    private static final double LEAST_SPEED = 1e-300;

    private final Slab x = new Slab();
    private final Slab y = new Slab();
    private final Slab z = new Slab();
    private final Visitor visitor;
    private double reach;

    /** The ray along one axis (Kay and Kajiya, 1986). */
    private static final class Slab {
        int nearSide;
        int farSide;
        double front;
        double back;
        double slowness;

        double enter(float[] boxes, int at) {
            return (boxes[at + nearSide] - front) * slowness;
        }

        double leave(float[] boxes, int at) {
            return (boxes[at + farSide] - back) * slowness;
        }
    }

    public BvhRay(Visitor visitor) {
        this.visitor = visitor;
    }

    /** Sets one coordinate of the origin and the direction, and how far the ray's thickness extends along that axis. */
    public void aim(int axis, double origin, double speed, double margin) {
        Slab slab = axis == 0 ? x : axis == 1 ? y : z;
        boolean backwards = speed < 0;
        slab.nearSide = backwards ? axis + 3 : axis;
        slab.farSide = backwards ? axis : axis + 3;
        slab.front = backwards ? origin - margin : origin + margin;
        slab.back = backwards ? origin + margin : origin - margin;
        slab.slowness = (backwards ? -1 : 1) / Math.max(Math.abs(speed), LEAST_SPEED);
    }

    /** Visits the items that the ray meets within a reach. */
    public void walk(Bvh tree, double reach) {
        this.reach = reach;
        descend(tree, 0);
    }

    private void descend(Bvh tree, int top) {
        int[] nodes = tree.nodes;
        float[] nodeBoxes = tree.nodeBoxes;
        int node = top;
        for (int second = nodes[3 * node + 2]; second != 0; second = nodes[3 * node + 2]) {
            int first = node + 1;
            double toFirst = entry(nodeBoxes, 6 * first);
            double toSecond = entry(nodeBoxes, 6 * second);
            if (toFirst <= toSecond) {
                descend(tree, first);
                toFirst = MISS;
            } else if (toSecond < toFirst) {
                descend(tree, second);
                toSecond = MISS;
            }
            if (toFirst <= reach) {
                node = first;
            } else if (toSecond <= reach) {
                node = second;
            } else {
                return;
            }
        }
        for (int slot = nodes[3 * node]; slot < nodes[3 * node + 1]; slot++) {
            if (entry(tree.boxes, 6 * slot) <= reach) {
                reach = visitor.visit(tree.items[slot]);
            }
        }
    }

    /** Returns where the ray enters a box within its reach. A miss is NaN, with which no comparison holds. */
    private double entry(float[] boxes, int at) {
        double enter = Math.max(Math.max(x.enter(boxes, at), y.enter(boxes, at)), z.enter(boxes, at));
        double leave = Math.min(Math.min(x.leave(boxes, at), y.leave(boxes, at)), z.leave(boxes, at));
        return enter <= leave && leave >= 0 && enter <= reach && reach >= 0 ? enter : MISS;
    }
}
