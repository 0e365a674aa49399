package dev.mirante.core.sheet;

import dev.mirante.core.features.Sector;
import dev.mirante.math.Vec3;
import java.util.List;

/**
 * Some lines of text with a leader to any one of the features that they describe.
 *
 * @param lines the text
 * @param kind what it measures
 * @param size the diameter or radius, in the model's unit
 * @param targets where the leader may end
 */
record Callout(List<String> lines, Kind kind, double size, List<Target> targets) {
    enum Kind {
        /** The diameter of a circle that is seen as one. */
        DIAMETER,
        /** The diameter of a cylinder that is seen from the side, with a line across it. */
        ACROSS,
        RADIUS,
        /** Anything else. */
        NOTE
    }

    /**
     * A part of a circle, which may have no radius.
     *
     * @param isFromCenter whether the leader comes from the side of the centre, which for a fillet in a corner is the air
     */
    record Target(Vec3 center, double radius, Sector sector, boolean isFromCenter) {}
}
