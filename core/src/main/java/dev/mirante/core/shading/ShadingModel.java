package dev.mirante.core.shading;

import dev.mirante.core.graph.Triple;

/**
 * The formula by which surfaces are lit. This one is Lambert's:
 *
 * <pre>{@code
 * ShadingModel matte = point -> point.baseColor().times(point.ambient(point.normal())
 *         .plus(point.sumLamps(lamp -> lamp.color().times(point.normal().dot(lamp.direction()).positive()))));
 * }</pre>
 *
 * <p>A model is not called for each pixel. It is called a few times for each kind of material and lighting, to build a
 * formula, and must build the same one each time. A renderer keeps those formulas for as long as it is given the same
 * or an equal model, so a record is the best way to write one that has parameters.
 */
@FunctionalInterface
public interface ShadingModel {
    /** Returns the linear light that leaves a point towards the viewer, where 1 is white. It may be greater. */
    Triple shade(SurfacePoint point);
}
