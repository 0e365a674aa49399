package dev.mirante.benchmarks;

/** A model or a peer is not there. The benchmark that needs it is left out, and the others go on. */
public final class Missing extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Missing(String message) {
        super(message);
    }
}
