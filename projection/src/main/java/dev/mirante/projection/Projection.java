package dev.mirante.projection;

/**
 * The map from eye space, where the eye looks down -Z with +Y up and +X right, to a viewport. A projection is planar,
 * and has a matrix, or curved, and maps directions to pixels and back. It is immutable, and takes the viewport as an
 * argument so that one projection serves a window of any size.
 */
public sealed interface Projection permits PlanarProjection, CurvedProjection {
    /** Returns the projection that puts every point on the same pixel, but draws from another near to another far. */
    Projection withDepthRange(double near, double far);

    /**
     * Returns the projection that draws one tile of a poster too large to draw at once.
     *
     * @param tile the part to draw, in the poster's window coordinates; draw it into a viewport of its size
     * @param poster the viewport of the whole picture
     */
    Projection tile(Viewport tile, Viewport poster);
}
