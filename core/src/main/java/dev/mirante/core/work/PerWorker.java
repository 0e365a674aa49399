package dev.mirante.core.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One object for each of the {@link Workers}, made when that worker first needs it. */
public final class PerWorker<T> {
    private final List<@Nullable T> objects;
    private final Supplier<T> factory;

    /** Creates none of the objects yet. */
    public PerWorker(Workers workers, Supplier<T> factory) {
        this.objects = new ArrayList<>(Collections.nCopies(workers.count(), null));
        this.factory = factory;
    }

    /** Returns the object of a worker, which only that worker may ask for while jobs run. */
    public T get(int worker) {
        T object = objects.get(worker);
        if (object == null) {
            object = factory.get();
            objects.set(worker, object);
        }
        return object;
    }

    /** Forgets all objects. No job may be running. */
    public void discard() {
        Collections.fill(objects, null);
    }
}
