package dev.mirante.core.work;

import dev.mirante.core.Limits;
import dev.mirante.core.internal.Checks;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A way to end work early. Every loop that can run long, a plugin's too, calls {@link #check} every few milliseconds.
 *
 * <pre>{@code
 * Cancellation request = new Cancellation();   // any thread may call request.cancel("the client has gone")
 * Frame frame = request.watch(() -> engine.render(scene, view));
 * }</pre>
 */
public final class Cancellation {
    private static final ThreadLocal<@Nullable Watch> CURRENT = new ThreadLocal<>();

    private volatile Signal signal = new Signal();

    /** What all work shares that began since the last {@link #cancelRunning}. */
    static final class Signal {
        private volatile @Nullable String reason;
    }

    /** One piece of watched work, within any others that were watched further out. */
    record Watch(
            Signal by,
            Thread caller,
            long start,
            @Nullable Duration limit,
            @Nullable Watch outer) {
        void check() {
            String reason = by.reason;
            if (reason != null) {
                throw new CancelledException("the work was cancelled: " + reason);
            }
            checkInterrupt(caller);
            if (limit != null && Duration.ofNanos(System.nanoTime() - start).compareTo(limit) > 0) {
                throw new CancelledException("the work took longer than the limit of "
                        + Checks.text(limit.getSeconds() + limit.getNano() / 1e9) + " s");
            }
            if (outer != null) {
                outer.check();
            }
        }
    }

    /** Creates one that has not been cancelled. */
    public Cancellation() {}

    /**
     * Returns if the calling thread's work may go on. It takes some tens of nanoseconds.
     *
     * @throws CancelledException if the thread was interrupted, or its work was cancelled or is past its time
     */
    public static void check() {
        Watch watch = CURRENT.get();
        if (watch != null) {
            watch.check();
        }
        checkInterrupt(Thread.currentThread());
    }

    /** Ends all work that this watches, now or later, with a reason for the exception's message. */
    public synchronized void cancel(String reason) {
        signal.reason = reason;
    }

    /** Ends the work that this watches now, and lets later work run unless {@link #cancel} was called. */
    public synchronized void cancelRunning(String reason) {
        Signal running = signal;
        if (running.reason == null) {
            signal = new Signal();
            running.reason = reason;
        }
    }

    /** Does some work on the calling thread, and returns its result. */
    public <T> T watch(Supplier<T> work) {
        return within(new Watch(signal, Thread.currentThread(), 0, null, CURRENT.get()), work);
    }

    /** Does some work on the calling thread, which also ends when it has taken a given time. */
    public <T> T watch(Duration limit, Supplier<T> work) {
        return within(new Watch(signal, Thread.currentThread(), System.nanoTime(), limit, CURRENT.get()), work);
    }

    /** Does some work on the calling thread, which also ends at the {@linkplain Limits#time time limit}, if any. */
    public <T> T watch(Limits limits, Supplier<T> work) {
        Optional<Duration> limit = limits.time();
        return limit.isPresent() ? watch(limit.get(), work) : watch(work);
    }

    /** Returns work for another thread to do in the calling one's stead, which is cancelled when the caller's is. */
    public static Runnable handedOver(Runnable work) {
        Watch watch = new Watch(new Signal(), Thread.currentThread(), 0, null, CURRENT.get());
        return () -> {
            Watch own = CURRENT.get();
            follow(watch);
            try {
                work.run();
            } finally {
                follow(own);
            }
        };
    }

    static @Nullable Watch current() {
        return CURRENT.get();
    }

    /** Makes the calling thread's checks those of some watched work, or of none. */
    static void follow(@Nullable Watch watch) {
        if (watch == null) {
            CURRENT.remove();
        } else {
            CURRENT.set(watch);
        }
    }

    private static <T> T within(Watch watch, Supplier<T> work) {
        follow(watch);
        try {
            watch.check();
            return work.get();
        } finally {
            follow(watch.outer());
        }
    }

    private static void checkInterrupt(Thread thread) {
        if (thread.isInterrupted()) {
            throw new CancelledException("the work was cancelled: its thread was interrupted");
        }
    }
}
