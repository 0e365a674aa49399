package dev.mirante.clipping;

import java.util.List;

/** One thing that a clipper did. A plane is named by its place in the list that the clipper was given, from 0. */
public sealed interface ClipStep {
    /** What the trivial tests make of a line. */
    enum Verdict {
        /** Neither end is outside any plane. */
        ACCEPT,
        /** Both ends are outside the same plane. */
        REJECT,
        /** Neither test decides, so the line must be cut. */
        CUT
    }

    /**
     * The trivial tests of Cohen and Sutherland. Bit i of a code is set for an end outside plane i, as in a {@link
     * RegionCode}; planes past the 64th have no bit.
     *
     * @param startCode the code of the start of what is left of the line
     * @param endCode the code of its end
     * @param verdict what follows from the two
     */
    record Codes(long startCode, long endCode, Verdict verdict) implements ClipStep {}

    /**
     * An outside end of a line is moved onto a plane.
     *
     * @param plane the plane
     * @param movedStart whether the start was moved, rather than the end
     * @param line what is left of the line
     */
    record Move(int plane, boolean movedStart, ClippedLine line) implements ClipStep {}

    /**
     * A plane narrows the range of a line's parameter t, as Liang and Barsky have it. It keeps the points with p · t ≤
     * q, so the line enters at t = q / p if p is negative, and leaves there if p is positive.
     *
     * @param plane the plane
     * @param p how much further outside the end is than the start
     * @param q how far inside the start is
     * @param enter the least t that is kept so far
     * @param leave the greatest t that is kept so far
     * @param rejected whether nothing is left
     */
    record Range(int plane, double p, double q, double enter, double leave, boolean rejected) implements ClipStep {}

    /**
     * One walk round a polygon, as Sutherland and Hodgman have it.
     *
     * @param plane the plane
     * @param polygon what is left: three corners or more, or none
     */
    record Pass(int plane, List<ClipVertex> polygon) implements ClipStep {
        /** Creates the step, with a copy of the list. */
        public Pass {
            polygon = List.copyOf(polygon);
        }
    }
}
