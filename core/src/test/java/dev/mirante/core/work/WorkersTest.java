package dev.mirante.core.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkersTest {
    private final Workers three = new Workers(3);

    @AfterEach
    void rest() {
        three.rest();
    }

    /** Returns when as many threads have come here as the latch counts. */
    private static void meet(CountDownLatch all) {
        all.countDown();
        try {
            all.await();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 47, 48, 1000})
    void resultsComeInTheOrderOfTheItems(int count) {
        List<Integer> items = IntStream.range(0, count).boxed().toList();
        List<Integer> results = three.<Integer, Integer>flatMap(
                items, () -> (item, out) -> Collections.nCopies(item % 3, item).forEach(out));
        assertThat(results)
                .isEqualTo(items.stream()
                        .flatMap(item -> Collections.nCopies(item % 3, item).stream())
                        .toList());
    }

    @Test
    void threadsThatWorkTogetherHaveDifferentNumbers() {
        CountDownLatch all = new CountDownLatch(3);
        Set<Integer> numbers = ConcurrentHashMap.newKeySet();
        three.run(3, (worker, job) -> {
            numbers.add(worker);
            meet(all);
        });
        assertThat(numbers).containsExactlyInAnyOrder(0, 1, 2);
    }

    @Test
    void everyJobRunsOnceEvenWithinAnother() {
        AtomicIntegerArray runs = new AtomicIntegerArray(400);
        three.run(20, (worker, outer) -> three.run(20, (same, inner) -> runs.incrementAndGet(20 * outer + inner)));
        assertThat(IntStream.range(0, 400).map(runs::get).toArray()).containsOnly(1);
    }

    @Test
    void aHelpersFailureReachesTheCallerAndThePoolWorksOn() {
        Error failure = new StackOverflowError();
        CountDownLatch all = new CountDownLatch(3);
        assertThatThrownBy(() -> three.run(3, (worker, job) -> {
                    meet(all);
                    if (worker == 2) {
                        throw failure;
                    }
                }))
                .isSameAs(failure);

        CountDownLatch again = new CountDownLatch(3);
        three.run(3, (worker, job) -> meet(again));
        assertThat(again.getCount()).isZero();
    }

    @Test
    void jobsAfterAFailureAreSkipped() {
        List<Integer> started = new ArrayList<>();
        assertThatThrownBy(() -> new Workers(1).run(9, (worker, job) -> {
                    started.add(job);
                    if (job == 2) {
                        throw new IllegalStateException("third");
                    }
                }))
                .hasMessage("third");
        assertThat(started).containsExactly(0, 1, 2);
    }

    @Test
    void cancellingEndsTheJobsOfAllWorkersAndStartsNoMore() {
        Cancellation request = new Cancellation();
        CountDownLatch all = new CountDownLatch(3);
        AtomicInteger started = new AtomicInteger();
        AtomicInteger stopped = new AtomicInteger();
        Workers.Task task = (worker, job) -> {
            started.incrementAndGet();
            meet(all);
            request.cancel("enough");
            assertThatThrownBy(Cancellation::check).isInstanceOf(CancelledException.class);
            stopped.incrementAndGet();
        };
        assertThatThrownBy(() -> request.watch(() -> {
                    three.run(100, task);
                    return "done";
                }))
                .isInstanceOf(CancelledException.class)
                .hasMessageContaining("enough");
        assertThat(started).hasValue(3);
        assertThat(stopped).hasValue(3);

        three.run(10, (worker, job) -> started.incrementAndGet());
        assertThat(started).hasValue(13);
    }

    @Test
    void anInterruptedCallerStartsNoJobAndStaysInterrupted() {
        AtomicInteger started = new AtomicInteger();
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> three.run(10, (worker, job) -> started.incrementAndGet()))
                .isInstanceOf(CancelledException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(started).hasValue(0);
    }
}
