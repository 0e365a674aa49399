package dev.mirante.raster.kernel;

/** Loops that exist twice, as {@link ScalarKernels} and on the Vector API. The twins give the same bits. */
public interface Kernels {
    /** A kernel may read and overwrite this many elements after those that it was asked for. */
    int OVERRUN = 8;

    /** Writes a triangle's nearness and id wherever in its spans it {@linkplain Visible#yieldsTo is in front}. */
    void fill(Spans spans, Visible tile);

    /** Finds the values of three channels, from a first one on, at each pixel of some runs. */
    void interpolate(Runs runs, float[][] channels, int first);

    /** Clamps linear colours and encodes them as opaque sRGB pixels. The colours are lost. */
    void encode(Triples colors, int count, int[] pixels);

    TextureKernels textures();
}
