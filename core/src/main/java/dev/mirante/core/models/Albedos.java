package dev.mirante.core.models;

import dev.mirante.core.graph.Image;
import dev.mirante.core.graph.Scalar;
import java.util.List;
import java.util.function.BiFunction;

/** How much of the light from all round a lobe reflects, by the angle of view and the roughness. */
final class Albedos {
    private static final int SIDE = 32;
    private static final int SAMPLES = 256;
    private static final int RINGS = 12;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private static final class Mirror {
        static final Image TABLE = tabulate(2, Albedos::integrateMirror);
    }

    private static final class Sheen {
        static final Image TABLE = tabulate(1, Albedos::integrateCloth);
    }

    private Albedos() {}

    /** Returns what a rough mirror reflects for each unit of its reflectance head on, and of that at a grazing angle. */
    static List<Scalar> at(Scalar facing, Scalar roughness) {
        return read(Mirror.TABLE, facing, roughness);
    }

    static Scalar ofCloth(Scalar facing, Scalar roughness) {
        return read(Sheen.TABLE, facing, roughness).get(0);
    }

    private static List<Scalar> read(Image table, Scalar facing, Scalar roughness) {
        return table.blended(
                facing.times(SIDE - 1).plus(0.5), roughness.times(SIDE - 1).plus(0.5));
    }

    private static Image tabulate(int channels, BiFunction<Double, Double, double[]> integral) {
        Image table = Image.of(SIDE, SIDE, channels);
        for (int at = 0; at < SIDE * SIDE; at++) {
            int row = at / SIDE;
            double roughness = Math.max(0.02, row / (SIDE - 1.0));
            double[] values = integral.apply(Math.max(0.01, at % SIDE / (SIDE - 1.0)), roughness * roughness);
            for (int channel = 0; channel < channels; channel++) {
                table.values()[channels * at + channel] = (float) Math.min(1, values[channel]);
            }
        }
        return table;
    }

    /** Takes facets as often as they occur (Karis, "Real shading in Unreal Engine 4", 2013). */
    private static double[] integrateMirror(double facing, double alpha) {
        double[] sums = new double[2];
        double alphaSquared = alpha * alpha;
        for (int i = 0; i < SAMPLES; i++) {
            double share = (i + 0.5) / SAMPLES;
            double hz = Math.sqrt((1 - share) / (1 + (alphaSquared - 1) * share));
            double vh = Math.sqrt((1 - facing * facing) * (1 - hz * hz)) * Math.cos(i * GOLDEN_ANGLE) + facing * hz;
            double nl = 2 * vh * hz - facing;
            if (nl > 0) {
                double masking = nl * Math.sqrt(alphaSquared + (1 - alphaSquared) * facing * facing)
                        + facing * Math.sqrt(alphaSquared + (1 - alphaSquared) * nl * nl);
                double weight = 2 * nl * vh / (masking * hz * SAMPLES);
                double grazing = Math.pow(1 - vh, 5);
                sums[0] += weight * (1 - grazing);
                sums[1] += weight * grazing;
            }
        }
        return sums;
    }

    /** Takes directions evenly over the half sphere. Formulas of constants fold to their values. */
    private static double[] integrateCloth(double facing, double alpha) {
        Scalar sum = Scalar.ZERO;
        Scalar ofViewer = Cloth.masking(Scalar.of(facing), Scalar.of(alpha));
        for (int ring = 0; ring < RINGS; ring++) {
            double nl = (ring + 0.5) / RINGS;
            Scalar maskings = ofViewer.plus(Cloth.masking(Scalar.of(nl), Scalar.of(alpha)));
            for (int step = 0; step < RINGS / 2; step++) {
                double vl =
                        Math.sqrt((1 - facing * facing) * (1 - nl * nl)) * Math.cos(2 * Math.PI * (step + 0.5) / RINGS)
                                + facing * nl;
                Scalar halfwaySquared = Scalar.of((nl + facing) * (nl + facing) / (2 + 2 * vl));
                sum = sum.plus(Cloth.lobe(halfwaySquared, Scalar.of(facing), maskings, Scalar.of(alpha)));
            }
        }
        return new double[] {(Double) sum.times(4.0 / (RINGS * RINGS)).source()};
    }
}
