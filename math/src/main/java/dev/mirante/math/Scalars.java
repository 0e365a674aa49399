package dev.mirante.math;

/** The arithmetic that vectors of every size share. */
final class Scalars {
    private Scalars() {}

    /** Interpolates so that both ends are exact, and a value that they share stays as it is. */
    static double lerp(double from, double to, double t) {
        return from == to ? from : from * (1 - t) + to * t;
    }

    /** Returns a power of two that rescues a vector whose length has overflowed or lost digits, or else 1. */
    static double rescaling(double length) {
        if (length < Double.MIN_NORMAL) {
            return 0x1p100;
        }
        return Double.isInfinite(length) ? 0x1p-100 : 1;
    }
}
