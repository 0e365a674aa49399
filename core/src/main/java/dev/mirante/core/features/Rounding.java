package dev.mirante.core.features;

import dev.mirante.core.edges.Topology;

/** Tells how precisely a mesh was stored: as floats, or printed to some digits or decimals. */
final class Rounding {
    /** What floats come to after a few operations, as a share of the largest coordinate. */
    private static final double FLOATS = 3e-6;

    private static final int MOST_SAMPLES = 600;

    private Rounding() {}

    /** Returns how far a vertex may be from where it was meant. */
    static double of(Topology topology) {
        double[] positions = topology.positions();
        double reach = Double.MIN_NORMAL;
        double farthest = Double.MIN_NORMAL;
        for (int i = 0; i < positions.length; i++) {
            reach = Math.max(reach, Math.abs(positions[i]));
            farthest =
                    Math.max(farthest, Math.abs(positions[i] + topology.origin().get(i % 3)));
        }
        double sixthDigit = Math.pow(10, Math.floor(Math.log10(farthest * (1 - 1e-7))) - 5);
        boolean sixDigits = true;
        boolean fiveDigits = true;
        for (int i = 0; i < positions.length; i += 1 + 3 * (positions.length / (3 * MOST_SAMPLES))) {
            double value = Math.abs(positions[i] + topology.origin().get(i % 3));
            double noise = 2 * Math.ulp((float) positions[i]);
            if (value > farthest / 100) {
                sixDigits &=
                        Math.abs(Math.IEEEremainder(value, Math.pow(10, Math.floor(Math.log10(value)) - 5))) <= noise;
                fiveDigits &= Math.abs(Math.IEEEremainder(value, 10 * sixthDigit)) <= noise;
            }
        }
        // Round sizes look like few digits, so a coarse guess may not pass for much of the mesh's own size.
        double printed = Math.min(fiveDigits ? 10 * sixthDigit : sixDigits ? sixthDigit : 0, 1e-4 * reach);
        return Math.max(FLOATS * reach, printed);
    }
}
