package dev.mirante.clipping;

import dev.mirante.math.Vec4;
import java.util.List;

/**
 * Six bits that say which sides of the view volume a point in clip coordinates lies beyond. A shape is wholly inside
 * when the OR of its corners' codes is zero, and wholly outside when their AND is not.
 */
public final class RegionCode {
    /** The code of a point in the view volume or on its boundary. */
    public static final int INSIDE = 0;
    /** Set where w + x &lt; 0. */
    public static final int LEFT = 1;
    /** Set where w - x &lt; 0. */
    public static final int RIGHT = 2;
    /** Set where w + y &lt; 0. */
    public static final int BOTTOM = 4;
    /** Set where w - y &lt; 0. */
    public static final int TOP = 8;
    /** Set where w + z &lt; 0. */
    public static final int NEAR = 16;
    /** Set where w - z &lt; 0. */
    public static final int FAR = 32;

    /** The names of the sides, in the order of their bits and of {@link ClipPlanes#VIEW_VOLUME}. */
    public static final List<String> SIDES = List.of("left", "right", "bottom", "top", "near", "far");

    private RegionCode() {}

    /** Returns the code of a point. A NaN coordinate is beyond both of its sides. */
    public static int of(Vec4 clip) {
        double w = clip.w();
        return unless(w + clip.x(), LEFT)
                | unless(w - clip.x(), RIGHT)
                | unless(w + clip.y(), BOTTOM)
                | unless(w - clip.y(), TOP)
                | unless(w + clip.z(), NEAR)
                | unless(w - clip.z(), FAR);
    }

    private static int unless(double distance, int bit) {
        return distance >= 0 ? 0 : bit;
    }
}
