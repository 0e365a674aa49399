package dev.mirante.core.features;

import dev.mirante.math.Vec3;
import java.util.BitSet;

/**
 * A part of a turn about an axis.
 *
 * @param middle the unit direction from the axis to its middle
 * @param degrees how much of the turn it covers
 */
public record Sector(Vec3 middle, int degrees) {
    /** Returns the longest run of some degrees about an axis. */
    static Sector of(BitSet degrees, Vec3 axis) {
        BitSet twice = (BitSet) degrees.clone();
        degrees.stream().forEach(degree -> twice.set(degree + 360));
        int start = 0;
        int length = 0;
        for (int from = twice.nextSetBit(0); from >= 0; from = twice.nextSetBit(twice.nextClearBit(from))) {
            if (twice.nextClearBit(from) - from > length) {
                start = from;
                length = Math.min(360, twice.nextClearBit(from) - from);
            }
        }
        double angle = Math.toRadians(start + length / 2.0);
        Vec3 zero = Round.zero(axis);
        return new Sector(zero.times(Math.cos(angle)).plus(axis.cross(zero).times(Math.sin(angle))), length);
    }

    /** Returns whether a unit direction across the axis lies in this sector. */
    public boolean holds(Vec3 direction) {
        return direction.dot(middle) >= Math.cos(Math.toRadians(degrees / 2.0)) - 1e-9;
    }
}
