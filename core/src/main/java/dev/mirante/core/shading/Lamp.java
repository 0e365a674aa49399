package dev.mirante.core.shading;

import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;

/** A directional, point or spot light, as it reaches the point that is shaded. Mirante implements this interface. */
public interface Lamp {
    /** Returns the unit direction towards the light. */
    Triple direction();

    /** Returns the colour that it gives a white matte surface that faces it, after distance, cone and shadow. */
    Triple color();

    /** Returns half the angle that it fills, in radians. It is 0 for a light of no size. */
    Scalar spread();
}
