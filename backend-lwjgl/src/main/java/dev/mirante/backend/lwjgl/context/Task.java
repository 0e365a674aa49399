package dev.mirante.backend.lwjgl.context;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Work for another thread, whose result or failure comes back as if it had been done on this one.
 *
 * @param <T> the result
 */
final class Task<T> implements Runnable {
    private final Supplier<T> work;
    private final CompletableFuture<T> outcome = new CompletableFuture<>();

    Task(Supplier<T> work) {
        this.work = work;
    }

    static Supplier<Boolean> withoutResult(Runnable work) {
        return () -> {
            work.run();
            return true;
        };
    }

    @Override
    public void run() {
        try {
            outcome.complete(work.get());
        } catch (RuntimeException | Error e) {
            outcome.completeExceptionally(new CompletionException(e));
        }
    }

    /** Waits even if interrupted, since the work may be writing to the caller's arrays. */
    T await() {
        try {
            return outcome.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
