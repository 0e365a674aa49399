package dev.mirante.core.lanes;

import dev.mirante.core.graph.Formula;
import java.util.List;

/**
 * A formula as instructions on registers, which are arrays. The first registers are the caller's: one for each of the
 * formula's varyings, and then one for each result. Any number of threads may run a routine, each on its own {@link
 * Lanes}.
 */
public final class Routine {
    /** Instructions that are run for some turns. */
    record Stretch(int turns, List<Instruction> instructions) {}

    final List<Stretch> stretches;
    final int given;
    final int registers;

    private Routine(Formula formula) {
        given = formula.varyings().size() + formula.results().size();
        stretches = new Cutter(formula).stretches();
        registers = new Allocator(given).renumber(stretches);
    }

    public static Routine of(Formula formula) {
        return new Routine(formula);
    }
}
