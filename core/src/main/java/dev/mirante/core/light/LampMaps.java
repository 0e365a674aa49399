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
 * @param maps cascades from fine to coarse, or for each of a cube's six faces a finer map and a whole one
 */
record LampMaps(Pose frame, boolean local, double size, List<Use> maps) {
    /** A map, or none for a face with nothing in it, and the distance from the eye up to which it serves. */
    record Use(Optional<ShadowMap> map, double reach) {}

    /** The reach of a map that serves all points within its edges. */
    static final double ANY_DISTANCE = 1e30;

    /** The reach of a map that holds all casters, and so serves the points beyond its edges too. */
    static final double EVERYWHERE = 1e31;

    /** A map is fine enough where its texels are this many pixels across. */
    static final double PIXELS_PER_TEXEL = 1.25;

    /** Returns the most maps that a lamp may need. */
    static int mostFor(Light lamp) {
        return lamp.kind() == Light.Kind.DIRECTIONAL
                ? Cascades.MOST
                : CubeFaces.isNarrow(lamp) ? 2 : 6 + CubeFaces.MOST_FINER;
    }

    static LampMaps of(Light lamp, Box casters, SeenVolume seen, int side) {
        return lamp.kind() == Light.Kind.DIRECTIONAL
                ? new Cascades(lamp, casters, seen, side).maps()
                : new CubeFaces(lamp, casters, seen, side).maps();
    }
}
