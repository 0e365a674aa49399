package dev.mirante.math;

/** Thrown for the direction of a vector that has none, because it is zero or not finite. */
public final class ZeroVectorException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    ZeroVectorException(Object vector) {
        super("the vector " + vector + " has no direction");
    }
}
