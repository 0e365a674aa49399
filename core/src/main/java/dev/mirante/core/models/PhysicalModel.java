package dev.mirante.core.models;

import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.shading.Lamp;
import dev.mirante.core.shading.Property;
import dev.mirante.core.shading.ShadingModel;
import dev.mirante.core.shading.SurfacePoint;

/** The metallic-roughness model of glTF 2.0, appendix B, under the layers that its extensions add. */
public enum PhysicalModel implements ShadingModel {
    PBR;

    @Override
    public Triple shade(SurfacePoint point) {
        Triple base = new Base(point).light();
        return Layers.clearcoat(point, Layers.sheen(point, base).plus(point.emission()));
    }

    /** A blend of metal and of a non-metal, whose body scatters or lets through what its skin does not reflect. */
    private static final class Base {
        private final SurfacePoint point;
        private final Gloss gloss;
        private final Scalar metallic;

        /** The skin's reflectance head on, and at a grazing angle. */
        private final Triple skin;

        private final Scalar skinGrazing;

        Base(SurfacePoint point) {
            this.point = point;
            gloss = Gloss.of(point, point.normal(), point.roughness());
            metallic = point.metallic();
            Scalar ior = point.value(Property.IOR);
            Scalar bare = ior.minus(1).over(ior.plus(1)).squared();
            skinGrazing = point.value(Property.SPECULAR_WEIGHT);
            skin = point.color(Property.SPECULAR_TINT)
                    .map(tint -> tint.times(bare).min(1))
                    .times(skinGrazing);
        }

        Triple light() {
            Triple skinAlbedo = gloss.albedo(skin, skinGrazing);
            Triple albedo = skinAlbedo.mix(gloss.albedo(point.baseColor(), Scalar.ONE), metallic);
            Triple mirrored = albedo.times(gloss.reflection()).times(point.occlusion());

            Scalar entering = skinAlbedo.greatest().oneMinus();
            Triple ambient = point.ambient(point.normal()).times(point.occlusion());
            Triple scattered = (point.hasEnvironment() ? ambient.times(entering) : ambient).plus(enteringFromLamps());
            Triple body = scattered.mix(Glass.through(point).times(entering), point.value(Property.TRANSMISSION));
            return body.times(point.baseColor())
                    .times(metallic.oneMinus())
                    .plus(mirrored)
                    .plus(mirroredLamps());
        }

        /** Fresnel's term is F0 (1 - f) + F90 f. Only F0 has a colour, so the sums over the lamps know nothing of it. */
        private Triple mirroredLamps() {
            Triple headOn = point.sumLamps(lamp ->
                    lamp.color().times(gloss.lobe(lamp).times(grazing(lamp).oneMinus())));
            Triple atEdge =
                    point.sumLamps(lamp -> lamp.color().times(gloss.lobe(lamp).times(grazing(lamp))));
            return headOn.times(skin.mix(point.baseColor(), metallic))
                    .plus(atEdge.times(skinGrazing.mix(Scalar.ONE, metallic)));
        }

        private Triple enteringFromLamps() {
            Triple headOn = point.sumLamps(lamp -> lamp.color()
                    .times(gloss.incidence(lamp).cosine().times(grazing(lamp).oneMinus())));
            Triple atEdge = point.sumLamps(
                    lamp -> lamp.color().times(gloss.incidence(lamp).cosine().times(grazing(lamp))));
            return headOn.times(Triple.of(skin.greatest())
                            .mix(point.baseColor(), metallic)
                            .oneMinus())
                    .plus(atEdge.times(skinGrazing.oneMinus().times(metallic.oneMinus())));
        }

        private Scalar grazing(Lamp lamp) {
            return gloss.incidence(lamp).grazing();
        }
    }
}
