package dev.mirante.core.lanes;

/** One expression, worked out for the first so many elements of some arrays. */
abstract class ArrayLoop {
    /**
     * Runs the loop.
     *
     * @param arrays which of the registers is written, and then which are read
     * @param numbers the operands that are the same for all elements
     */
    abstract void run(float[][] registers, int[] arrays, float[] numbers, int count);
}
