package dev.mirante.raster.kernel;

import java.util.SplittableRandom;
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
    private static final int BATCH = 256;
    private static final AtomicBoolean started = new AtomicBoolean();
    private static volatile @Nullable Kernels result;

    private final SplittableRandom random = new SplittableRandom(1);
    private final Spans spans = new Spans();
    private final Visible tile = new Visible();
    private final int[] numbers = new int[BATCH + Kernels.OVERRUN];
    private final Triples colors = new Triples(BATCH + Kernels.OVERRUN);
    private final float[][] channels = {colors.x, colors.y, colors.z, colors.x, colors.y, colors.z};
    private final Run run = new Run(new float[Run.PLANE * channels.length]);

    private WarmUp() {}

    static void start() {
        if (!started.getAndSet(true)) {
            Thread thread = new Thread(
                    () -> KernelChoice.loadVectorKernels().ifPresent(new WarmUp()::train), "mirante-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    static Kernels resultOr(Kernels meanwhile) {
        Kernels warm = result;
        return warm != null ? warm : meanwhile;
    }

    private void train(Kernels vector) {
        long deadline = System.nanoTime() + PATIENCE;
        boolean ready = catchesUp(vector, this::fill, deadline)
                && catchesUp(vector, this::findRuns, deadline)
                && catchesUp(vector, this::interpolate, deadline)
                && catchesUp(vector, this::encode, deadline);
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

    // The data takes every branch: compiled code that meets a branch it has never seen falls back to the interpreter.

    private void fill(Kernels kernels) {
        spans.top = random.nextInt(Visible.SIDE - 16);
        spans.bottom = spans.top + random.nextInt(16);
        for (int row = spans.top; row < spans.bottom; row++) {
            spans.from[row] = random.nextInt(Visible.SIDE / 2);
            spans.to[row] = random.nextInt(Visible.SIDE + 1);
        }
        spans.nearness = random.nextInt(-4, 4);
        spans.id = random.nextInt(4);
        kernels.fill(spans, tile);
    }

    private void findRuns(Kernels kernels) {
        int from = Visible.SIDE * random.nextInt(Visible.SIDE);
        tile.ids[from + random.nextInt(Visible.SIDE / 2)] = random.nextInt(2);
        kernels.findRuns(tile.ids, from, from + 1 + random.nextInt(Visible.SIDE), numbers);
    }

    private void interpolate(Kernels kernels) {
        run.length = 1 + random.nextInt(1 << random.nextInt(Visible.SIDE_BITS + 1));
        run.destination = random.nextInt(BATCH - run.length);
        kernels.interpolate(run, channels, random.nextInt(channels.length + 1));
    }

    private void encode(Kernels kernels) {
        kernels.encode(colors, 1 + random.nextInt(BATCH), numbers);
    }
}
