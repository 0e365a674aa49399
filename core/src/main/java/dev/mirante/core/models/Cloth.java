package dev.mirante.core.models;

import dev.mirante.core.graph.Scalar;
import java.util.function.BiFunction;

/** The fibres of Estevez and Kulla, "Production friendly microfacet sheen BRDF" (2017), with their fit to the masking. */
final class Cloth {
    private Cloth() {}

    /** Returns the share of a lamp's colour that fibres send to the viewer, given the masking of each of the two. */
    static Scalar lobe(Scalar halfwaySquared, Scalar facing, Scalar maskings, Scalar alpha) {
        Scalar perAlpha = Scalar.ONE.over(alpha);
        Scalar fibres = halfwaySquared.oneMinus().max(1e-6).pow(perAlpha.times(0.5));
        return fibres.times(perAlpha.plus(2))
                .over(maskings.plus(1).times(facing).times(8).plus(1e-4));
    }

    /** Returns Smith's Λ for the cosine of a direction. */
    static Scalar masking(Scalar cosine, Scalar alpha) {
        Scalar mirrored = fit(cosine.min(cosine.oneMinus()).max(1e-6), alpha);
        return mirrored.mix(fit(Scalar.of(0.5), alpha).times(2).minus(mirrored), cosine.isAbove(0.5))
                .exp();
    }

    private static Scalar fit(Scalar x, Scalar alpha) {
        Scalar smooth = alpha.oneMinus().squared();
        BiFunction<Double, Double, Scalar> by =
                (rough, fine) -> Scalar.of(rough).mix(Scalar.of(fine), smooth);
        return by.apply(21.5473, 25.3245)
                .over(by.apply(3.82987, 3.32435)
                        .times(x.pow(by.apply(0.19823, 0.16801)))
                        .plus(1))
                .plus(by.apply(-1.97760, -1.27393).times(x))
                .plus(by.apply(-4.32054, -4.85967));
    }
}
