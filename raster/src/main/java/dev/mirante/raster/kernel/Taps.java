package dev.mirante.raster.kernel;

/** Four texels of one level for each of some {@link Lookups}, with weights. Over both levels, those add up to 2048. */
public final class Taps {
    static final int WEIGHT_BITS = 11;

    /** 0 for the finer level, and 1 for the coarser. */
    final int step;

    /** The index of the upper left texel. */
    final int[] indices;

    /** How far each lookup lies towards the right texels, and towards the lower ones. */
    final int[] acrossFractions;

    final int[] downFractions;

    final int[] upperLeftWeights;
    final int[] upperRightWeights;
    final int[] lowerLeftWeights;
    final int[] lowerRightWeights;

    public Taps(int capacity, boolean coarser) {
        step = coarser ? 1 : 0;
        indices = new int[capacity];
        acrossFractions = new int[capacity];
        downFractions = new int[capacity];
        upperLeftWeights = new int[capacity];
        upperRightWeights = new int[capacity];
        lowerLeftWeights = new int[capacity];
        lowerRightWeights = new int[capacity];
    }

    /** This level's weight is {@code shareWhenWhole() + sharePerFraction() * f} for a detail whose fraction is f. */
    int shareWhenWhole() {
        return (1 - step) << WEIGHT_BITS;
    }

    int sharePerFraction() {
        return (2 * step - 1) << (WEIGHT_BITS - Lookups.FRACTION_BITS);
    }
}
