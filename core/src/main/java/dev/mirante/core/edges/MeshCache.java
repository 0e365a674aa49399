package dev.mirante.core.edges;

import dev.mirante.core.scene.Mesh;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what was worked out from a list of meshes while they stay as they are, and keeps none of them alive.
 *
 * @param <T> the result, which must not refer to the meshes
 */
final class MeshCache<T> {
    /** A mesh is seldom the first of more than one list. */
    private static final int MOST_LISTS_PER_MESH = 8;

    private final Map<Mesh, Deque<Entry>> byFirstMesh = new WeakHashMap<>();
    private final Function<List<Mesh>, T> compute;

    MeshCache(Function<List<Mesh>, T> compute) {
        this.compute = compute;
    }

    T get(List<Mesh> meshes) {
        return entryFor(meshes).value(meshes);
    }

    private synchronized Entry entryFor(List<Mesh> meshes) {
        Deque<Entry> entries = byFirstMesh.computeIfAbsent(meshes.get(0), mesh -> new ArrayDeque<>(1));
        for (Entry entry : entries) {
            if (entry.isFor(meshes)) {
                return entry;
            }
        }
        if (entries.size() == MOST_LISTS_PER_MESH) {
            entries.removeLast();
        }
        entries.addFirst(new Entry(meshes));
        return entries.getFirst();
    }

    /** Has a lock of its own, so that threads wait only for the result that they want. */
    private final class Entry {
        private final List<WeakReference<Mesh>> references;
        private long revisions;
        private @Nullable T value;

        Entry(List<Mesh> meshes) {
            references = meshes.stream().map(WeakReference::new).toList();
        }

        boolean isFor(List<Mesh> meshes) {
            boolean same = meshes.size() == references.size();
            for (int i = 0; same && i < meshes.size(); i++) {
                same = references.get(i).refersTo(meshes.get(i));
            }
            return same;
        }

        synchronized T value(List<Mesh> meshes) {
            // Revisions only grow, so their sum changes whenever one does.
            long sum = 0;
            for (int i = 0; i < meshes.size(); i++) {
                sum += meshes.get(i).revision();
            }
            if (value == null || sum != revisions) {
                value = compute.apply(meshes);
                revisions = sum;
            }
            return value;
        }
    }
}
