package dev.mirante.core.models;

import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.shading.Lamp;
import dev.mirante.core.shading.SurfacePoint;
import java.util.List;

/** A rough mirror: the microfacets of Trowbridge and Reitz (GGX), with Smith's masking. */
record Gloss(SurfacePoint point, Triple normal, Scalar roughness) {
    /** A smoother surface would show a lamp as a highlight of no size. */
    private static final double LEAST_ROUGHNESS = 0.05;

    static Gloss of(SurfacePoint point, Triple normal, Scalar roughness) {
        return new Gloss(
                point, normal, roughness.minus(LEAST_ROUGHNESS).positive().plus(LEAST_ROUGHNESS));
    }

    /** Returns |N · V|. */
    Scalar facing() {
        return normal.dot(point.toViewer()).abs();
    }

    Incidence incidence(Lamp lamp) {
        return Incidence.of(normal, point.toViewer(), lamp.direction());
    }

    /** Returns the share of a lamp's colour that perfect facets send to the viewer. A large lamp widens the lobe. */
    Scalar lobe(Lamp lamp) {
        Incidence light = incidence(lamp);
        Scalar alphaSquared = roughness.pow(4);
        Scalar widened = alphaSquared.plus(lamp.spread().squared().times(0.125));
        Scalar spread =
                widened.plus(light.halfwaySquared().oneMinus().positive().times(widened.oneMinus()));
        Scalar masking = smith(light.cosine(), alphaSquared).times(smith(facing(), alphaSquared));
        return light.cosine().times(widened).over(spread.squared().times(masking));
    }

    private static Scalar smith(Scalar cosine, Scalar alphaSquared) {
        return cosine.plus(alphaSquared
                .plus(alphaSquared.oneMinus().times(cosine.squared()))
                .sqrt());
    }

    /** Returns the surroundings as this mirror shows them. A rough lobe leans towards the normal. */
    Triple reflection() {
        Triple mirrored = point.toViewer().mirroredAbout(normal);
        return point.reflection(
                point.hasEnvironment() ? mirrored.mix(normal, roughness.squared()) : mirrored, roughness);
    }

    /**
     * Returns the share of the surroundings that is reflected by facets with some reflectance head on and at a grazing
     * angle. Light that bounces between facets is added as by Fdez-Agüera, "A multiple-scattering microfacet model for
     * real-time image-based lighting" (2019), so that a white mirror loses nothing.
     */
    Triple albedo(Triple headOn, Scalar grazing) {
        if (!point.hasEnvironment()) {
            return headOn.mix(
                    Triple.of(grazing),
                    roughness.oneMinus().times(facing().oneMinus().pow(5)));
        }
        List<Scalar> table = Albedos.at(facing(), roughness);
        Scalar lost = table.get(0).plus(table.get(1)).oneMinus();
        return headOn.map(f0 -> {
            Scalar once = f0.times(table.get(0)).plus(grazing.times(table.get(1)));
            return once.over(f0.mix(grazing, Scalar.of(1.0 / 21)).times(lost).oneMinus());
        });
    }
}
