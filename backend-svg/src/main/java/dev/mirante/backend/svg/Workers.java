package dev.mirante.backend.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Shares work among some threads of the common pool. Results come in the order of the items, for any number. */
final class Workers {
    /** Enough batches that no thread waits long for the last one. */
    private static final int BATCHES_PER_THREAD = 16;

    private final int threads;

    Workers(int threads) {
        this.threads = threads;
    }

    /** Turns each item into any number of results. Each thread makes a step of its own, which may keep scratch space. */
    <T, R> List<R> flatMap(List<T> items, Supplier<BiConsumer<T, Consumer<R>>> steps) {
        int batchSize = 1 + items.size() / (threads * BATCHES_PER_THREAD);
        List<List<R>> batches = new ArrayList<>();
        for (int from = 0; from < items.size(); from += batchSize) {
            batches.add(new ArrayList<>());
        }
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Math.min(threads, batches.size())).parallel().forEach(thread -> {
            BiConsumer<T, Consumer<R>> step = steps.get();
            for (int batch = next.getAndIncrement(); batch < batches.size(); batch = next.getAndIncrement()) {
                Consumer<R> results = batches.get(batch)::add;
                for (T item : items.subList(batch * batchSize, Math.min(items.size(), (batch + 1) * batchSize))) {
                    step.accept(item, results);
                }
            }
        });
        List<R> all = new ArrayList<>();
        batches.forEach(all::addAll);
        return all;
    }
}
