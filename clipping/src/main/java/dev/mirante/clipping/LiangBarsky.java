package dev.mirante.clipping;

import dev.mirante.math.Vec4;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The line clipper of Liang and Barsky (1984): the segment is kept from the last plane that it enters to the first
 * that it leaves.
 */
public final class LiangBarsky implements LineClipper {
    /** Creates the clipper. */
    public LiangBarsky() {}

    @Override
    public Optional<ClippedLine> clip(Vec4 start, Vec4 end, List<Vec4> planes) {
        return run(start, end, planes, null);
    }

    @Override
    public Optional<ClippedLine> clip(Vec4 start, Vec4 end, List<Vec4> planes, ClipObserver observer) {
        return run(start, end, planes, observer);
    }

    private static Optional<ClippedLine> run(Vec4 start, Vec4 end, List<Vec4> planes, @Nullable ClipObserver observer) {
        // Entering is leaving seen from the other end, which is also the inside end of that cut.
        Cut leave = new Cut(1, end);
        Cut enter = new Cut(1, start);
        for (int i = 0; i < planes.size(); i++) {
            Vec4 plane = planes.get(i);
            double startDistance = plane.dot(start);
            double endDistance = plane.dot(end);
            boolean startKept = startDistance >= 0;
            boolean endKept = endDistance >= 0;
            if (startKept && !endKept) {
                leave = sooner(leave, Cut.of(start, end, plane));
            } else if (endKept && !startKept) {
                enter = sooner(enter, Cut.of(end, start, plane));
            }
            boolean rejected = (!startKept && !endKept) || enter.fraction() + leave.fraction() < 1;
            if (observer != null) {
                observer.observe(range(i, startDistance - endDistance, startDistance, enter, leave, rejected));
            }
            if (rejected) {
                return Optional.empty();
            }
        }
        if (!start.isFinite() || !end.isFinite()) {
            return Optional.empty();
        }
        double startParameter = Math.min(1 - enter.fraction(), leave.fraction());
        return Optional.of(new ClippedLine(enter.position(), leave.position(), startParameter, leave.fraction()))
                .filter(ClippedLine::isFinite);
    }

    /** A segment wholly outside a plane is rejected with no cut. Its line crosses beyond an end, which empties the range. */
    private static ClipStep range(int plane, double p, double q, Cut enter, Cut leave, boolean rejected) {
        double least = 1 - enter.fraction();
        double greatest = leave.fraction();
        return new ClipStep.Range(
                plane,
                p,
                q,
                rejected && p < 0 ? Math.max(least, q / p) : least,
                rejected && p > 0 ? Math.min(greatest, q / p) : greatest,
                rejected);
    }

    private static Cut sooner(Cut known, Cut found) {
        return known.fraction() < found.fraction() ? known : found;
    }
}
