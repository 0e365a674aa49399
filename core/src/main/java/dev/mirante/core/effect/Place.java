package dev.mirante.core.effect;

import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;

/** Where a surface is, and what an effect may fit itself to. Mirante implements this interface. */
public interface Place {
    /** Returns the position in eye space. */
    Triple position();

    /** Returns the distance from the eye, or in a parallel projection from the eye's plane. */
    Scalar distance();

    /** Returns the diagonal of a box around the scene. */
    Scalar sceneSize();

    /** Returns the colour of the background. */
    Triple background();
}
