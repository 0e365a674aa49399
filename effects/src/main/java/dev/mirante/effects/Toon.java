package dev.mirante.effects;

import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.shading.ShadingModel;
import dev.mirante.core.shading.SurfacePoint;

/**
 * Flat bands of light, as in a cartoon. Each lamp's cosine is rounded down to one of the bands, of which the darkest is
 * no light and the brightest all of it.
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
        Triple fromLamps =
                point.sumLamps(lamp -> lamp.color().times(banded(point.normal().dot(lamp.direction()))));
        Triple ambient = point.ambient(point.toViewer()).times(point.occlusion());
        return point.baseColor().times(ambient.plus(fromLamps)).plus(point.emission());
    }

    private Scalar banded(Scalar cosine) {
        return cosine.positive().times(bands).floor().over(bands - 1).min(1);
    }
}
