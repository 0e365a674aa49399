package dev.mirante.raster.shade;

import dev.mirante.core.surface.Varying;
import dev.mirante.raster.kernel.Kernels;
import dev.mirante.raster.kernel.Runs;
import dev.mirante.raster.kernel.Triples;
import dev.mirante.raster.kernel.Visible;
import java.util.ArrayList;
import java.util.Arrays;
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

    /** The result. */
    public final Shades shades = new Shades(CAPACITY);

    /** Where the pixels belong, in order: the first index in the tile and the length of each stretch of a row. */
    public final int[] spanStarts = new int[CAPACITY];

    public final int[] spanLengths = new int[CAPACITY];
    public int spanCount;

    int size;

    final Runs runs = new Runs(CAPACITY, new float[0]);

    /** Each run's primitive, and its first pixel's index in the tile. */
    final int[] runIds = new int[CAPACITY];

    final int[] runPixels = new int[CAPACITY];

    /** The sum of the corners' weights, by which the other interpolated values are yet to be divided. */
    final float[] weightSum = new float[CAPACITY];

    final Triples normal = new Triples(CAPACITY);
    final Triples toViewer = new Triples(CAPACITY);
    private final Triples faceNormal = new Triples(CAPACITY);
    private final Triples position = new Triples(CAPACITY);
    private final float[][] color = new float[4][CAPACITY];
    private final float[][] tangent = new float[4][CAPACITY];
    private final float[] offset = new float[CAPACITY];
    private final float[] scale = new float[CAPACITY];
    private final float[] unused = new float[CAPACITY];
    private final List<float[]> corners = new ArrayList<>();
    private final List<Triples> texels = new ArrayList<>();
    private final List<Footprints> footprints = new ArrayList<>();

    /** The arrays that are interpolated, in the order in which {@link PlaneWriter} writes their planes. */
    float[][] channels = new float[16][];

    int channelCount;

    /** The channels that are divided by the sum of weights as they are. */
    int firstDivided;

    int endDivided;

    Batch() {}

    Footprints footprints(int placing) {
        while (footprints.size() <= placing) {
            footprints.add(new Footprints());
        }
        return footprints.get(placing);
    }

    Triples texels(int reading) {
        while (texels.size() <= reading) {
            texels.add(new Triples(CAPACITY));
        }
        return texels.get(reading);
    }

    /** Returns the array that will hold a varying of a recipe. */
    float[] arrayOf(Varying varying, Recipe recipe) {
        int component = varying.component();
        return switch (varying.kind()) {
            case POSITION -> position.get(component);
            case TO_VIEWER -> toViewer.get(component);
            case NORMAL -> normal.get(component);
            case FACE_NORMAL -> faceNormal.get(component);
            case OFFSET -> offset;
            case TANGENT -> tangent[component];
            case COLOR -> color[component];
            case TEXEL -> texels(recipe.readingOf(varying)).get(component % 3);
            case SCALE -> scale;
            case CORNER -> corners.get(varying.index());
        };
    }

    void layOut(Look look) {
        Recipe recipe = look.recipe;
        channelCount = 0;
        addIf(recipe.normal, normal.arrays, 3);
        addIf(recipe.offset, offset);
        addIf(recipe.faceNormal, faceNormal.arrays, 3);
        addIf(recipe.tangent, tangent, 4);
        addIf(recipe.scale, scale);
        int firstOfColor = channelCount;
        addIf(recipe.color, color, 3);
        addIf(recipe.alpha, color[3]);
        firstDivided = look.hasVertexColors ? firstOfColor : channelCount;
        addIf(recipe.position, position.arrays, 3);
        for (int i = 0; i < recipe.corners; i++) {
            if (i == corners.size()) {
                corners.add(new float[CAPACITY]);
            }
            addIf(true, corners.get(i));
        }
        endDivided = channelCount;
        addIf(look.needsWeightSum, weightSum);
        for (int i = 0; i < look.placings.size(); i++) {
            addIf(true, footprints(i).channels, Footprints.CHANNELS);
        }
        // Channels are interpolated three at a time.
        while (channelCount == 1 || channelCount == 2) {
            addIf(true, unused);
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

    private void addIf(boolean wanted, float[][] values, int count) {
        for (int i = 0; i < count; i++) {
            addIf(wanted, values[i]);
        }
    }

    private void addIf(boolean wanted, float[] values) {
        if (wanted) {
            channels = channelCount < channels.length ? channels : Arrays.copyOf(channels, 2 * channelCount);
            channels[channelCount++] = values;
        }
    }
}
