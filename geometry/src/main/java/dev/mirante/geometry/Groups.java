package dev.mirante.geometry;

import java.util.stream.IntStream;

/** Numbered things in groups that can be joined. A group is known by its lowest member. */
public final class Groups {
    private final int[] parents;

    /** Starts with each thing on its own. */
    public Groups(int count) {
        parents = IntStream.range(0, count).toArray();
    }

    /** Returns the group of a thing. */
    public int of(int member) {
        int root = member;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    /** Makes one group of those of two things. */
    public void join(int first, int second) {
        int a = of(first);
        int b = of(second);
        parents[Math.max(a, b)] = Math.min(a, b);
    }
}
