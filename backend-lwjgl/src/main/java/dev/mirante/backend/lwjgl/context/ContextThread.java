package dev.mirante.backend.lwjgl.context;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/**
 * A thread on which a context stays current, and which does its work for any other. Making the context current on each
 * caller instead would displace a context of the host's, and EGL refuses to do so beside one of GLX.
 */
public final class ContextThread implements AutoCloseable {
    private final Context context;
    private final ExecutorService executor = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "mirante-opengl");
        thread.setDaemon(true);
        return thread;
    });

    /** Takes over a context, and destroys it when closed or if it proves unusable. */
    public ContextThread(Context context) {
        this.context = context;
        try {
            run(context::enter);
        } catch (RuntimeException | Error e) {
            try {
                close();
            } catch (RuntimeException | Error later) {
                e.addSuppressed(later);
            }
            throw e;
        }
    }

    public <T> T call(Supplier<T> work) {
        Task<T> task = new Task<>(work);
        executor.execute(task);
        return task.await();
    }

    public void run(Runnable work) {
        call(Task.withoutResult(work));
    }

    @Override
    public void close() {
        Thread thread = call(Thread::currentThread);
        try {
            run(context::leave);
        } finally {
            executor.shutdown();
            context.destroy();
            awaitEnd(thread);
        }
    }

    private static void awaitEnd(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
