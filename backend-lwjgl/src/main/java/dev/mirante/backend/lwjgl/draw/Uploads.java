package dev.mirante.backend.lwjgl.draw;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The driver's copies of objects of a scene. Each is made once, and freed when its original is gone.
 *
 * @param <K> an original
 * @param <V> its copy, which must not refer to it
 */
final class Uploads<K, V> {
    private final Map<K, V> byOriginal = new WeakHashMap<>();
    private final Map<Reference<? extends K>, V> byReference = new HashMap<>();
    private final ReferenceQueue<K> gone = new ReferenceQueue<>();
    private final Function<K, V> upload;
    private final Consumer<V> free;

    Uploads(Function<K, V> upload, Consumer<V> free) {
        this.upload = upload;
        this.free = free;
    }

    V get(K original) {
        V copy = byOriginal.get(original);
        if (copy == null) {
            copy = upload.apply(original);
            byOriginal.put(original, copy);
            byReference.put(new WeakReference<>(original, gone), copy);
        }
        return copy;
    }

    void free(K original) {
        V copy = byOriginal.remove(original);
        if (copy != null) {
            byReference.values().remove(copy);
            free.accept(copy);
        }
    }

    void freeUnused() {
        for (Reference<? extends K> reference = gone.poll(); reference != null; reference = gone.poll()) {
            V copy = byReference.remove(reference);
            if (copy != null) {
                free.accept(copy);
            }
        }
    }

    void freeAll() {
        byReference.values().forEach(free);
        byReference.clear();
        byOriginal.clear();
    }
}
