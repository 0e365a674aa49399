package dev.mirante.core.light;

import dev.mirante.camera.Pose;
import dev.mirante.core.scene.Light;
import dev.mirante.math.Box;
import java.util.List;
import java.util.Optional;

/**
 * The maps of one lamp. They follow from the lamp, the view and the casters' box alone, and their texels lie on grids
 * that are fixed in the world, so shadows neither shimmer nor depend on earlier frames.
 *
 * @param frame the axes in which points are looked up
 * @param size the tangent of half the angle that a directional lamp fills, or the radius of a local one
 * @param maps cascades from fine to coarse, or the six faces of a cube
 */
record LampMaps(Pose frame, boolean local, double size, List<Use> maps) {
    /** A map, or none for a face with nothing in it, and the distance from the eye up to which it serves. */
    record Use(Optional<ShadowMap> map, double reach) {}

    static final double ANY_DISTANCE = 1e30;

    /** Returns the most maps that a lamp may need. */
    static int mostFor(Light lamp) {
        return lamp.kind() == Light.Kind.DIRECTIONAL ? Cascades.MOST : CubeFaces.isNarrow(lamp) ? 1 : 6;
    }

    static LampMaps of(Light lamp, Box casters, SeenVolume seen, int side) {
        return lamp.kind() == Light.Kind.DIRECTIONAL
                ? new Cascades(lamp, casters, seen, side).maps()
                : CubeFaces.of(lamp, casters, seen, side);
    }
}
