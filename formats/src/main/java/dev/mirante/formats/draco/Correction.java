package dev.mirante.formats.draco;

import dev.mirante.formats.compressed.Cursor;
import java.util.zip.DataFormatException;

/** How a stored correction turns a guess into the value. */
@FunctionalInterface
interface Correction {
    /** Replaces the correction that starts at a place with its value. */
    void apply(int[] guess, int[] values, int at);

    /** Reads the range of the values, around which a sum wraps. */
    static Correction wrapping(Cursor in) throws DataFormatException {
        int least = (int) in.nextInt();
        int most = (int) in.nextInt();
        int range = 1 + Damage.atMost((long) most - least, Integer.MAX_VALUE, "predictions");
        return (guess, values, at) -> {
            for (int k = 0; k < guess.length; k++) {
                int sum = Math.max(least, Math.min(most, guess[k])) + Cursor.unzigzag(values[at + k]);
                values[at + k] = sum > most ? sum - range : sum < least ? sum + range : sum;
            }
        };
    }
}
