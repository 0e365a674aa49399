package dev.mirante.formats.gltf;

import java.util.List;

/** Which two of a file's sets of texture coordinates a mesh carries. Sets 0 and 1 keep their places if they are used. */
record UvSets(int first, int second) {
    static final UvSets USUAL = new UvSets(0, 1);

    /** Chooses among the sets that a material's maps use, of which the earlier matter more. */
    static UvSets of(List<Integer> used) {
        List<Integer> kept = used.stream().distinct().limit(2).toList();
        int a = kept.isEmpty() ? 0 : kept.get(0);
        int b = kept.size() < 2 ? (a == 1 ? 0 : 1) : kept.get(1);
        return a == 1 || b == 0 ? new UvSets(b, a) : new UvSets(a, b);
    }

    /** Returns the mesh's number for a file's set, or -1. */
    int placeOf(int set) {
        return List.of(first, second).indexOf(set);
    }
}
