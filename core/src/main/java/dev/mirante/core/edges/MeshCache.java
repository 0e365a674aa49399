package dev.mirante.core.edges;

import dev.mirante.core.mesh.Memo;
import dev.mirante.core.scene.Mesh;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what was worked out from the positions of a list of meshes. It lives in the first mesh, and keeps no other alive.
 *
 * @param <T> the result, which must not refer to the meshes
 */
final class MeshCache<T> {
    /** A mesh is seldom the first of more than one list. */
    private static final int MOST_LISTS_PER_MESH = 8;

    private final Memo<Deque<Entry>> lists = new Memo<>(() -> new ArrayDeque<>(1));
    private final Function<List<Mesh>, T> compute;
    private final BiFunction<T, List<Mesh>, T> update;

    /** Takes the ways to work out a result, and to get it from an earlier one when positions have changed. */
    MeshCache(Function<List<Mesh>, T> compute, BiFunction<T, List<Mesh>, T> update) {
        this.compute = compute;
        this.update = update;
    }

    T get(List<Mesh> meshes) {
        return entryFor(meshes).value(meshes);
    }

    private Entry entryFor(List<Mesh> meshes) {
        Deque<Entry> entries = lists.of(meshes.get(0));
        synchronized (entries) {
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
                sum += meshes.get(i).revision(Mesh.Attribute.POSITION);
            }
            if (value == null || sum != revisions) {
                value = value == null ? compute.apply(meshes) : update.apply(value, meshes);
                revisions = sum;
            }
            return value;
        }
    }
}
