package dev.mirante.effects;

import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.shading.ShadingModel;
import dev.mirante.core.shading.SurfacePoint;

/**
 * Flat bands of light, as in a cartoon. The light from all lamps is rounded down to one of the bands, of which the darkest is none and
 * the brightest is white. Ambient light is added to that.
 *
 * @param bands how many, from 2 to 64
 */
public record Toon(int bands) implements ShadingModel {
    /** Creates the model. */
    public Toon {
        Ranges.within("bands", bands, 2, 64);
    }

    @Override
    public Triple shade(SurfacePoint point) {
        Triple smooth = point.sumLamps(
                lamp -> lamp.color().times(point.normal().dot(lamp.direction()).positive()));
        Scalar level = smooth.greatest();
        Triple fromLamps = smooth.times(banded(level).over(level.max(1e-6)));
        Triple ambient = point.ambient(point.toViewer()).times(point.occlusion());
        return point.baseColor().times(ambient.plus(fromLamps)).plus(point.emission());
    }

    private Scalar banded(Scalar level) {
        return level.min(1).times(bands).floor().over(bands - 1).min(1);
    }
}
