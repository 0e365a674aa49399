package dev.mirante.explain;

import static dev.mirante.explain.internal.Numbers.brief;

import dev.mirante.clipping.ClipStep;
import dev.mirante.explain.ClipTrace.Corner;
import dev.mirante.explain.internal.Numbers;
import dev.mirante.explain.internal.Sides;
import dev.mirante.math.Vec4;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts a clipper's step into words. */
final class ClipNarration {
    private ClipNarration() {}

    /** The size is that of the terms from which the clip coordinates were summed. */
    static String of(ClipStep step, List<Corner> before, List<Corner> after, double size) {
        if (step instanceof ClipStep.Codes codes) {
            return codes(codes);
        } else if (step instanceof ClipStep.Move move) {
            int end = move.movedStart() ? 0 : 1;
            double t = move.movedStart()
                    ? move.line().startParameter()
                    : move.line().endParameter();
            return before.get(end).name() + " is outside the " + Sides.name(move.plane())
                    + " plane, and is moved onto it: " + after.get(end).name() + ", at t = " + brief(t) + ".";
        } else if (step instanceof ClipStep.Range range) {
            return range(range, size);
        }
        return pass(before, after);
    }

    private static String codes(ClipStep.Codes codes) {
        long both = codes.startCode() & codes.endCode();
        String tests = "Codes " + Sides.bits(codes.startCode()) + " and " + Sides.bits(codes.endCode()) + ": OR is "
                + Sides.bits(codes.startCode() | codes.endCode());
        return tests
                + switch (codes.verdict()) {
                    case ACCEPT -> ". Both ends are inside: accepted.";
                    case REJECT ->
                        ", AND is " + Sides.bits(both) + ". Both ends are outside " + Sides.names(both) + ": rejected.";
                    case CUT -> ", AND is " + Sides.bits(both) + ". Neither test decides.";
                };
    }

    private static String range(ClipStep.Range range, double size) {
        double p = Numbers.tidy(range.p(), size);
        double q = Numbers.tidy(range.q(), size);
        String terms = "p = " + brief(p) + ", q = " + brief(q) + ": ";
        if (p == 0 && range.rejected()) {
            return terms
                    + (q == 0 ? "on the plane, but outside it by rounding" : "parallel to the plane and outside it")
                    + ": rejected.";
        }
        String crossing =
                p == 0 ? "parallel to the plane" : (p < 0 ? "enters" : "leaves") + " at q/p = " + brief(q / p);
        String enter = brief(Numbers.tidy(range.enter(), 1));
        String leave = brief(Numbers.tidy(range.leave(), 1));
        return terms
                + crossing
                + (range.rejected()
                        ? ". No t is both after " + enter + " and before " + leave + ": rejected."
                        : ". Keeps t from " + enter + " to " + leave + ".");
    }

    private static String pass(List<Corner> before, List<Corner> after) {
        if (after.isEmpty()) {
            return "No area is inside: rejected.";
        }
        String dropped = namesOnlyIn(before, after);
        String added = namesOnlyIn(after, before);
        if (dropped.isEmpty()) {
            return "Every corner is inside: no change.";
        }
        return "Drops " + dropped + (added.isEmpty() ? "." : ", and adds " + added + " where edges cross the plane.");
    }

    private static String namesOnlyIn(List<Corner> these, List<Corner> others) {
        Set<Vec4> shared = new HashSet<>();
        others.forEach(corner -> shared.add(corner.clip()));
        return these.stream()
                .filter(corner -> !shared.contains(corner.clip()))
                .map(Corner::name)
                .collect(Collectors.joining(", "));
    }
}
