package dev.mirante.explain.internal;

import dev.mirante.clipping.ClipStep;
import dev.mirante.clipping.RegionCode;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The six sides of the clip volume in words, numbered as the bits of a region code. */
public final class Sides {
    public static final int COUNT = 6;

    private Sides() {}

    public static String name(int side) {
        return RegionCode.SIDES.get(side);
    }

    /** Returns a code's bits, with that of the left side last. */
    public static String bits(long code) {
        return Long.toBinaryString(code | (1 << COUNT)).substring(1);
    }

    /** Returns the names of the sides whose bits are set. */
    public static String names(long code) {
        return IntStream.range(0, COUNT)
                .filter(side -> (code & (1L << side)) != 0)
                .mapToObj(RegionCode.SIDES::get)
                .collect(Collectors.joining(", "));
    }

    /** Returns the side that a clipper's step is about. The trivial tests are about all at once. */
    public static OptionalInt of(ClipStep step) {
        if (step instanceof ClipStep.Move move) {
            return OptionalInt.of(move.plane());
        } else if (step instanceof ClipStep.Range range) {
            return OptionalInt.of(range.plane());
        }
        return step instanceof ClipStep.Pass pass ? OptionalInt.of(pass.plane()) : OptionalInt.empty();
    }

    public static String titleOf(ClipStep step) {
        OptionalInt side = of(step);
        return side.isPresent() ? name(side.getAsInt()) + " plane" : "trivial tests";
    }

    public static String inWords(int code) {
        return bits(code) + (code == RegionCode.INSIDE ? " (inside)" : " (outside " + names(code) + ")");
    }
}
