package dev.mirante.cli.commands;

import dev.mirante.camera.View;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** Draws frames that are not measured, so that those that follow run on compiled code. */
final class WarmUp {
    /** Tells from one round of frames after another when they have stopped getting faster. */
    static final class Plateau {
        private static final int CALM_ROUNDS = 3;
        private static final double LEAST_GAIN = 0.05;
        private static final double MOST_COMPILING = 0.1;

        private double best = Double.POSITIVE_INFINITY;
        private int calmRounds;

        /**
         * Adds a round, with the share of its time for which the JIT was at work. Steady times alone prove nothing: the
         * scalar kernels give those while the vector ones are still being compiled.
         */
        void add(double medianMillis, double compilingShare) {
            boolean calm = medianMillis > best * (1 - LEAST_GAIN) && compilingShare < MOST_COMPILING;
            calmRounds = calm ? calmRounds + 1 : 0;
            best = Math.min(best, medianMillis);
        }

        boolean isReached() {
            return calmRounds >= CALM_ROUNDS;
        }
    }

    private static final double ROUND_SECONDS = 1;
    private static final double MOST_SECONDS = 30;
    /** Steps of the golden ratio spread any run of frames evenly over the turn, so that rounds can be compared. */
    private static final double STRIDE = (Math.sqrt(5) - 1) / 2;

    private final List<View> views;
    private final Consumer<View> draw;
    private long drawn;

    WarmUp(List<View> views, Consumer<View> draw) {
        this.views = views;
        this.draw = draw;
    }

    /** Draws until frame times have settled, or for half a minute if they never do. */
    void untilSettled() {
        Plateau plateau = new Plateau();
        long begun = System.nanoTime();
        while (!plateau.isReached() && secondsSince(begun) < MOST_SECONDS) {
            long start = System.nanoTime();
            double compiledBefore = compilingSeconds();
            FrameTimes round = drawFor(ROUND_SECONDS);
            plateau.add(round.medianMillis(), (compilingSeconds() - compiledBefore) / secondsSince(start));
        }
    }

    /** Draws for a while, and at least once. */
    FrameTimes drawFor(double seconds) {
        LongStream.Builder nanos = LongStream.builder();
        long begun = System.nanoTime();
        do {
            long start = System.nanoTime();
            draw.accept(views.get((int) (drawn++ * STRIDE % 1 * views.size())));
            nanos.add(System.nanoTime() - start);
        } while (secondsSince(begun) < seconds);
        return new FrameTimes(nanos.build().toArray(), Optional.empty());
    }

    private static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) * 1e-9;
    }

    private static double compilingSeconds() {
        CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
        return jit != null && jit.isCompilationTimeMonitoringSupported() ? jit.getTotalCompilationTime() * 1e-3 : 0;
    }
}
