package dev.mirante.math;

/** Thrown for the inverse of a matrix that has none. */
public final class SingularMatrixException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    SingularMatrixException(Object matrix) {
        super("the matrix has no inverse: " + matrix);
    }
}
