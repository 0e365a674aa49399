package dev.mirante.core.graph;

import dev.mirante.core.internal.Checks;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Turns of which a formula takes a sum, without growing with their number. Loops cannot be nested, but one's sum may be
 * used in another.
 *
 * <pre>{@code
 * Loop taps = Loop.of(9);
 * Scalar blurred = taps.sum(image.nearest(x.plus(taps.each(i -> i - 4)), y).get(0)).over(9);
 * }</pre>
 */
public final class Loop {
    private final int turns;

    private Loop(int turns) {
        this.turns = turns;
    }

    /** Returns a loop of 0 or more turns. */
    public static Loop of(int turns) {
        return new Loop((int) Checks.notNegative("turns", turns));
    }

    /** Returns the number of turns. */
    public int turns() {
        return turns;
    }

    /** Returns a number that depends on the turn alone, which counts from 0. It may be used within this loop's sums. */
    public Scalar each(IntToDoubleFunction value) {
        return new Scalar(Op.UNIFORM, List.of(), value, turns == 1 ? null : this);
    }

    /** Returns the sum of a term over all turns. */
    public Scalar sum(Scalar term) {
        if (turns <= 1 || term.loop == null) {
            return term.times(turns);
        }
        return new Scalar(Op.SUM, List.of(term), this, this);
    }

    /** Returns the sum of a term over all turns. */
    public Triple sum(Triple term) {
        return term.map(this::sum);
    }

    /** Returns the sum of a term over all turns. */
    public Rgba sum(Rgba term) {
        return new Rgba(sum(term.rgb()), sum(term.alpha()));
    }

    static @Nullable Loop common(@Nullable Loop one, @Nullable Loop other) {
        if (one != null && other != null && one != other) {
            throw new IllegalArgumentException("a value depends on the turns of two loops, which cannot be nested");
        }
        return one != null ? one : other;
    }
}
