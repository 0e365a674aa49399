package dev.mirante.core.lines;

import dev.mirante.core.MiranteException;
import java.util.Arrays;

/**
 * A frame's lines as segments on the screen, {@link #FLOATS} values each. Every backend inks them by the same rules:
 *
 * <ul>
 *   <li>A stroke covers a pixel by how far the pixel's centre lies within the pen's radius of the segment, so its edge
 *       is smooth and its ends are round. A stroke of no length is a point.
 *   <li>Whether it is hidden there is decided on the segment, not at the pixel, so that a line keeps its whole width
 *       beside its own faces. It is hidden if it lies behind the surfaces at all four nearest pixel centres.
 *   <li>A pixel takes the most ink that any stroke leaves on it. So joints are no darker than the rest, a hidden line
 *       under a visible one does not show, and the order of the strokes does not matter.
 * </ul>
 */
public final class Strokes {
    /** The number of values for each stroke. */
    public static final int FLOATS = 12;

    /** Where x and y of the start, and then of the end, are: in pixels from the viewport's top left corner. */
    public static final int ENDS = 0;

    /**
     * Where the depth at the start, and then at the end, is. Each is a numerator and a denominator, which are
     * interpolated apart. It is brought forward by as much as the line's own faces may come between pixel centres.
     */
    public static final int DEPTHS = 4;

    /** Where the opacities at the start and at the end are, and then the two for where the stroke is hidden. */
    public static final int OPACITIES = 8;

    private static final int MOST = Integer.MAX_VALUE / FLOATS - 1;

    private float[] values = new float[0];
    private int size;

    Strokes() {}

    public int size() {
        return size;
    }

    /** Returns the values, uncopied. The array may be longer than they are. */
    public float[] values() {
        return values;
    }

    void clear() {
        size = 0;
    }

    /** Makes room for one more stroke, and returns where its values go. */
    int add() {
        if (size * FLOATS == values.length) {
            if (size == MOST) {
                throw new MiranteException("the view shows more than " + MOST + " lines");
            }
            values = Arrays.copyOf(values, FLOATS * Math.min(MOST, size + size / 2 + 256));
        }
        return FLOATS * size++;
    }
}
