package dev.mirante.core.scene;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** A read-only view of a list that changes. A loop runs over the members at its start, and so may remove them. */
final class LiveList<T> extends AbstractList<T> {
    private final Supplier<List<T>> members;

    LiveList(Supplier<List<T>> members) {
        this.members = members;
    }

    /** Returns the view of a list that is made again only when a revision has changed. Many threads may read it. */
    static <T> List<T> cached(Supplier<List<T>> members, LongSupplier revision) {
        return new LiveList<>(new Supplier<>() {
            private long madeAt = -1;
            private List<T> made = List.of();

            @Override
            public synchronized List<T> get() {
                if (madeAt != revision.getAsLong()) {
                    made = members.get();
                    madeAt = revision.getAsLong();
                }
                return made;
            }
        });
    }

    @Override
    public T get(int index) {
        return members.get().get(index);
    }

    @Override
    public int size() {
        return members.get().size();
    }

    @Override
    public Iterator<T> iterator() {
        return List.copyOf(members.get()).iterator();
    }
}
