package dev.mirante.core.models;

import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.shading.Property;
import dev.mirante.core.shading.SurfacePoint;

/** Light that passes through a material: KHR_materials_transmission and KHR_materials_volume. */
final class Glass {
    private Glass() {}

    /** Returns what lies behind a point: shifted by Snell's law, blurred by roughness, and dimmed by Beer's law. */
    static Triple through(SurfacePoint point) {
        if (point.value(Property.TRANSMISSION).is(0)) {
            return Triple.ZERO;
        }
        Scalar ior = point.value(Property.IOR).max(1);
        Scalar thickness = point.value(Property.THICKNESS);
        Triple inside = refracted(point.toViewer(), point.normal(), Scalar.ONE.over(ior));
        // A facet turns a ray by its slope times (ior - 1), on the way in and again on the way out.
        Scalar spread = point.roughness().squared().times(ior.minus(1).times(2).min(1));
        Scalar lengths =
                thickness.over(point.value(Property.ATTENUATION_DISTANCE).max(1e-30));
        Triple kept = point.color(Property.ATTENUATION_COLOR)
                .map(color -> color.max(1e-6).log().times(lengths).exp());
        return point.behind(inside.times(thickness), spread).times(kept);
    }

    private static Triple refracted(Triple toViewer, Triple normal, Scalar ratio) {
        Scalar cosine = normal.dot(toViewer);
        Scalar cosineInside = ratio.squared()
                .times(cosine.squared().oneMinus())
                .oneMinus()
                .positive()
                .sqrt();
        return normal.times(ratio.times(cosine).minus(cosineInside)).minus(toViewer.times(ratio));
    }
}
