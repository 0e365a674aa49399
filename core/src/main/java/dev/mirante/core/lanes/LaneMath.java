package dev.mirante.core.lanes;

/** The operations that are no single instruction of the JVM. Those without a branch or a conversion are vectorized. */
final class LaneMath {
    /** Adding this to a small float, and taking it away again, rounds it to a whole number. */
    private static final float ROUNDER = 0x1.8p23f;

    private LaneMath() {}

    static float min(float a, float b) {
        return Math.min(a, b);
    }

    static float max(float a, float b) {
        return Math.max(a, b);
    }

    static float power(float a, float b) {
        return (float) Math.pow(a, b);
    }

    static float abs(float a) {
        return Math.abs(a);
    }

    static float sqrt(float a) {
        return (float) Math.sqrt(a);
    }

    /** Quicker than {@code Math.max}, which must order NaN and -0. */
    static float positive(float a) {
        return (a + Math.abs(a)) * 0.5f;
    }

    static float step(float a) {
        return Math.min(positive(a) * 1e38f, 1);
    }

    static float floor(float a) {
        float nearest = a + ROUNDER - ROUNDER;
        return nearest - step(nearest - a);
    }

    static float exp(float a) {
        return (float) Math.exp(a);
    }

    static float log(float a) {
        return (float) Math.log(a);
    }

    static float sin(float a) {
        return (float) Math.sin(a);
    }
}
