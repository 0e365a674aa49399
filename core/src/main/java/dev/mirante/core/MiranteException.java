package dev.mirante.core;

import org.jspecify.annotations.Nullable;

/**
 * Work that failed: a bad file, a limit passed, a backend that cannot run here. The message is one line, fit to show to
 * a user. A wrong argument is an {@link IllegalArgumentException} instead.
 */
public class MiranteException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception. */
    public MiranteException(String message) {
        super(message);
    }

    /** Creates the exception, with what led to it. */
    public MiranteException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
