package dev.mirante.raster.kernel;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * A call of each kernel on made-up data, for the {@link WarmUp}. The data takes every branch: compiled code that meets a
 * branch it has never seen falls back to the interpreter.
 */
final class Drills {
    private static final int BATCH = 256;
    private static final int CAPACITY = BATCH + Kernels.OVERRUN;
    private static final int RUNS = 8;

    private final SplittableRandom random = new SplittableRandom(1);
    private final Spans spans = new Spans();
    private final Visible tile = new Visible();
    private final int[] pixels = new int[CAPACITY];
    private final Triples colors = new Triples(CAPACITY);
    private final Runs runs = new Runs(RUNS, new float[3 * Runs.PLANE]);
    private final Lookups lookups = new Lookups(CAPACITY);
    private final Taps taps = new Taps(CAPACITY, false);
    private final Sums sums = new Sums(CAPACITY);
    private final int[] texels;

    Drills() {
        lookups.setLevels(4, 4, true);
        texels = new int[lookups.pyramid.length()];
    }

    List<Consumer<Kernels>> all() {
        return List.of(this::fill, this::interpolate, this::encode, this::locate, this::filter);
    }

    private void fill(Kernels kernels) {
        spans.top = random.nextInt(Visible.SIDE - 16);
        spans.bottom = spans.top + random.nextInt(16);
        for (int row = spans.top; row < spans.bottom; row++) {
            spans.from[row] = random.nextInt(Visible.SIDE / 2);
            spans.to[row] = random.nextInt(Visible.SIDE + 1);
        }
        spans.plane.atFirst = random.nextInt(-4, 4);
        spans.id = random.nextInt(4);
        kernels.fill(spans, tile);
    }

    private void interpolate(Kernels kernels) {
        runs.count = 1 + random.nextInt(RUNS);
        for (int run = 0; run < runs.count; run++) {
            runs.starts[run + 1] = runs.starts[run] + 1 + random.nextInt(BATCH / RUNS);
        }
        kernels.interpolate(runs, colors.arrays, 0);
    }

    private void encode(Kernels kernels) {
        kernels.encode(colors, 1 + random.nextInt(BATCH), pixels);
    }

    private void locate(Kernels kernels) {
        lookups.count = 1 + random.nextInt(BATCH);
        kernels.textures().findDetail(lookups);
        kernels.textures().findTaps(lookups, taps);
    }

    private void filter(Kernels kernels) {
        sums.begin(0, 1 + random.nextInt(3), 1 + random.nextInt(BATCH));
        kernels.textures().addTaps(texels, taps, sums);
        kernels.textures().finish(sums, colors);
    }
}
