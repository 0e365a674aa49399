package dev.mirante.core.edges;

import dev.mirante.math.Vec3;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Closes the seams that exact welding leaves open, which would otherwise be drawn as boundaries: vertices that differ
 * by rounding, and T-junctions. Only open sides are looked at, so a closed mesh costs nothing.
 */
final class Seams {
    /** The widest gap to close, as a share of the largest coordinate: what six printed digits leave. */
    private static final double GAP = 2e-6;

    /** Nor may a gap be more than this share of a side, so that small things beside huge ones keep their shape. */
    private static final double GAP_PER_SIDE = 1e-3;

    /** Staggered junctions close one after another, each round bringing the next in reach. */
    private static final int MOST_ROUNDS = 16;

    /** A direction along which the rows of no likely model line up. */
    private static final Vec3 SKEW = new Vec3(0.7236, 0.5528, 0.4133).normalized();

    private final Faces faces;
    private final double extent;
    private EdgeTable table;
    private int[] open;

    private Seams(Faces faces) {
        this.faces = faces;
        extent = Arrays.stream(faces.positions).map(Math::abs).max().orElse(0);
        faces.dropDegenerateAndRepeated();
        table = new EdgeTable(faces);
        open = table.openSides();
    }

    /** Mends some faces, and returns their edges. */
    static EdgeTable close(Faces faces) {
        Seams seams = new Seams(faces);
        if (seams.open.length > 0 && seams.mergeNearVertices()) {
            seams.refresh();
        }
        for (int round = 0; round < MOST_ROUNDS && seams.open.length > 0 && seams.splitAtJunctions(); round++) {
            seams.refresh();
        }
        return seams.table;
    }

    private void refresh() {
        faces.dropDegenerateAndRepeated();
        table = new EdgeTable(faces);
        open = table.openSides();
    }

    private int from(int side) {
        return faces.corners[side];
    }

    private int to(int side) {
        return faces.corners[Faces.next(side)];
    }

    private double gapBeside(double length) {
        return Math.min(GAP * extent, GAP_PER_SIDE * length);
    }

    private boolean mergeNearVertices() {
        double[] reach = new double[faces.vertexCount()];
        for (int side : open) {
            Pace.check(side);
            double gap = gapBeside(faces.position(from(side)).distanceTo(faces.position(to(side))));
            reach[from(side)] = Math.max(reach[from(side)], gap);
            reach[to(side)] = Math.max(reach[to(side)], gap);
        }
        double step = extent * 0x1p-29;
        long[] order = IntStream.range(0, reach.length)
                .filter(vertex -> reach[vertex] > 0)
                .mapToLong(vertex -> (Math.round(faces.position(vertex).dot(SKEW) / step) << 32) | vertex)
                .sorted()
                .toArray();
        int[] merged = IntStream.range(0, reach.length).toArray();
        boolean any = false;
        for (int i = 0; i < order.length; i++) {
            Pace.check(i);
            int a = (int) order[i];
            double last = (order[i] >> 32) + reach[a] / step + 1;
            for (int j = i + 1; merged[a] == a && j < order.length && (order[j] >> 32) <= last; j++) {
                int b = (int) order[j];
                if (merged[b] == b && faces.position(a).distanceTo(faces.position(b)) <= Math.min(reach[a], reach[b])) {
                    merged[b] = a;
                    faces.mended = true;
                    any = true;
                }
            }
        }
        for (int side = 0; any && side < 3 * faces.count; side++) {
            faces.corners[side] = merged[faces.corners[side]];
        }
        return any;
    }

    /** Splits each open side at the vertices of any chain of shorter open sides that runs along it from its start. */
    private boolean splitAtJunctions() {
        Neighbors neighbors = new Neighbors();
        BitSet changed = new BitSet();
        for (int side : open) {
            Pace.check(side);
            if (changed.get(side / 3)) {
                continue;
            }
            for (int on = neighbors.toward(from(side), to(side)); on >= 0; on = neighbors.toward(on, to(side))) {
                faces.split(side, on);
                changed.set(side / 3);
            }
            int fromEnd = changed.get(side / 3) ? -1 : neighbors.toward(to(side), from(side));
            if (fromEnd >= 0) {
                faces.split(side, fromEnd);
                changed.set(side / 3);
            }
        }
        return !changed.isEmpty();
    }

    /** For each vertex, a linked list of those that open sides join it to. */
    private final class Neighbors {
        /** A junction has a few neighbours; the hub of a fan of loose triangles is not searched to the end. */
        private static final int MOST_TRIED = 32;

        private final int[] first = new int[faces.vertexCount()];
        private final int[] next = new int[2 * open.length + 1];
        private final int[] vertex = new int[next.length];
        private int size = 1;

        Neighbors() {
            for (int side : open) {
                Pace.check(side);
                link(from(side), to(side));
                link(to(side), from(side));
            }
        }

        private void link(int a, int b) {
            vertex[size] = b;
            next[size] = first[a];
            first[a] = size++;
        }

        /** Returns a neighbour of one vertex that lies on the way to another, or -1. */
        int toward(int start, int end) {
            Vec3 a = faces.position(start);
            Vec3 way = faces.position(end).minus(a);
            double length = way.length();
            double gap = gapBeside(length);
            for (int link = first[start], tried = 0; link != 0 && tried < MOST_TRIED; link = next[link], tried++) {
                Vec3 offset = faces.position(vertex[link]).minus(a);
                double along = offset.dot(way) / length;
                if (along > gap && along < length - gap && offset.cross(way).length() <= gap * length) {
                    return vertex[link];
                }
            }
            return -1;
        }
    }
}
