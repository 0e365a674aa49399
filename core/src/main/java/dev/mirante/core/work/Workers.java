package dev.mirante.core.work;

import dev.mirante.core.internal.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An engine's pool: the calling thread and some helpers, which take numbered jobs as they become free. Many threads may
 * call at once, and share the helpers. Those start when there is work, and end after some idle seconds.
 */
public final class Workers {
    /** Work that is cut into jobs. */
    @FunctionalInterface
    public interface Task {
        /** Does one job. Within one {@link Workers#run}, no two threads have the same worker's number. */
        void run(int worker, int job);
    }

    private static final long IDLE_SECONDS = 5;

    /** Enough batches that no thread waits long for the last one. */
    private static final int BATCHES_PER_WORKER = 16;

    private final int count;
    private @Nullable ThreadPoolExecutor helpers;

    /** Creates a pool of some threads, the caller's included. */
    public Workers(int count) {
        this.count = (int) Checks.positive("threads", count);
    }

    /** Returns the number of workers, the caller included. */
    public int count() {
        return count;
    }

    /**
     * Returns when no job is running any more. If one threw, the rest are skipped and this throws the same.
     *
     * @throws CancelledException if the caller's work is {@linkplain Cancellation cancelled} before the last job starts
     */
    public void run(int jobs, Task task) {
        Round round = new Round(jobs, task);
        if (Math.min(count, jobs) > 1) {
            enlist(round, Math.min(count, jobs));
        }
        round.work(0);
        round.await();
    }

    /**
     * Turns each item into any number of results, which come in the order of the items for any number of workers. Each
     * worker makes a step of its own, which may keep scratch space.
     */
    public <T, R> List<R> flatMap(List<T> items, Supplier<BiConsumer<T, Consumer<R>>> steps) {
        int batchSize = 1 + items.size() / (count * BATCHES_PER_WORKER);
        List<List<R>> batches = new ArrayList<>();
        for (int from = 0; from < items.size(); from += batchSize) {
            batches.add(new ArrayList<>());
        }
        PerWorker<BiConsumer<T, Consumer<R>>> ownSteps = new PerWorker<>(this, steps);
        run(batches.size(), (worker, batch) -> {
            Consumer<R> results = batches.get(batch)::add;
            for (T item : items.subList(batch * batchSize, Math.min(items.size(), (batch + 1) * batchSize))) {
                Cancellation.check();
                ownSteps.get(worker).accept(item, results);
            }
        });
        List<R> all = new ArrayList<>();
        batches.forEach(all::addAll);
        return all;
    }

    /** Ends the helpers as soon as they have no job, without the idle seconds. Later work starts new ones. */
    public synchronized void rest() {
        if (helpers != null) {
            helpers.shutdown();
            helpers = null;
        }
    }

    private synchronized void enlist(Round round, int workers) {
        if (helpers == null) {
            helpers = new ThreadPoolExecutor(
                    count - 1,
                    count - 1,
                    IDLE_SECONDS,
                    TimeUnit.SECONDS,
                    new LinkedBlockingQueue<>(),
                    Workers::newThread);
            helpers.allowCoreThreadTimeOut(true);
        }
        for (int worker = 1; worker < workers; worker++) {
            int number = worker;
            helpers.execute(() -> round.help(number));
        }
    }

    private static Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "mirante-worker");
        thread.setDaemon(true);
        return thread;
    }
}
