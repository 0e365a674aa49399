package dev.mirante.raster.kernel;

/**
 * Brings scattered data into the cache before it is needed. Java has no instruction for that, but the processor runs far
 * ahead in a loop that only loads, and so waits for many lines at once where the real work would wait for each in turn.
 */
public final class Prefetcher {
    /** What was loaded is kept here, or the compiler would drop the loads. */
    @SuppressWarnings("UnusedVariable")
    private int loaded;

    /** Loads the value that every so many indices name. */
    public void load(int[] values, int[] indices, int count, int step) {
        int any = 0;
        for (int i = 0; i < count; i += step) {
            any |= values[indices[i]];
        }
        loaded = any;
    }

    /** Loads a stretch of a list of triangles' corners, and of a list of their numbers. */
    public void loadLists(char[] corners, int[] numbers, int from, int to) {
        int any = 0;
        for (int i = from; i < to; i += 8) {
            any |= corners[3 * i] | numbers[i];
        }
        loaded = any;
    }

    /** Loads the triples that a stretch of indices names. */
    public void loadTriples(float[] triples, int[] indices, int from, int to) {
        int any = 0;
        for (int i = from; i < to; i++) {
            any |= Float.floatToRawIntBits(triples[3 * indices[i] + 1]);
        }
        loaded = any;
    }
}
