package dev.mirante.core.edges;

import dev.mirante.core.edges.Shells.Kind;
import dev.mirante.core.work.Cancellation;
import dev.mirante.geometry.Bvh;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells cavities from bodies. A shell that another encloses without touching it is the opposite of that one, whatever
 * its winding, with one exception: in a mesh whose bodies run into each other, one that is wound like the shell around
 * it is one more such body. A shell that is wound against the rest is also a cavity if bodies enclose it together.
 */
final class Cavities {
    /** Nearer than this share of the largest coordinate, two faces touch. */
    private static final double TOUCH = 2e-6;

    private static final int MOST_SAMPLES = 32;

    private final Topology topology;
    private final int[] shells;
    private final int[] facing;
    private final Box[] bounds;
    private final List<List<Integer>> faces = new ArrayList<>();
    private final double margin;
    private final Bvh boxes;
    private final int[] closed;
    private @Nullable Bvh triangles;

    private Cavities(Topology topology, int[] shells, Kind[] kinds, int[] facing) {
        this.topology = topology;
        this.shells = shells;
        this.facing = facing;
        bounds = new Box[kinds.length];
        Arrays.fill(bounds, Box.EMPTY);
        Arrays.stream(kinds).forEach(kind -> faces.add(new ArrayList<>()));
        for (int face = 0; face < shells.length; face++) {
            Pace.check(face);
            bounds[shells[face]] = bounds[shells[face]].union(boundsOf(face));
            faces.get(shells[face]).add(face);
        }
        margin =
                TOUCH * Arrays.stream(topology.positions()).map(Math::abs).max().orElse(0);
        closed = IntStream.range(0, kinds.length)
                .filter(shell -> kinds[shell] != Kind.OPEN && !bounds[shell].isEmpty())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        shell -> -bounds[shell].size().length()))
                .mapToInt(Integer::intValue)
                .toArray();
        boxes = tree(closed.length, i -> bounds[closed[i]]);
    }

    /** Takes each face's shell, and for each shell whether the file winds it outwards (1) or inwards (-1). */
    static BitSet find(Topology topology, int[] shells, Kind[] kinds, int[] facing) {
        return new Cavities(topology, shells, kinds, facing).find();
    }

    /** Larger shells come first, so that what lies around a shell is known by its turn. */
    private BitSet find() {
        BitSet cavities = new BitSet();
        boolean assembly = Arrays.stream(closed).anyMatch(this::runsIntoAnother);
        for (int shell : closed) {
            Cancellation.check();
            int around = enclosing(shell);
            if (around >= 0) {
                boolean alike = facing[shell] != 0 && facing[shell] == facing[around];
                cavities.set(shell, !cavities.get(around) && !(assembly && alike));
            } else if (facing[shell] * facing[closed[0]] < 0) {
                cavities.set(shell, isBuried(shell));
            }
        }
        return cavities;
    }

    private boolean runsIntoAnother(int shell) {
        Cancellation.check();
        boolean[] found = {false};
        boxes.overlapping(floats(bounds[shell]), i -> {
            found[0] = closed[i] != shell && !holds(closed[i], shell) && !holds(shell, closed[i]);
            return !found[0];
        });
        return found[0];
    }

    private boolean holds(int outer, int inner) {
        Vec3 room = bounds[inner]
                .min()
                .minus(bounds[outer].min())
                .min(bounds[outer].max().minus(bounds[inner].max()));
        return Math.min(room.x(), Math.min(room.y(), room.z())) > margin;
    }

    /** Returns the smallest shell that encloses one without touching it, or -1. */
    private int enclosing(int shell) {
        List<Integer> candidates = new ArrayList<>();
        boxes.overlapping(floats(Box.around(bounds[shell].min())), i -> !holds(closed[i], shell) || candidates.add(i));
        if (candidates.isEmpty()) {
            return -1;
        }
        candidates.sort(Comparator.reverseOrder());
        Set<Integer> around = shellsAround(sample(faces.get(shell).get(0)));
        return candidates.stream()
                .map(i -> closed[i])
                .filter(other -> around.contains(other) && !touches(shell, other))
                .findFirst()
                .orElse(-1);
    }

    private boolean isBuried(int shell) {
        List<Integer> own = faces.get(shell);
        for (int i = 0; i < own.size(); i += 1 + own.size() / MOST_SAMPLES) {
            if (shellsAround(sample(own.get(i))).stream().noneMatch(other -> facing[other] == -facing[shell])) {
                return false;
            }
        }
        return true;
    }

    /** Returns a point of a face that is in line with nothing. */
    private Vec3 sample(int face) {
        return corner(face, 0).lerp(corner(face, 1), 0.3719).lerp(corner(face, 2), 0.2837);
    }

    /** Returns the shells that a ray up from a point crosses an odd number of times. */
    private Set<Integer> shellsAround(Vec3 point) {
        Set<Integer> odd = new HashSet<>();
        Vec3 end = new Vec3(point.x(), point.y(), Math.max(point.z(), boxes.bound(0, 5)) + margin);
        triangles().overlapping(floats(Box.around(point, end)), face -> {
            if (pierces(point, end, face, 0) && !odd.remove(shells[face])) {
                odd.add(shells[face]);
            }
            return true;
        });
        return odd;
    }

    private boolean touches(int shell, int other) {
        boolean[] found = {false};
        for (int i = 0; i < faces.get(shell).size() && !found[0]; i++) {
            int face = faces.get(shell).get(i);
            Cancellation.check();
            triangles().overlapping(floats(boundsOf(face)), near -> {
                for (int k = 0; k < 3 && shells[near] == other; k++) {
                    found[0] |= pierces(corner(face, k), corner(face, (k + 1) % 3), near, margin)
                            || pierces(corner(near, k), corner(near, (k + 1) % 3), face, margin);
                }
                return !found[0];
            });
        }
        return found[0];
    }

    /** Returns whether a segment passes through a face, or within some distance of it. One in its plane does not. */
    private boolean pierces(Vec3 from, Vec3 to, int face, double reach) {
        Vec3 a = corner(face, 0);
        Vec3 normal = corner(face, 1).minus(a).cross(corner(face, 2).minus(a));
        normal = normal.times(1 / normal.length());
        double start = normal.dot(from.minus(a));
        double end = normal.dot(to.minus(a));
        if (!(Math.min(start, end) <= reach && Math.max(start, end) >= -reach && Math.abs(start - end) > reach)) {
            return false;
        }
        Vec3 point = from.lerp(to, Math.max(0, Math.min(1, start / (start - end))));
        for (int k = 0; k < 3; k++) {
            Vec3 side = corner(face, (k + 1) % 3).minus(corner(face, k));
            if (side.cross(point.minus(corner(face, k))).dot(normal) < -reach * side.length()) {
                return false;
            }
        }
        return true;
    }

    private Bvh triangles() {
        if (triangles == null) {
            triangles = tree(shells.length, this::boundsOf);
        }
        return triangles;
    }

    private Bvh tree(int count, IntFunction<Box> item) {
        float[] all = new float[6 * count];
        for (int i = 0; i < count; i++) {
            Pace.check(i);
            System.arraycopy(floats(item.apply(i)), 0, all, 6 * i, 6);
        }
        return new Bvh(all, 1, Cancellation::check);
    }

    private float[] floats(Box box) {
        float[] floats = new float[6];
        for (int axis = 0; axis < 3; axis++) {
            floats[axis] = (float) (box.min().get(axis) - margin);
            floats[3 + axis] = (float) (box.max().get(axis) + margin);
        }
        return floats;
    }

    private Box boundsOf(int face) {
        return Box.around(corner(face, 0), corner(face, 1), corner(face, 2));
    }

    private Vec3 corner(int face, int k) {
        return topology.position(topology.corners()[3 * face + k]);
    }
}
