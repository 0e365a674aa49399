package dev.mirante.core.work;

import dev.mirante.core.MiranteException;

/**
 * Work that was ended early: its thread was interrupted, its engine was closed, or its time ran out. The message says
 * which. An interrupted thread stays interrupted.
 */
public final class CancelledException extends MiranteException {
    private static final long serialVersionUID = 1L;

    CancelledException(String message) {
        super(message);
    }
}
