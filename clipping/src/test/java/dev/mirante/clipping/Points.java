package dev.mirante.clipping;

import dev.mirante.math.Vec4;
import java.util.Random;

/** Random positions in clip coordinates. */
final class Points {
    private static final double[] WILD = {
        0, 1, -1, 1e-300, Double.MIN_VALUE, 1e18, -1e18, 1e308, -1e308, Double.NaN, Double.POSITIVE_INFINITY, 0.5, 2
    };

    private Points() {}

    /** Returns a point in or near the view volume; a quarter of them are behind the eye. */
    static Vec4 nearby(Random random) {
        return new Vec4(
                random.nextDouble(-3, 3), random.nextDouble(-3, 3), random.nextDouble(-3, 3), random.nextDouble(-1, 3));
    }

    static Vec4 wild(Random random) {
        double[] c = random.ints(4, 0, WILD.length).mapToDouble(i -> WILD[i]).toArray();
        return new Vec4(c[0], c[1], c[2], c[3]);
    }

    /** Returns how far a point is inside the view volume, or minus how far outside. */
    static double margin(Vec4 p) {
        return p.w() - Math.max(Math.abs(p.x()), Math.max(Math.abs(p.y()), Math.abs(p.z())));
    }
}
