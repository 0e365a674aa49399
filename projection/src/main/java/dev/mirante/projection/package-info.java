/**
 * Projections, from eye space to a viewport. Eye space is right-handed: the eye looks down -Z, with +Y up and +X right.
 * Matrices multiply column vectors, and the clip volume is -w ≤ x, y, z ≤ w.
 *
 * <pre>{@code
 * PlanarProjection lens = Perspective.of(Angle.degrees(60), 0.1, 100);
 * float[] uniform = lens.clipFromEye(Viewport.of(1280, 720)).toColumnMajorFloats();
 * }</pre>
 */
@NullMarked
package dev.mirante.projection;

import org.jspecify.annotations.NullMarked;
