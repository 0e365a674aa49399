package dev.mirante.formats.draco;

import java.util.zip.DataFormatException;

/** The refusal of a stream that contradicts itself. */
final class Damage {
    private Damage() {}

    static void unless(boolean sound, String part) throws DataFormatException {
        if (!sound) {
            throw new DataFormatException("its " + part + " are damaged");
        }
    }

    /** Returns a number that the stream states, which may be no more than some other. */
    static int atMost(long value, long most, String part) throws DataFormatException {
        unless(value >= 0 && value <= Math.min(most, Integer.MAX_VALUE - 8), part);
        return (int) value;
    }
}
