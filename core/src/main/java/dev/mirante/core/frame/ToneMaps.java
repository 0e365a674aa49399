package dev.mirante.core.frame;

import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.internal.SrgbCurve;
import dev.mirante.core.render.RenderOptions;

/** From light of any brightness to the values of a screen. */
public final class ToneMaps {
    /** Brighter light is white in every map, and its square would overflow. */
    private static final double BRIGHTEST = 1e9;

    private static final double LN_2 = Math.log(2);

    private ToneMaps() {}

    /** Returns light as it is shown: exposed and tone-mapped, but still linear, from 0 to 1. */
    public static Triple shown(Triple light, RenderOptions options) {
        Triple exposed = light.times(Math.pow(2, options.exposure()))
                .map(value -> value.min(BRIGHTEST).positive());
        Triple mapped = switch (options.toneMap()) {
            case NONE -> exposed;
            case NEUTRAL -> neutral(exposed);
            case ACES -> aces(exposed.times(1 / 0.6));
            case AGX -> agx(exposed);
        };
        return mapped.map(Scalar::saturated);
    }

    /** Returns the sRGB encoding of a value from 0 to 1. */
    public static Scalar encoded(Scalar linear) {
        Scalar curve = linear.max(SrgbCurve.FOOT_END)
                .sqrt()
                .polynomial(SrgbCurve.C0, SrgbCurve.C1, SrgbCurve.C2, SrgbCurve.C3, SrgbCurve.C4, SrgbCurve.C5);
        return linear.times(SrgbCurve.FOOT_SLOPE).min(curve).over(255);
    }

    /** Khronos PBR Neutral: takes out the 4% that a non-metal reflects, and compresses only the highlights. */
    private static Triple neutral(Triple light) {
        double start = 0.8 - 0.04;
        Scalar least = light.x().min(light.y()).min(light.z()).min(0.08);
        Triple color = light.minus(Triple.of(least.minus(least.squared().times(6.25))));
        Scalar peak = color.greatest().max(start);
        Scalar newPeak = Scalar.of((1 - start) * (1 - start))
                .over(peak.plus(1 - 2 * start))
                .oneMinus();
        Scalar kept = Scalar.ONE.over(peak.minus(newPeak).times(0.15).plus(1));
        return Triple.of(newPeak).mix(color.times(newPeak.over(peak)), kept);
    }

    private static Triple aces(Triple light) {
        return light.transformedBy(
                        Triple.of(0.59719, 0.35458, 0.04823),
                        Triple.of(0.07600, 0.90834, 0.01566),
                        Triple.of(0.02840, 0.13383, 0.83777))
                .map(v -> v.polynomial(-0.000090537, 0.0245786, 1).over(v.polynomial(0.238081, 0.4329510, 0.983729)))
                .transformedBy(
                        Triple.of(1.60475, -0.53108, -0.07367),
                        Triple.of(-0.10208, 1.10813, -0.00605),
                        Triple.of(-0.00327, -0.07276, 1.07602));
    }

    /** AgX in Rec. 2020, as Blender and Filament have it, with Benjamin Wrensch's fit to its curve of 16.5 stops. */
    private static Triple agx(Triple light) {
        Triple inset = light.transformedBy(
                        Triple.of(0.6274, 0.3293, 0.0433),
                        Triple.of(0.0691, 0.9195, 0.0113),
                        Triple.of(0.0164, 0.0880, 0.8956))
                .transformedBy(
                        Triple.of(0.8566272, 0.0951212, 0.0482516),
                        Triple.of(0.1373190, 0.7612420, 0.1014390),
                        Triple.of(0.1118982, 0.0767994, 0.8113024));
        return inset.map(v ->
                        v.max(1e-10).log().over(LN_2).plus(12.47393).over(16.5).saturated())
                .map(v -> v.polynomial(-0.00232, 0.1191, 0.4298, -6.868, 31.96, -40.14, 15.5))
                .transformedBy(
                        Triple.of(1.1271006, -0.1106066, -0.0164939),
                        Triple.of(-0.1413298, 1.1578237, -0.0164939),
                        Triple.of(-0.1413298, -0.1106066, 1.2519364))
                .map(v -> v.max(1e-10).pow(2.2))
                .transformedBy(
                        Triple.of(1.6605, -0.5876, -0.0728),
                        Triple.of(-0.1246, 1.1329, -0.0083),
                        Triple.of(-0.0182, -0.1006, 1.1187));
    }
}
