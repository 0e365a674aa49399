package dev.mirante.raster.kernel;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Runs the vector kernels on made-up data in the background, once for each JVM, until every one keeps up with its scalar
 * twin. Where that never happens, for want of an optimizing compiler or of vector instructions, they are not used.
 */
final class WarmUp {
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(20);
    private static final int CALLS_PER_TRIAL = 64;
    private static final AtomicBoolean started = new AtomicBoolean();
    private static volatile @Nullable Kernels result;

    private WarmUp() {}

    static void start() {
        if (!started.getAndSet(true)) {
            Thread thread =
                    new Thread(() -> KernelChoice.loadVectorKernels().ifPresent(WarmUp::train), "mirante-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    static Kernels resultOr(Kernels meanwhile) {
        Kernels warm = result;
        return warm != null ? warm : meanwhile;
    }

    private static void train(Kernels vector) {
        long deadline = System.nanoTime() + PATIENCE;
        boolean ready = new Drills().all().stream().allMatch(drill -> catchesUp(vector, drill, deadline));
        result = ready ? vector : null;
        LoggerFactory.getLogger(WarmUp.class).debug(ready ? "Vector kernels" : "Scalar kernels: vector ones are slow");
    }

    /** It takes several trials in a row, since either twin's can be interrupted. */
    private static boolean catchesUp(Kernels vector, Consumer<Kernels> call, long deadline) {
        Kernels scalar = new ScalarKernels();
        int wins = 0;
        while (wins < 8 && System.nanoTime() - deadline < 0) {
            wins = time(vector, call) < 2 * time(scalar, call) ? wins + 1 : 0;
        }
        return wins == 8;
    }

    private static long time(Kernels kernels, Consumer<Kernels> call) {
        long start = System.nanoTime();
        for (int i = 0; i < CALLS_PER_TRIAL; i++) {
            call.accept(kernels);
        }
        return System.nanoTime() - start;
    }
}
