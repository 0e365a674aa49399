package dev.mirante.formats.draco;

import static dev.mirante.formats.draco.CornerTable.NONE;

import dev.mirante.formats.compressed.Cursor;
import java.util.zip.DataFormatException;
import org.jspecify.annotations.Nullable;

/** Guesses that a vertex completes the parallelogram of a neighbouring triangle (Touma and Gotsman, 1998). */
final class Parallelograms {
    private static final int MOST = 4;

    private final Traversal order;

    /** For vertices with one to four parallelograms, whether each lies across a crease and is left out. */
    private final @Nullable Flags[] creases = new Flags[MOST];

    private final int[] found = new int[MOST];

    private Parallelograms(Traversal order) {
        this.order = order;
    }

    static Predictor single(Traversal order) {
        return new Parallelograms(order)::predictByOne;
    }

    /** Returns the guess by the mean of several, having read which are left out. */
    static Predictor several(Traversal order, Cursor in) throws DataFormatException {
        Parallelograms several = new Parallelograms(order);
        for (int i = 0; i < MOST; i++) {
            several.creases[i] = in.nextVarint() > 0 ? new Flags(in) : null;
        }
        return several::predictBySeveral;
    }

    private void predictByOne(int entry, int[] values, int[] guess) {
        found[0] = order.table.opposite[order.corners[entry]];
        mean(isKnown(found[0], entry) ? 1 : 0, entry, values, guess);
    }

    private void predictBySeveral(int entry, int[] values, int[] guess) throws DataFormatException {
        int count = findAround(entry);
        int used = 0;
        for (int i = 0; i < count; i++) {
            Flags flags = creases[count - 1];
            Damage.unless(flags != null, "predictions");
            if (flags != null && !flags.next()) {
                found[used++] = found[i];
            }
        }
        mean(used, entry, values, guess);
    }

    /** Swings to the left, and if that meets a boundary, then to the right. */
    private int findAround(int entry) {
        CornerTable table = order.table;
        int start = order.corners[entry];
        int count = 0;
        boolean leftwards = true;
        for (int corner = start; corner != NONE && count < MOST; ) {
            if (isKnown(table.opposite[corner], entry)) {
                found[count++] = table.opposite[corner];
            }
            corner = leftwards ? table.swingLeft(corner) : table.swingRight(corner);
            if (corner == start) {
                break;
            }
            if (corner == NONE && leftwards) {
                leftwards = false;
                corner = table.swingRight(start);
            }
        }
        return count;
    }

    private boolean isKnown(int far, int entry) {
        return far != NONE
                && order.entry(far) < entry
                && order.entry(CornerTable.next(far)) < entry
                && order.entry(CornerTable.previous(far)) < entry;
    }

    private void mean(int count, int entry, int[] values, int[] guess) {
        if (count == 0) {
            Predictor.previous(entry, values, guess);
            return;
        }
        int width = guess.length;
        for (int k = 0; k < width; k++) {
            int sum = 0;
            for (int i = 0; i < count; i++) {
                sum += values[width * order.entry(CornerTable.next(found[i])) + k]
                        + values[width * order.entry(CornerTable.previous(found[i])) + k]
                        - values[width * order.entry(found[i]) + k];
            }
            guess[k] = sum / count;
        }
    }
}
