package dev.mirante.clipping;

import dev.mirante.math.Vec4;
import java.util.List;
import java.util.Optional;

/**
 * The line clipper of Liang and Barsky (1984): the segment is kept from the last plane that it enters to the first
 * that it leaves.
 */
public final class LiangBarsky implements LineClipper {
    /** Creates the clipper. */
    public LiangBarsky() {}

    @Override
    public Optional<ClippedLine> clip(Vec4 start, Vec4 end, List<Vec4> planes) {
        // Entering is leaving seen from the other end, which is also the inside end of that cut.
        Cut leave = new Cut(1, end);
        Cut enter = new Cut(1, start);
        for (Vec4 plane : planes) {
            boolean startKept = plane.dot(start) >= 0;
            boolean endKept = plane.dot(end) >= 0;
            if (!startKept && !endKept) {
                return Optional.empty();
            } else if (!endKept) {
                leave = sooner(leave, Cut.of(start, end, plane));
            } else if (!startKept) {
                enter = sooner(enter, Cut.of(end, start, plane));
            }
        }
        if (!start.isFinite() || !end.isFinite() || enter.fraction() + leave.fraction() < 1) {
            return Optional.empty();
        }
        double startParameter = Math.min(1 - enter.fraction(), leave.fraction());
        return Optional.of(new ClippedLine(enter.position(), leave.position(), startParameter, leave.fraction()))
                .filter(ClippedLine::isFinite);
    }

    private static Cut sooner(Cut known, Cut found) {
        return known.fraction() < found.fraction() ? known : found;
    }
}
