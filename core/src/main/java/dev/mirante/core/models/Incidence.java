package dev.mirante.core.models;

import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;

/**
 * How a lamp's light falls on a point. N is the normal, L the way to the lamp, V to the viewer, and H halfway between.
 *
 * @param cosine N · L, or zero where that is negative
 * @param halfwaySquared (N · H)²
 * @param grazing Schlick's (1 - V · H)⁵, by which any surface becomes a mirror
 */
record Incidence(Scalar cosine, Scalar halfwaySquared, Scalar grazing) {
    /** H is never formed: N · H = (N · L + N · V) / |L + V|, and |L + V|² = 2 + 2 V · L, kept just above zero. */
    static Incidence of(Triple normal, Triple toViewer, Triple toLamp) {
        Scalar cosine = normal.dot(toLamp);
        Scalar lengthSquared = toViewer.dot(toLamp).times(2).plus(2.000001);
        return new Incidence(
                cosine.positive(),
                cosine.plus(normal.dot(toViewer)).positive().squared().over(lengthSquared),
                lengthSquared.abs().sqrt().times(0.5).oneMinus().pow(5));
    }
}
