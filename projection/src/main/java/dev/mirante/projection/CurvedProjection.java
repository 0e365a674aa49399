package dev.mirante.projection;

import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.Locale;
import java.util.Optional;

/**
 * A lens that bends lines. All its rays meet in the eye, so it is a map from directions to pixels and back. Pixels
 * count from the viewport's own top left corner, with y down.
 *
 * <p>Renderers keep what they work out about a lens for as long as they are given the same or an equal one, so a record
 * is the best way to write it. They call it from several threads.
 */
public non-sealed interface CurvedProjection extends Projection {
    /** Returns where a unit direction lands, perhaps outside the viewport, or nothing if the lens does not see it. */
    Optional<Vec2> pixelOf(Vec3 direction, Viewport viewport);

    /** Returns the unit direction that lands on a position, or nothing if none does. */
    Optional<Vec3> directionAt(Vec2 pixel, Viewport viewport);

    /** Returns the least {@link #distanceTo distance} that is drawn, which is above 0. */
    double near();

    /** Returns the greatest {@link #distanceTo distance} that is drawn, which may be infinite. */
    double far();

    /**
     * Returns how far away a point of eye space is, as near, far and depth images measure it. It must grow in
     * proportion along each ray. By default it is the distance from the eye.
     */
    default double distanceTo(Vec3 eyePoint) {
        return eyePoint.length();
    }

    /** Returns what messages call this lens. By default it is the name of its class, in lower case. */
    default String label() {
        return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    /** {@inheritDoc} Lenses that differ only in depth range give equal results for equal arguments. */
    @Override
    default CurvedProjection withDepthRange(double near, double far) {
        return new DepthAdjustedLens(this, near, far);
    }

    @Override
    default CurvedProjection tile(Viewport tile, Viewport poster) {
        return new LensTile(this, tile, poster);
    }
}
