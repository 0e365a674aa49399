package dev.mirante.core.work;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The jobs of one call to {@link Workers#run}. */
final class Round {
    /** The last jobs usually end sooner than a parked thread would wake. */
    private static final long SPIN_NANOS = 200_000;

    private final Thread caller = Thread.currentThread();
    private final Cancellation.Watch watch =
            new Cancellation.Watch(new Cancellation.Signal(), caller, 0, null, Cancellation.current());
    private final int jobs;
    private final Workers.Task task;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Round(int jobs, Workers.Task task) {
        this.jobs = jobs;
        this.task = task;
    }

    /** Works on a helper's thread, which is cancelled when the caller's is. */
    void help(int worker) {
        Cancellation.follow(watch);
        try {
            work(worker);
        } finally {
            Cancellation.follow(null);
        }
    }

    void work(int worker) {
        for (int job = next.getAndIncrement(); job < jobs; job = next.getAndIncrement()) {
            try {
                if (failure.get() == null) {
                    watch.check();
                    task.run(worker, job);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            } finally {
                if (finished.incrementAndGet() == jobs && worker != 0) {
                    LockSupport.unpark(caller);
                }
            }
        }
    }

    void await() {
        long start = System.nanoTime();
        while (finished.get() < jobs) {
            if (System.nanoTime() - start < SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.park(this);
            }
        }
        Throwable thrown = failure.get();
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        } else if (thrown instanceof Error error) {
            throw error;
        }
    }
}
