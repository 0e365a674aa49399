package dev.mirante.core.models;

import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.shading.ShadingModel;
import dev.mirante.core.shading.SurfacePoint;

/** The shading models of the textbooks. */
public enum ClassicModel implements ShadingModel {
    UNLIT,
    /** Lines and points of a lit material, which have no normal to be lit by. */
    GLOWING,
    FLAT,
    GOURAUD,
    PHONG;

    @Override
    public Triple shade(SurfacePoint point) {
        return switch (this) {
            case UNLIT -> point.baseColor();
            case GLOWING -> point.baseColor().plus(point.emission());
            case FLAT -> lit(point, point.faceNormal(), diffuse(point, point.faceNormal()), Triple.ZERO);
            case GOURAUD ->
                lit(
                        point,
                        point.smoothNormal(),
                        point.atCorners(corner -> diffuse(corner, corner.normal())),
                        point.atCorners(ClassicModel::highlights));
            case PHONG -> lit(point, point.normal(), diffuse(point, point.normal()), highlights(point));
        };
    }

    private static Triple lit(SurfacePoint point, Triple normal, Triple diffuse, Triple highlights) {
        Triple ambient = point.ambient(normal).times(point.occlusion());
        return point.baseColor()
                .times(ambient.plus(diffuse))
                .plus(point.specular().times(highlights))
                .plus(point.emission());
    }

    private static Triple diffuse(SurfacePoint point, Triple normal) {
        return point.sumLamps(
                lamp -> lamp.color().times(normal.dot(lamp.direction()).positive()));
    }

    private static Triple highlights(SurfacePoint point) {
        return point.sumLamps(lamp -> {
            Incidence light = Incidence.of(point.normal(), point.toViewer(), lamp.direction());
            Scalar highlight =
                    Highlight.power(light.halfwaySquared(), point.shininess().times(0.5));
            return lamp.color().times(light.cosine().times(highlight));
        });
    }
}
