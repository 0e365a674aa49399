package dev.mirante.raster.shade;

import dev.mirante.core.render.Shading;
import dev.mirante.core.scene.Material;
import dev.mirante.raster.kernel.Kernels;
import dev.mirante.raster.kernel.Runs;
import dev.mirante.raster.kernel.Triples;
import dev.mirante.raster.kernel.Visible;
import java.util.ArrayList;
import java.util.List;

/** Pixels of one look that are shaded together, with one array for each of their values. */
public final class Batch {
    /** Receives batches that have been shaded. */
    @FunctionalInterface
    public interface Sink {
        void accept(Batch batch);
    }

    /** Long enough to pay for starting each loop; shorter batches measure slower. */
    static final int FULL = 1536;

    public static final int CAPACITY = FULL + Visible.SIDE + Kernels.OVERRUN;

    private static final int MOST_PLACINGS = Material.Slot.values().length;
    static final int MOST_CHANNELS = 18 + Footprints.CHANNELS * MOST_PLACINGS;

    /** The result: opaque sRGB pixels, and their opacity if the look has one. */
    public final int[] pixels = new int[CAPACITY];

    public final float[] alpha = new float[CAPACITY];

    /** Where the pixels belong, in order: the first index in the tile and the length of each stretch of a row. */
    public final int[] spanStarts = new int[CAPACITY];

    public final int[] spanLengths = new int[CAPACITY];
    public int spanCount;

    int size;

    final Runs runs = new Runs(CAPACITY, new float[PlaneCache.MOST_FLOATS]);

    /** Each run's primitive, and its first pixel's index in the tile. */
    final int[] runIds = new int[CAPACITY];

    final int[] runPixels = new int[CAPACITY];

    /** The sum of the corners' weights, by which the other interpolated values are yet to be divided. */
    final float[] weightSum = new float[CAPACITY];

    final Triples normal = new Triples(CAPACITY);
    final Triples color = new Triples(CAPACITY);
    final Triples position = new Triples(CAPACITY);
    final Triples tangent = new Triples(CAPACITY);
    final float[] handedness = new float[CAPACITY];

    /** The sums of light that the diffuse and the specular colour multiply. */
    final Triples diffuse = new Triples(CAPACITY);

    final Triples specular = new Triples(CAPACITY);
    private final List<Footprints> footprints = new ArrayList<>();

    /** Values that are worked out rather than interpolated. */
    final Triples toViewer = new Triples(CAPACITY);

    final float[] normalDotViewer = new float[CAPACITY];
    final float[] occlusion = new float[CAPACITY];

    /** The arrays that are interpolated, in the order in which {@link PlaneWriter} writes their planes. */
    final float[][] channels = new float[MOST_CHANNELS][];

    int channelCount;

    Batch() {}

    Footprints footprints(int placing) {
        while (footprints.size() <= placing) {
            footprints.add(new Footprints());
        }
        return footprints.get(placing);
    }

    void layOut(Look look, Stage stage) {
        channelCount = 0;
        addIf(look.needsNormal(), normal, 3);
        addIf(look.colorVaries, color, 3);
        addIf(look.colorVaries && look.hasAlpha, alpha);
        addIf(look.needsWeightSum(), weightSum);
        addIf(look.needsPosition, position, 3);
        addIf(look.shading == Shading.GOURAUD, diffuse, stage.tints);
        addIf(look.shading == Shading.GOURAUD, specular, stage.tints);
        addIf(look.isBumped, tangent, 3);
        addIf(look.isBumped, handedness);
        for (int i = 0; i < look.placings.size(); i++) {
            for (float[] channel : footprints(i).channels) {
                addIf(true, channel);
            }
        }
    }

    /** Adds a run that begins at an index in the tile, and returns where it begins in the batch. */
    int add(int id, int at, int length) {
        runIds[runs.count] = id;
        runPixels[runs.count] = at;
        runs.starts[++runs.count] = size + length;
        return addSpan(at, length);
    }

    /** Adds some runs that follow each other in a row, given the tile's ids and where each run starts. */
    void addAll(int[] ids, int[] starts, int firstRun, int endRun) {
        int shift = addSpan(starts[firstRun], starts[endRun] - starts[firstRun]) - starts[firstRun];
        int next = runs.count;
        for (int run = firstRun; run < endRun; run++) {
            runIds[next] = ids[starts[run]];
            runPixels[next] = starts[run];
            runs.starts[++next] = starts[run + 1] + shift;
        }
        runs.count = next;
    }

    private int addSpan(int at, int length) {
        spanStarts[spanCount] = at;
        spanLengths[spanCount++] = length;
        size += length;
        return size - length;
    }

    void clear() {
        size = 0;
        spanCount = 0;
        runs.count = 0;
    }

    private void addIf(boolean wanted, Triples values, int count) {
        for (int axis = 0; axis < count; axis++) {
            addIf(wanted, values.get(axis));
        }
    }

    private void addIf(boolean wanted, float[] values) {
        if (wanted) {
            channels[channelCount++] = values;
        }
    }
}
