package dev.mirante.core.frame;

import dev.mirante.core.graph.Formula;
import dev.mirante.core.graph.Image;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.internal.SrgbCurve;
import dev.mirante.core.lanes.Lanes;
import dev.mirante.core.lanes.Routine;
import dev.mirante.core.render.Frame;
import dev.mirante.core.work.PerWorker;
import dev.mirante.core.work.Workers;
import dev.mirante.projection.Viewport;
import java.util.Arrays;

/** Passes whose formulas for whole pictures run on the processor, in batches of pixels shared among some workers. */
public abstract class ProcessorPasses implements Passes {
    private static final int BATCH = 1024;
    private static final int BATCHES_PER_JOB = 4;

    /** Takes the results for some pixels of an area's row, from a place in the batch on. */
    @FunctionalInterface
    private interface Sink {
        void accept(float[][] results, int from, int x, int y, int count);
    }

    /** One thread's arrays. */
    private static final class Bench {
        final Lanes lanes = new Lanes(BATCH);
        final float[] x = new float[BATCH];
        final float[] y = new float[BATCH];
        final float[][] results = new float[4][BATCH];
    }

    private final Workers workers;
    private final PerWorker<Bench> benches;

    protected ProcessorPasses(Workers workers) {
        this.workers = workers;
        benches = new PerWorker<>(workers, Bench::new);
    }

    @Override
    public final void compute(Formula formula, Image target, Viewport area) {
        float[] values = target.values();
        int channels = target.channels();
        run(formula, area, (results, from, x, y, count) -> {
            int first = channels * ((area.y() + y) * target.width() + area.x() + x);
            for (int channel = 0; channel < channels; channel++) {
                float[] result = results[channel];
                for (int i = 0; i < count; i++) {
                    values[first + channels * i + channel] = result[from + i];
                }
            }
        });
        target.changed();
    }

    @Override
    public final void develop(Formula formula, Frame target, Viewport area) {
        int[] pixels = target.pixels();
        run(formula, area, (results, from, x, y, count) -> {
            int first = (area.y() + y) * target.width() + area.x() + x - from;
            float[] red = results[0];
            float[] green = results[1];
            float[] blue = results[2];
            float[] alpha = results[3];
            for (int i = from; i < from + count; i++) {
                int opacity = levelOf(alpha[i]);
                int pixel = opacity << 24 | levelOf(red[i]) << 16 | levelOf(green[i]) << 8 | levelOf(blue[i]);
                pixels[first + i] = opacity == 0 ? 0 : pixel;
            }
        });
    }

    private static int levelOf(float value) {
        return Float.floatToRawIntBits(255 * value + SrgbCurve.ROUNDER) & 0xFF;
    }

    private void run(Formula formula, Viewport area, Sink sink) {
        Routine routine = Routine.of(formula);
        Formula.Bindings bindings = formula.bind(new Formula.Bindings());
        int pixels = area.width() * area.height();
        int perJob = BATCH * BATCHES_PER_JOB;
        workers.run((pixels - 1) / perJob + 1, (worker, job) -> {
            Bench bench = benches.get(worker);
            load(bench, routine, formula);
            int end = (int) Math.min(pixels, (job + 1L) * perJob);
            for (int first = job * perJob; first < end; first += BATCH) {
                int count = Math.min(BATCH, end - first);
                forEachStretch(
                        bench,
                        first,
                        count,
                        area.width(),
                        (unused, from, x, y, length) -> locate(bench, from, x, y, length));
                bench.lanes.run(bindings, count);
                forEachStretch(bench, first, count, area.width(), sink);
            }
        });
    }

    private static void load(Bench bench, Routine routine, Formula formula) {
        bench.lanes.load(routine);
        int register = 0;
        for (Scalar varying : formula.varyings()) {
            bench.lanes.give(register++, varying.source() == Center.X ? bench.x : bench.y);
        }
        for (int i = 0; i < formula.results().size(); i++) {
            bench.lanes.give(register++, bench.results[i]);
        }
    }

    private static void locate(Bench bench, int from, int x, int y, int count) {
        Arrays.fill(bench.y, from, from + count, y + 0.5f);
        for (int i = 0; i < count; i++) {
            bench.x[from + i] = x + i + 0.5f;
        }
    }

    private static void forEachStretch(Bench bench, int first, int count, int width, Sink sink) {
        for (int from = 0; from < count; ) {
            int x = (first + from) % width;
            int length = Math.min(count - from, width - x);
            sink.accept(bench.results, from, x, (first + from) / width, length);
            from += length;
        }
    }
}
