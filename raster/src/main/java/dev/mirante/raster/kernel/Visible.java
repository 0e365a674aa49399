package dev.mirante.raster.kernel;

/** A tile's visibility buffer: the nearest primitive at each pixel, before anything is shaded. */
public final class Visible {
    public static final int SIDE_BITS = 7;

    /** A tile's side in pixels. Its buffers then fit the second-level cache. */
    public static final int SIDE = 1 << SIDE_BITS;

    public static final int AREA = SIDE * SIDE;

    /** The id where nothing is drawn. */
    public static final int NOTHING = -1;

    /** Each pixel's nearness, as an int that sorts as the float does. */
    public final int[] nearness = new int[AREA + Kernels.OVERRUN];

    /** Primitives are numbered in the order of the scene. */
    public final int[] ids = new int[AREA + Kernels.OVERRUN];

    /** Returns whether a primitive is in front at a pixel. A tie goes to the lower id, in whichever order they come. */
    public boolean yieldsTo(int at, int otherNearness, int otherId) {
        return otherNearness > nearness[at] || (otherNearness == nearness[at] && otherId < ids[at]);
    }

    public void set(int at, int newNearness, int id) {
        nearness[at] = newNearness;
        ids[at] = id;
    }
}
