package dev.mirante.raster.kernel;

/** Loops that exist twice, as {@link ScalarKernels} and on the Vector API. The twins give the same bits. */
public interface Kernels {
    /** A kernel may read and overwrite this many elements after those that it was asked for. */
    int OVERRUN = 16;

    /** Writes a triangle's nearness and id wherever in its spans it {@linkplain Visible#yieldsTo is in front}. */
    void fill(Spans spans, Visible tile);

    /**
     * Finds where the value changes in a row.
     *
     * @param starts receives the index of the first value of each run, and then {@code to}
     * @return the number of runs
     */
    int findRuns(int[] values, int from, int to, int[] starts);

    /** Appends the values of a primitive's planes along a run of pixels, one plane to each channel. */
    void interpolate(Run run, float[][] channels, int channelCount);

    /** Clamps linear colours and encodes them as opaque sRGB pixels. The colours are lost. */
    void encode(Triples colors, int count, int[] pixels);
}
