package dev.mirante.raster.kernel;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Runs the vector kernels on made-up data in the background, once for each JVM, until every one keeps up with its scalar
 * twin. Where that never happens, for want of an optimizing compiler or of vector instructions, they are not used.
 */
final class WarmUp {
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(60);
    private static final long REST = TimeUnit.MILLISECONDS.toNanos(5);
    private static final int CALLS_PER_TRIAL = 64;
    /** It takes several trials in a row, since either twin's can be interrupted. */
    private static final int WINS = 8;

    /** Indirect only where vector kernels can follow. */
    private static final Kernels SCALAR =
            KernelChoice.vectorModule().isPresent() ? new IndirectKernels(new ScalarKernels()) : new ScalarKernels();

    private static final AtomicBoolean started = new AtomicBoolean();
    private static volatile @Nullable Kernels result;

    private WarmUp() {}

    static void start() {
        if (!started.getAndSet(true)) {
            Thread thread = new Thread(
                    () -> KernelChoice.loadVectorKernels()
                            .map(IndirectKernels::new)
                            .ifPresent(WarmUp::train),
                    "mirante-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** The vector kernels if they are warm, and else the scalar ones. */
    static Kernels fastest() {
        Kernels warm = result;
        return warm != null ? warm : SCALAR;
    }

    private static void train(Kernels vector) {
        long deadline = System.nanoTime() + PATIENCE;
        boolean ready = new Drills().all().stream().allMatch(drill -> catchesUp(vector, drill, deadline));
        result = ready ? vector : null;
        LoggerFactory.getLogger(WarmUp.class).debug(ready ? "Vector kernels" : "Scalar kernels: vector ones are slow");
    }

    /** Rests after each lost trial: what it waits for is the compiler, which needs a core as much as the frames do. */
    private static boolean catchesUp(Kernels vector, Consumer<Kernels> call, long deadline) {
        int wins = 0;
        while (wins < WINS && System.nanoTime() - deadline < 0) {
            if (time(vector, call) < 2 * time(SCALAR, call)) {
                wins++;
            } else {
                wins = 0;
                LockSupport.parkNanos(REST);
            }
        }
        return wins == WINS;
    }

    private static long time(Kernels kernels, Consumer<Kernels> call) {
        long start = System.nanoTime();
        for (int i = 0; i < CALLS_PER_TRIAL; i++) {
            call.accept(kernels);
        }
        return System.nanoTime() - start;
    }
}
