package dev.mirante.core.edges;

import dev.mirante.core.work.Cancellation;

/** Lets loops over faces, edges and vertices be cancelled, at no cost that can be measured. */
public final class Pace {
    private Pace() {}

    /** Checks for cancellation at one in about a thousand numbers. */
    public static void check(int step) {
        if ((step & 0x3FF) == 0) {
            Cancellation.check();
        }
    }
}
