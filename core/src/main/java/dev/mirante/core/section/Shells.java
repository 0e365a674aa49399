package dev.mirante.core.section;

import dev.mirante.core.edges.Topology;
import dev.mirante.math.Box;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** The connected pieces of a surface. Each is known by one of its faces. */
final class Shells {
    private final Topology topology;
    private final int[] parents;
    private final BitSet open = new BitSet();
    private final BitSet walled = new BitSet();
    private final Map<Integer, Box> bounds = new HashMap<>();

    Shells(Topology topology) {
        this.topology = topology;
        parents = new int[topology.faceCount()];
        Arrays.setAll(parents, face -> face);
        for (int edge = 0; edge < topology.edgeCount(); edge++) {
            for (int which = 1; which < topology.faceCount(edge); which++) {
                int root = of(topology.face(edge, 0));
                parents[of(topology.face(edge, which))] = root;
            }
        }
        for (int edge = 0; edge < topology.edgeCount(); edge++) {
            if (topology.faceCount(edge) % 2 == 1) {
                (topology.faceCount(edge) == 1 ? open : walled).set(of(topology.face(edge, 0)));
            }
        }
    }

    /** Returns the shell of a face. */
    int of(int face) {
        int root = face;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    /** Returns whether a face's shell has a boundary. */
    boolean isOpen(int face) {
        return open.get(of(face));
    }

    /** Returns whether a face is the common wall of two solids that touch, and so has matter on both sides. */
    boolean isInnerWall(int face) {
        return topology.isRepeated(face) && walled.get(of(face));
    }

    /** Returns whether one shell is another or lies within its bounds, as that of a cavity does. */
    boolean isWithin(int inner, int outer) {
        if (inner == outer) {
            return true;
        }
        if (bounds.isEmpty()) {
            int[] corners = topology.corners();
            for (int at = 0; at < corners.length; at++) {
                bounds.merge(of(at / 3), Box.around(topology.position(corners[at])), Box::union);
            }
        }
        Box around = bounds.getOrDefault(outer, Box.EMPTY);
        return around.union(bounds.getOrDefault(inner, Box.EMPTY)).equals(around);
    }
}
