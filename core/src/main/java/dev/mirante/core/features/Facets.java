package dev.mirante.core.features;

import dev.mirante.core.edges.Pace;
import dev.mirante.core.edges.Shells;
import dev.mirante.core.edges.Topology;
import dev.mirante.geometry.Arcs;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A surface in the world as flat facets, each of all the triangles that are joined in one plane, and their hinges. */
final class Facets {
    /**
     * All the edges between one facet and another, which lie in one line.
     *
     * @param other the other facet
     * @param from the vertex at one end
     * @param to that at the other
     * @param length the sum of the edges' lengths
     * @param bend the angle in radians by which the surface turns, which is positive on a ridge and negative in a valley
     */
    record Hinge(int other, int from, int to, double length, double bend) {
        boolean isSmooth() {
            return Math.abs(bend) <= Arcs.WIDEST_STEP;
        }
    }

    private final Topology topology;
    private final Vec3[] points;
    private final int[] across;
    private final int[] facetOf;
    private final double tolerance;

    /** The faces, facet by facet. */
    private final int[] members;

    private final int[] starts;
    private final List<Vec3> normals = new ArrayList<>();
    private final List<Vec3> centers = new ArrayList<>();
    private final double[] areas;
    private final List<@Nullable List<Hinge>> hinges;

    Facets(Topology topology, Mat4 worldFromNode) {
        this.topology = topology;
        points = new Vec3[topology.vertexCount()];
        for (int vertex = 0; vertex < points.length; vertex++) {
            Pace.check(vertex);
            points[vertex] = worldFromNode.transformPoint(topology.origin().plus(topology.position(vertex)));
        }
        double scale = Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
                .mapToDouble(axis -> worldFromNode.transformDirection(axis).length())
                .max()
                .orElseThrow();
        tolerance = scale * Rounding.of(topology);
        across = topology.sidesAcross();
        facetOf = new int[topology.faceCount()];
        members = new int[facetOf.length];
        starts = new int[facetOf.length + 1];
        areas = new double[facetOf.length];
        gather(worldFromNode.determinant() < 0 ? -1 : 1);
        hinges = new ArrayList<>(Collections.nCopies(count(), null));
    }

    /** The largest faces come first, since they know their planes best. */
    private void gather(int handedness) {
        Vec3[] spans = new Vec3[facetOf.length];
        long[] order = new long[facetOf.length];
        Shells shells = topology.shells();
        for (int face = 0; face < spans.length; face++) {
            Pace.check(face);
            Vec3 a = corner(3 * face);
            spans[face] = corner(3 * face + 1)
                    .minus(a)
                    .cross(corner(3 * face + 2).minus(a))
                    .times((shells.weight(face) < 0 ? -0.5 : 0.5) * handedness);
            order[face] = ((long) Float.floatToIntBits((float) spans[face].length()) << 32) | face;
        }
        Arrays.sort(order);
        Arrays.fill(facetOf, -1);
        for (int i = order.length - 1; i >= 0; i--) {
            if (facetOf[(int) order[i]] < 0) {
                grow((int) order[i], spans);
            }
        }
    }

    private void grow(int seed, Vec3[] spans) {
        int facet = count();
        int end = starts[facet];
        members[end++] = seed;
        facetOf[seed] = facet;
        Vec3 sum = Vec3.ZERO;
        Vec3 center = corner(3 * seed);
        for (int next = starts[facet]; next < end; next++) {
            Pace.check(next);
            int face = members[next];
            double area = spans[face].length();
            Vec3 middle = corner(3 * face)
                    .plus(corner(3 * face + 1))
                    .plus(corner(3 * face + 2))
                    .times(1.0 / 3);
            areas[facet] += area;
            sum = sum.plus(spans[face]);
            center = area > 0 ? center.lerp(middle, area / areas[facet]) : center;
            for (int side = 3 * face; side < 3 * face + 3; side++) {
                int other = across[side];
                if (other >= 0
                        && facetOf[other / 3] < 0
                        && Math.abs(sum.dot(corner(after(after(other))).minus(center))) <= tolerance * sum.length()) {
                    facetOf[other / 3] = facet;
                    members[end++] = other / 3;
                }
            }
        }
        starts[facet + 1] = end;
        normals.add(sum.times(1 / Math.max(sum.length(), Double.MIN_NORMAL)));
        centers.add(center);
    }

    static int after(int side) {
        return side % 3 == 2 ? side - 2 : side + 1;
    }

    private Vec3 corner(int side) {
        return points[topology.corners()[side]];
    }

    Topology topology() {
        return topology;
    }

    int count() {
        return normals.size();
    }

    /** Returns how far rounding may have moved a vertex. */
    double tolerance() {
        return tolerance;
    }

    int of(int face) {
        return facetOf[face];
    }

    int faceCount(int facet) {
        return starts[facet + 1] - starts[facet];
    }

    /** Returns the unit normal that points out of the matter. */
    Vec3 normal(int facet) {
        return normals.get(facet);
    }

    Vec3 center(int facet) {
        return centers.get(facet);
    }

    double area(int facet) {
        return areas[facet];
    }

    Vec3 point(int vertex) {
        return points[vertex];
    }

    /** Returns the corners of all a facet's faces. */
    List<Vec3> corners(int facet) {
        return new AbstractList<>() {
            @Override
            public Vec3 get(int i) {
                return corner(3 * members[starts[facet] + i / 3] + i % 3);
            }

            @Override
            public int size() {
                return 3 * faceCount(facet);
            }
        };
    }

    /** Returns the bend across a side that has a face on each hand. */
    double bend(int side) {
        Vec3 own = normal(of(side / 3));
        Vec3 other = normal(of(across[side] / 3));
        double angle = Math.acos(Math.max(-1, Math.min(1, own.dot(other))));
        return own.dot(corner(after(after(across[side]))).minus(corner(side))) < 0 ? angle : -angle;
    }

    List<Hinge> hinges(int facet) {
        List<Hinge> known = hinges.get(facet);
        if (known != null) {
            return known;
        }
        Map<Integer, Hinge> found = new LinkedHashMap<>();
        for (int i = 3 * starts[facet]; i < 3 * starts[facet + 1]; i++) {
            Pace.check(i);
            int side = 3 * members[i / 3] + i % 3;
            if (across[side] >= 0 && of(across[side] / 3) != facet) {
                int from = topology.corners()[side];
                int to = topology.corners()[after(side)];
                Hinge edge = new Hinge(of(across[side] / 3), from, to, points[from].distanceTo(points[to]), bend(side));
                found.merge(edge.other(), edge, this::joined);
            }
        }
        List<Hinge> all = List.copyOf(found.values());
        hinges.set(facet, all);
        return all;
    }

    private Hinge joined(Hinge first, Hinge second) {
        Vec3 way = points[first.to()].minus(points[first.from()]);
        Comparator<Integer> along = Comparator.comparingDouble(vertex -> points[vertex].dot(way));
        List<Integer> ends = List.of(first.from(), first.to(), second.from(), second.to());
        return new Hinge(
                first.other(),
                Collections.min(ends, along),
                Collections.max(ends, along),
                first.length() + second.length(),
                first.bend());
    }
}
