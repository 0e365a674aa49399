package dev.mirante.formats.draco;

import java.util.zip.DataFormatException;

/** Guesses each value of an attribute from those before it, so that only a correction need be stored. */
@FunctionalInterface
interface Predictor {
    /** Writes the guess for an entry, given the values of all earlier ones. */
    void predict(int entry, int[] values, int[] guess) throws DataFormatException;

    /** Guesses the value before, or zeros for the first. */
    static void previous(int entry, int[] values, int[] guess) {
        for (int k = 0; k < guess.length; k++) {
            guess[k] = entry == 0 ? 0 : values[(entry - 1) * guess.length + k];
        }
    }
}
