/**
 * Clipping in homogeneous coordinates, before the divide by w, so that one method serves every planar projection and
 * points behind the eye need no special case.
 *
 * <p>A clip plane is a {@code Vec4} that keeps the positions with plane · position ≥ 0. The view volume, -w ≤ x, y, z
 * ≤ w, is six of them; {@link dev.mirante.clipping.ClipPlanes} makes others. An edge is always cut by interpolating
 * from its inside end, so two faces cut the edge that they share at the same point, to the last bit. Geometry with an
 * infinite or NaN coordinate is outside every volume.
 */
package dev.mirante.clipping;
