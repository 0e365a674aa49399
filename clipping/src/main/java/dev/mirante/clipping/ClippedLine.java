package dev.mirante.clipping;

import dev.mirante.math.Vec4;

/**
 * What is left of a line segment, in the direction in which it was given. The parameters are 0 at the given start and
 * 1 at the given end; interpolate colours and other attributes with them.
 *
 * @param start the first point that is kept
 * @param end the last point that is kept
 * @param startParameter where {@code start} lies along the given segment
 * @param endParameter where {@code end} lies along the given segment
 */
public record ClippedLine(Vec4 start, Vec4 end, double startParameter, double endParameter) {
    /** Returns whether overflow has spoilt none of the numbers. */
    boolean isFinite() {
        return start.isFinite() && end.isFinite() && Double.isFinite(startParameter + endParameter);
    }
}
