package dev.mirante.core.mesh;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The key to a cache that a mesh or texture carries. Any thread may ask for it, and all get the same object.
 *
 * @param <T> the type of the cache
 */
public final class Memo<T> {
    private final Supplier<T> empty;

    /** Creates a key. An empty cache must be quick to make: it is filled later, under a lock of its own. */
    public Memo(Supplier<T> empty) {
        this.empty = empty;
    }

    /** Returns an owner's cache. */
    @SuppressWarnings("unchecked") // Only this method files anything under this key.
    public T of(Owner owner) {
        Object cache = owner.memos.get(this);
        return (T) (cache != null ? cache : add(owner));
    }

    private Object add(Owner owner) {
        synchronized (owner) {
            Map<Memo<?>, Object> more = new HashMap<>(owner.memos);
            Object cache = more.computeIfAbsent(this, key -> empty.get());
            owner.memos = more;
            return cache;
        }
    }
}
