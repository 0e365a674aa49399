package dev.mirante.core.models;

import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.shading.Property;
import dev.mirante.core.shading.SurfacePoint;

/** What may lie over a physically based material. Each adds its own reflection, and takes as much from below. */
final class Layers {
    /** Under this, a sheen is too narrow for single precision. */
    private static final double LEAST_SHEEN_ROUGHNESS = 0.07;

    /** The reflectance head on of varnish, whose index of refraction is 1.5. */
    private static final Triple VARNISH = Triple.of(0.04, 0.04, 0.04);

    private Layers() {}

    /** KHR_materials_sheen. */
    static Triple sheen(SurfacePoint point, Triple below) {
        Triple color = point.color(Property.SHEEN_COLOR);
        if (color.isZero()) {
            return below;
        }
        Scalar roughness = point.value(Property.SHEEN_ROUGHNESS).max(LEAST_SHEEN_ROUGHNESS);
        Scalar alpha = roughness.squared();
        Scalar facing = point.normal().dot(point.toViewer()).abs();
        Triple fromLamps = point.sumLamps(lamp -> {
            Incidence light = Incidence.of(point.normal(), point.toViewer(), lamp.direction());
            Scalar maskings = Cloth.masking(facing, alpha).plus(Cloth.masking(light.cosine(), alpha));
            return lamp.color()
                    .times(Cloth.lobe(light.halfwaySquared(), facing, maskings, alpha)
                            .times(light.cosine().isAbove(0)));
        });
        Scalar albedo = Albedos.ofCloth(facing, roughness);
        Triple fromAllRound = point.ambient(point.normal()).times(albedo.times(point.occlusion()));
        return below.times(color.greatest().times(albedo).oneMinus()).plus(color.times(fromLamps.plus(fromAllRound)));
    }

    /** KHR_materials_clearcoat. */
    static Triple clearcoat(SurfacePoint point, Triple below) {
        Scalar strength = point.value(Property.CLEARCOAT);
        if (strength.is(0)) {
            return below;
        }
        Gloss gloss = Gloss.of(point, point.coatNormal(), point.value(Property.CLEARCOAT_ROUGHNESS));
        Triple albedo = gloss.albedo(VARNISH, Scalar.ONE);
        Triple fromLamps = point.sumLamps(lamp -> lamp.color()
                .times(VARNISH.mix(Triple.ONE, gloss.incidence(lamp).grazing()))
                .times(gloss.lobe(lamp)));
        Triple mirrored =
                gloss.reflection().times(albedo).times(point.occlusion()).plus(fromLamps);
        return below.times(albedo.times(strength).oneMinus()).plus(mirrored.times(strength));
    }
}
