package dev.mirante.core.internal;

/** Blends of values in arrays, for animation, which allocates nothing. A quaternion is x, y, z and w. */
public final class Blending {
    /** Rotations closer than this cosine differ from a straight blend by less than 1e-12. */
    private static final double NEARLY_ONE = 1 - 1e-8;

    private Blending() {}

    /** Moves the first values of an array a share of the way to some in another. */
    public static void lerp(double[] values, double[] others, int at, int count, double share) {
        for (int k = 0; k < count; k++) {
            values[k] += share * (others[at + k] - values[k]);
        }
    }

    /** Turns a unit quaternion a share of the short way to one in another array, at a steady rate. */
    public static void slerp(double[] q, double[] others, int at, double share) {
        double dot = q[0] * others[at] + q[1] * others[at + 1] + q[2] * others[at + 2] + q[3] * others[at + 3];
        double cos = Math.abs(dot);
        double own = 1 - share;
        double other = share;
        if (cos < NEARLY_ONE) {
            double sin = Math.sqrt(1 - cos * cos);
            double turned = share * Math.acos(cos);
            other = Math.sin(turned) / sin;
            own = Math.cos(turned) - cos * other;
        }
        other = dot < 0 ? -other : other;
        for (int k = 0; k < 4; k++) {
            q[k] = own * q[k] + other * others[at + k];
        }
    }

    /** Scales a quaternion to unit length. One with no length becomes the rotation that turns nothing. */
    public static void normalize(double[] q, int at) {
        double length =
                Math.sqrt(q[at] * q[at] + q[at + 1] * q[at + 1] + q[at + 2] * q[at + 2] + q[at + 3] * q[at + 3]);
        boolean usable = length > 0 && Double.isFinite(length);
        for (int k = 0; k < 4; k++) {
            q[at + k] = usable ? q[at + k] / length : k == 3 ? 1 : 0;
        }
    }
}
