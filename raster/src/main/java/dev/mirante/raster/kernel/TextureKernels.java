package dev.mirante.raster.kernel;

/** The {@link Kernels} of trilinear filtering, in the order of their use. They work in integers. */
public interface TextureKernels {
    /** Finds the level of detail and the filter of each lookup. */
    void findDetail(Lookups lookups);

    /** Finds the four texels around each lookup, in the finer or the coarser of its levels, and their weights. */
    void findTaps(Lookups lookups, Taps taps);

    /** Adds to sums the weighted values of the texels that some taps name. */
    void addTaps(int[] texels, Taps taps, Sums sums);

    /** Turns complete sums into values from 0 to 1. */
    void finish(Sums sums, Triples values);
}
