package dev.mirante.effects;

import dev.mirante.core.render.ToneMap;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The tone maps in double precision, step by step as their authors define them. */
final class PublishedToneMaps {
    private PublishedToneMaps() {}

    static double[] apply(ToneMap map, double[] light) {
        return switch (map) {
            case NONE -> light;
            case NEUTRAL -> neutral(light);
            case ACES -> aces(light);
            case AGX -> agx(light);
        };
    }

    /** The equations of Khronos's PBR Neutral specification. */
    private static double[] neutral(double[] light) {
        double f90 = 0.04;
        double ks = 0.8 - f90;
        double x = Arrays.stream(light).min().orElseThrow();
        double f = x <= 2 * f90 ? x - x * x / (4 * f90) : f90;
        double p = Arrays.stream(light).max().orElseThrow() - f;
        if (p <= ks) {
            return each(light, c -> c - f);
        }
        double pn = 1 - (1 - ks) * (1 - ks) / (p + 1 - 2 * ks);
        double g = 1 / (0.15 * (p - pn) + 1);
        return each(light, c -> (c - f) * pn / p * g + pn * (1 - g));
    }

    /** Stephen Hill's fit. */
    private static double[] aces(double[] light) {
        double[] wide = times(
                each(light, c -> c / 0.6),
                new double[][] {{0.59719, 0.35458, 0.04823}, {0.07600, 0.90834, 0.01566}, {0.02840, 0.13383, 0.83777}});
        double[] fitted =
                each(wide, v -> (v * (v + 0.0245786) - 0.000090537) / (v * (0.983729 * v + 0.4329510) + 0.238081));
        return times(fitted, new double[][] {
            {1.60475, -0.53108, -0.07367}, {-0.10208, 1.10813, -0.00605}, {-0.00327, -0.07276, 1.07602}
        });
    }

    /** Filament's AgX, whose curve spans 10 stops below middle grey and 6.5 above. */
    private static double[] agx(double[] light) {
        double[] wide = times(
                light, new double[][] {{0.6274, 0.3293, 0.0433}, {0.0691, 0.9195, 0.0113}, {0.0164, 0.0880, 0.8956}});
        double[] inset = times(wide, new double[][] {
            {0.856627153, 0.095121241, 0.048251606},
            {0.137318973, 0.761241991, 0.101439036},
            {0.111898213, 0.076799419, 0.811302368}
        });
        double[] stops = each(inset, v -> Math.max(-10, Math.min(6.5, Math.log(v / 0.18) / Math.log(2))));
        double[] outset = times(each(stops, stop -> sigmoid((stop + 10) / 16.5)), new double[][] {
            {1.127100582, -0.110606643, -0.016493939},
            {-0.141329763, 1.157823702, -0.016493939},
            {-0.141329763, -0.110606643, 1.251936407}
        });
        return times(each(outset, v -> Math.pow(Math.max(0, v), 2.2)), new double[][] {
            {1.6605, -0.5876, -0.0728}, {-0.1246, 1.1329, -0.0083}, {-0.0182, -0.1006, 1.1187}
        });
    }

    private static double sigmoid(double x) {
        return (((((15.5 * x - 40.14) * x + 31.96) * x - 6.868) * x + 0.4298) * x + 0.1191) * x - 0.00232;
    }

    static double[] each(double[] color, DoubleUnaryOperator change) {
        return Arrays.stream(color).map(change).toArray();
    }

    private static double[] times(double[] color, double[][] rows) {
        return Arrays.stream(rows)
                .mapToDouble(row -> row[0] * color[0] + row[1] * color[1] + row[2] * color[2])
                .toArray();
    }
}
