package dev.mirante.core.edges;

import dev.mirante.geometry.Groups;
import dev.mirante.math.Vec3;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The bodies and cavities that a surface is made of, and which way each face looks. Faces that meet two to an edge make
 * a patch, and a patch that closes is a shell whatever its winding. Patches that close only together, as those of bodies
 * with a face in common do, are one shell, and there the file's winding counts if it is consistent.
 */
public final class Shells {
    /** What is known of a shell. */
    public enum Kind {
        /** The weights of its faces say where matter is. */
        CLOSED,
        /** It is closed, but its winding says nothing: matter is what lies behind an odd number of faces. */
        JUMBLED,
        /** It has a boundary. */
        OPEN
    }

    private final Topology topology;
    private final int[] shells;
    private final int[] weights;
    private final Kind[] kinds;
    private final BitSet cavities;
    private final BitSet walled = new BitSet();

    Shells(Topology topology) {
        this.topology = topology;
        shells = new int[topology.faceCount()];
        weights = new int[shells.length];
        kinds = new Kind[findPatches()];
        Arrays.fill(kinds, Kind.CLOSED);
        joinLoosePatches();
        int[] facing = turnOutwards();
        cavities = kinds.length > 1 ? Cavities.find(topology, shells, kinds, facing) : new BitSet();
        Arrays.setAll(weights, face -> cavities.get(shells[face]) ? -weights[face] : weights[face]);
    }

    /** Returns the number of a face's shell. */
    public int of(int face) {
        return shells[face];
    }

    /** Returns what is known of a face's shell. */
    public Kind kind(int face) {
        return kinds[shells[face]];
    }

    /** Returns how many more bodies lie behind a face than before it, where it runs counter-clockwise from before. */
    public int weight(int face) {
        return weights[face];
    }

    /** Returns whether a shell has its matter outside. */
    public boolean isCavity(int shell) {
        return cavities.get(shell);
    }

    /** Returns whether a face of a jumbled shell is the common wall of two bodies. */
    public boolean isInnerWall(int face) {
        return topology.isRepeated(face) && walled.get(shells[face]);
    }

    /** Numbers the patches, and gives their faces weights of 1 and -1 that agree along the edges. */
    private int findPatches() {
        int[] across = topology.sidesAcross();
        int[] corners = topology.corners();
        int[] waiting = new int[shells.length];
        int count = 0;
        for (int seed = 0; seed < shells.length; seed++) {
            if (weights[seed] != 0) {
                continue;
            }
            weights[seed] = 1;
            waiting[0] = seed;
            for (int size = 1; size > 0; ) {
                int face = waiting[--size];
                Pace.check(face);
                shells[face] = count;
                for (int side = 3 * face; side < 3 * face + 3; side++) {
                    int other = across[side];
                    if (other >= 0 && weights[other / 3] == 0) {
                        weights[other / 3] = corners[other] == corners[side] ? -weights[face] : weights[face];
                        waiting[size++] = other / 3;
                    }
                }
            }
            count++;
        }
        return count;
    }

    /** Returns the shells whose weighted faces do not cancel along some edge. */
    private BitSet unbalanced(IntUnaryOperator weight) {
        BitSet found = new BitSet();
        int[] sums = new int[kinds.length];
        for (int edge = 0; edge < topology.edgeCount(); edge++) {
            Pace.check(edge);
            for (int which = 0; which < topology.faceCount(edge); which++) {
                int face = topology.face(edge, which);
                sums[shells[face]] += weight.applyAsInt(face) * (topology.runsForward(edge, which) ? 1 : -1);
            }
            for (int which = 0; which < topology.faceCount(edge); which++) {
                int shell = shells[topology.face(edge, which)];
                if (sums[shell] != 0) {
                    found.set(shell);
                    sums[shell] = 0;
                }
            }
        }
        return found;
    }

    private void joinLoosePatches() {
        BitSet loose = unbalanced(face -> weights[face]);
        if (loose.isEmpty()) {
            return;
        }
        Groups groups = new Groups(kinds.length);
        for (int edge = 0; edge < topology.edgeCount(); edge++) {
            Pace.check(edge);
            int first = -1;
            for (int which = 0; which < topology.faceCount(edge); which++) {
                int patch = shells[topology.face(edge, which)];
                if (loose.get(patch)) {
                    first = first < 0 ? patch : first;
                    groups.join(first, patch);
                }
            }
        }
        Arrays.setAll(shells, face -> groups.of(shells[face]));
        BitSet jumbled = unbalanced(topology::winding);
        jumbled.and(loose);
        jumbled.stream().forEach(shell -> kinds[shell] = Kind.JUMBLED);
        for (int edge = 0; edge < topology.edgeCount(); edge++) {
            int shell = shells[topology.face(edge, 0)];
            if (topology.faceCount(edge) == 1) {
                kinds[shell] = Kind.OPEN;
            } else if (topology.faceCount(edge) % 2 == 1) {
                walled.set(shell);
            }
        }
        for (int face = 0; face < shells.length; face++) {
            if (loose.get(shells[face]) && kinds[shells[face]] == Kind.CLOSED) {
                weights[face] = topology.winding(face);
            }
        }
    }

    /** Makes each shell's volume positive. Returns 1 for those that the file winds so, -1 for the reverse, or else 0. */
    private int[] turnOutwards() {
        double[] volumes = new double[kinds.length];
        Vec3[] origins = new Vec3[kinds.length];
        int[] corners = topology.corners();
        for (int face = 0; face < shells.length; face++) {
            Pace.check(face);
            Vec3 a = topology.position(corners[3 * face]);
            if (origins[shells[face]] == null) {
                origins[shells[face]] = a;
            }
            Vec3 normal = topology.position(corners[3 * face + 1])
                    .minus(a)
                    .cross(topology.position(corners[3 * face + 2]).minus(a));
            volumes[shells[face]] += weights[face] * normal.dot(a.minus(origins[shells[face]]));
        }
        BitSet with = new BitSet();
        BitSet against = new BitSet();
        for (int face = 0; face < shells.length; face++) {
            weights[face] *= volumes[shells[face]] < 0 ? -1 : 1;
            int agreement = weights[face] * topology.winding(face);
            if (agreement != 0) {
                (agreement > 0 ? with : against).set(shells[face]);
            }
        }
        return IntStream.range(0, kinds.length)
                .map(shell -> (with.get(shell) ? 1 : 0) - (against.get(shell) ? 1 : 0))
                .toArray();
    }
}
