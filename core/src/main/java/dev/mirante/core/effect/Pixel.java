package dev.mirante.core.effect;

import dev.mirante.core.graph.Rgba;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;

/**
 * A pixel of a {@link LinearPicture}, and the surface at its centre. What needs an {@link Effect.Input} that the effect
 * has not declared throws {@link IllegalStateException}. Mirante implements this interface, and may add to it.
 */
public interface Pixel extends Place {
    /** The depth where nothing is drawn. Infinity would spoil arithmetic. */
    double FAR_AWAY = 1e18;

    /** Returns how many pixels the centre is from the left edge. */
    Scalar x();

    /** Returns how many pixels the centre is from the top edge. */
    Scalar y();

    /** Returns the pixel of the picture that holds a position, or beyond an edge the nearest one. */
    Pixel at(Scalar x, Scalar y);

    /** Returns the pixel so many columns to the right and rows down. */
    default Pixel beside(double columns, double rows) {
        return at(x().plus(columns), y().plus(rows));
    }

    /** Returns the light. A background that is a plain colour or a picture is not in it yet, and counts as clear. */
    Rgba color();

    /** Returns the part of that light which the surfaces have from all round, rather than from lamps or of their own. */
    Triple indirect();

    /** Returns the colour that light from all round gives a white matte surface with some normal in eye space. */
    Triple ambient(Triple normal);

    /** Returns that light as it comes from about a direction in eye space, give or take half a radian. */
    Triple surroundings(Triple direction);

    /** Returns the depth as {@code Frame.depths} measures it, or {@link #FAR_AWAY}. */
    Scalar depth();

    /** Returns 1 if a surface lies at the centre, and else 0. */
    default Scalar hasSurface() {
        return Scalar.of(FAR_AWAY / 2).isAbove(depth());
    }

    /** Returns this pixel if it has a surface, and else a neighbour that has: a smooth edge reaches past the centres. */
    Pixel orNeighbor();

    /** Returns the point of eye space that the centre would show at some depth. */
    Triple positionAt(Scalar depth);

    /** Returns how high a pixel is here, in the world's units, at some depth. */
    Scalar sizeAt(Scalar depth);

    /** Returns the unit normal in eye space before any map tilts it, or zeros. */
    Triple normal();

    /** Returns the node's id, or -1. */
    Scalar id();
}
