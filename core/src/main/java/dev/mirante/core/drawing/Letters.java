package dev.mirante.core.drawing;

/** The widths of letters in Arial, Helvetica and Liberation Sans, which all have the same. */
final class Letters {
    /** In thousandths of the font's size, from the space to the tilde. */
    private static final int[] ASCII = {
        278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556,
        556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667,
        556, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, 333, 556,
        556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722,
        500, 500, 500, 334, 260, 334, 584
    };

    private static final int ALPHABETIC = 780;
    private static final int IDEOGRAPHIC = 1000;
    private static final double CAPITALS = 720;

    private Letters() {}

    /** Returns the width of a text as a multiple of the height of capitals. */
    static double widthInCapitals(String text) {
        return text.codePoints().map(Letters::width).sum() / CAPITALS;
    }

    private static int width(int c) {
        return c <= '~' ? ASCII[Math.max(0, c - ' ')] : c < 0x400 ? ALPHABETIC : IDEOGRAPHIC;
    }
}
