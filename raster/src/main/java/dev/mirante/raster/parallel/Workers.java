package dev.mirante.raster.parallel;

import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The calling thread and some helpers, which take numbered jobs as they become free. Idle helpers end by themselves. */
public final class Workers implements AutoCloseable {
    /** Work that is cut into jobs. No two threads have the same worker's number at once. */
    @FunctionalInterface
    public interface Task {
        void run(int worker, int job);
    }

    private static final long IDLE_SECONDS = 5;

    /** The last jobs usually end sooner than a parked thread would wake. */
    private static final long SPIN_NANOS = 200_000;

    private final int count;
    private final ThreadPoolExecutor helpers;

    public Workers(int count) {
        this.count = count;
        int size = Math.max(1, count - 1);
        helpers = new ThreadPoolExecutor(
                size, size, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Workers::newThread);
        helpers.allowCoreThreadTimeOut(true);
    }

    private static Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "mirante-raster");
        thread.setDaemon(true);
        return thread;
    }

    public int count() {
        return count;
    }

    /** Returns when no job is running any more. If one threw, the rest are skipped and this throws the same. */
    public void run(int jobs, Task task) {
        Round round = new Round(jobs, task);
        for (int worker = 1; worker < Math.min(count, jobs); worker++) {
            int number = worker;
            helpers.execute(() -> round.work(number));
        }
        round.work(0);
        round.await();
    }

    @Override
    public void close() {
        helpers.shutdownNow();
        try {
            helpers.awaitTermination(IDLE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static final class Round {
        private final Thread caller = Thread.currentThread();
        private final int jobs;
        private final Task task;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger finished = new AtomicInteger();
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Round(int jobs, Task task) {
            this.jobs = jobs;
            this.task = task;
        }

        void work(int worker) {
            for (int job = next.getAndIncrement(); job < jobs; job = next.getAndIncrement()) {
                try {
                    if (failure.get() == null) {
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
}
