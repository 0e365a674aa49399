package dev.mirante.core.viewing;

import dev.mirante.camera.View;
import dev.mirante.projection.CurvedProjection;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.ViewVolume;

/**
 * The distances between which a projection draws.
 *
 * @param near the least distance
 * @param far the greatest distance, which may be infinite
 */
public record DepthRange(double near, double far) {
    /** Returns the range of a view. */
    public static DepthRange of(View view) {
        if (view.projection() instanceof CurvedProjection lens) {
            return new DepthRange(lens.near(), lens.far());
        }
        ViewVolume volume = ((PlanarProjection) view.projection()).volume(view.viewport());
        return new DepthRange(volume.near(), volume.far());
    }
}
