package dev.mirante.core.internal;

import java.util.function.Consumer;

/**
 * The fields of an immutable class with withers. The class keeps them behind one final field, which publishes them
 * safely, and changes only fresh copies.
 *
 * @param <T> the class that extends this one
 */
public abstract class Copyable<T extends Copyable<T>> implements Cloneable {
    protected Copyable() {}

    /** Returns a shallow copy with a change made to it. */
    @SuppressWarnings("unchecked") // A clone is of the class of its original, which is T.
    public final T changed(Consumer<T> change) {
        try {
            T copy = (T) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
