package dev.mirante.cli.commands;

import com.sun.management.ThreadMXBean;
import dev.mirante.camera.View;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** How long each of some frames took, and how much all threads together allocated meanwhile. */
final class FrameTimes {
    private static final double MILLIS_PER_NANO = 1e-6;

    private final long[] sortedNanos;
    private final Optional<Long> bytes;

    FrameTimes(long[] nanos, Optional<Long> bytes) {
        this.sortedNanos = LongStream.of(nanos).sorted().toArray();
        this.bytes = bytes;
    }

    /** Draws each view once, and times it. */
    static FrameTimes measure(List<View> views, Consumer<View> draw) {
        // Its first call loads classes, which would be counted.
        allocatedBytes();
        long[] nanos = new long[views.size()];
        long before = allocatedBytes();
        for (int i = 0; i < nanos.length; i++) {
            long start = System.nanoTime();
            draw.accept(views.get(i));
            nanos[i] = System.nanoTime() - start;
        }
        long allocated = allocatedBytes() - before;
        return new FrameTimes(nanos, before > 0 && allocated >= 0 ? Optional.of(allocated) : Optional.empty());
    }

    double medianMillis() {
        int count = sortedNanos.length;
        return (sortedNanos[(count - 1) / 2] + sortedNanos[count / 2]) / 2.0 * MILLIS_PER_NANO;
    }

    /** Returns the least of the times that so many frames in a hundred do not pass. */
    double percentileMillis(int percent) {
        int rank = (percent * sortedNanos.length + 99) / 100;
        return sortedNanos[rank - 1] * MILLIS_PER_NANO;
    }

    /** Returns the mean allocation, on a JVM that counts it. */
    Optional<Long> bytesPerFrame() {
        return bytes.map(total -> total / sortedNanos.length);
    }

    private static long allocatedBytes() {
        if (ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads
                && threads.isThreadAllocatedMemorySupported()) {
            return Arrays.stream(threads.getThreadAllocatedBytes(threads.getAllThreadIds()))
                    .filter(count -> count > 0)
                    .sum();
        }
        return 0;
    }
}
