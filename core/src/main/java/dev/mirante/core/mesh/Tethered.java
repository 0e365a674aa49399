package dev.mirante.core.mesh;

import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a renderer keeps from frame to frame that refers to the scene it drew. The scene holds it and the renderer does
 * not, so a scene that the host has dropped can be collected. It serves one thread at a time.
 *
 * @param <T> what is kept
 */
public final class Tethered<T> {
    private static final Memo<Set<Object>> HELD =
            new Memo<>(() -> Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>())));

    private final Supplier<T> factory;
    private WeakReference<@Nullable T> kept = new WeakReference<>(null);
    private WeakReference<@Nullable Owner> holder = new WeakReference<>(null);

    public Tethered(Supplier<T> factory) {
        this.factory = factory;
    }

    /** Returns what was kept, if it still lives, and ties it to a scene in place of the last one. */
    public T to(Owner scene) {
        T value = kept.get();
        if (value == null || !holder.refersTo(scene)) {
            release();
            value = value != null ? value : factory.get();
            HELD.of(scene).add(value);
            kept = new WeakReference<>(value);
            holder = new WeakReference<>(scene);
        }
        return value;
    }

    /** Forgets what was kept. */
    public void release() {
        Owner scene = holder.get();
        if (scene != null) {
            HELD.of(scene).remove(kept.get());
        }
        holder.clear();
        kept.clear();
    }
}
