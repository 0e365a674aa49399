package dev.mirante.formats.threemf;

import dev.mirante.core.format.ModelFile;

/**
 * The filament that a slicer's brush gave a triangle. It is written as hexadecimal digits, last first, which describe a
 * tree of splits. A digit's low two bits count the sides that are split, and a leaf's high two are its filament, with 3
 * standing for 3 plus the next digit.
 */
final class Paint {
    private static final int MOST_FILAMENTS = 64;
    private static final int DEEPEST = 64;

    private final String digits;
    private final double[] areas = new double[MOST_FILAMENTS];
    private int left;

    private Paint(String digits) {
        this.digits = digits;
        left = digits.length();
    }

    /** Returns the filament that covers most of a triangle, from 1, or 0 for that of its object. */
    static int filament(String digits, ModelFile file) {
        if (digits.isEmpty()) {
            return 0;
        }
        Paint paint = new Paint(digits);
        paint.cover(1, 0);
        int most = 0;
        for (int filament = 1; filament < MOST_FILAMENTS; filament++) {
            most = paint.areas[filament] > paint.areas[most] ? filament : most;
        }
        if (paint.areas[most] < 1) {
            file.warn("triangles that are painted in several colours are drawn in the one that covers most");
        }
        return most;
    }

    private void cover(double area, int depth) {
        int code = next();
        int splits = code & 3;
        if (splits == 0 || depth == DEEPEST) {
            int filament = code >> 2;
            for (int more = filament == 3 ? 0xF : 0; more == 0xF && filament < MOST_FILAMENTS; filament += more) {
                more = next();
            }
            areas[filament < MOST_FILAMENTS ? filament : 0] += area;
            return;
        }
        // One split makes two halves, two make a half and two quarters, and three make four quarters.
        for (int child = 0; child <= splits; child++) {
            cover(splits == 1 || (splits == 2 && child == 0) ? area / 2 : area / 4, depth + 1);
        }
    }

    private int next() {
        return left == 0 ? 0 : Math.max(0, Character.digit(digits.charAt(--left), 16));
    }
}
