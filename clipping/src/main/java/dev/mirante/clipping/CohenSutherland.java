package dev.mirante.clipping;

import dev.mirante.clipping.ClipStep.Verdict;
import dev.mirante.math.Vec4;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The line clipper of Cohen and Sutherland (in Newman and Sproull, 1973): accept or reject by the ends' region codes,
 * else move an outside end onto a plane and try again.
 */
public final class CohenSutherland implements LineClipper {
    /** Creates the clipper. */
    public CohenSutherland() {}

    @Override
    public Optional<ClippedLine> clip(Vec4 start, Vec4 end, List<Vec4> planes) {
        return run(start, end, planes, null);
    }

    @Override
    public Optional<ClippedLine> clip(Vec4 start, Vec4 end, List<Vec4> planes, ClipObserver observer) {
        return run(start, end, planes, observer);
    }

    private static Optional<ClippedLine> run(Vec4 start, Vec4 end, List<Vec4> planes, @Nullable ClipObserver observer) {
        ClippedLine line = new ClippedLine(start, end, 0, 1);
        // No plane is tried twice: rounding could otherwise pass an end back and forth between two of them for ever.
        int next = 0;
        while (line.isFinite()) {
            BitSet startCode = regionCode(line.start(), planes, next);
            BitSet endCode = regionCode(line.end(), planes, next);
            Verdict verdict = verdict(startCode, endCode);
            if (observer != null) {
                observer.observe(new ClipStep.Codes(bits(startCode), bits(endCode), verdict));
            }
            if (verdict != Verdict.CUT) {
                return verdict == Verdict.ACCEPT ? Optional.of(line) : Optional.empty();
            }
            endCode.or(startCode);
            int crossed = endCode.nextSetBit(0);
            Vec4 plane = planes.get(crossed);
            line = startCode.get(crossed) ? moveStart(line, plane) : moveEnd(line, plane);
            if (observer != null) {
                observer.observe(new ClipStep.Move(crossed, startCode.get(crossed), line));
            }
            next = crossed + 1;
        }
        return Optional.empty();
    }

    private static Verdict verdict(BitSet startCode, BitSet endCode) {
        if (startCode.intersects(endCode)) {
            return Verdict.REJECT;
        }
        return startCode.isEmpty() && endCode.isEmpty() ? Verdict.ACCEPT : Verdict.CUT;
    }

    private static long bits(BitSet code) {
        return code.isEmpty() ? 0 : code.toLongArray()[0];
    }

    private static BitSet regionCode(Vec4 point, List<Vec4> planes, int first) {
        BitSet code = new BitSet();
        for (int i = first; i < planes.size(); i++) {
            code.set(i, !(planes.get(i).dot(point) >= 0));
        }
        return code;
    }

    private static ClippedLine moveStart(ClippedLine line, Vec4 plane) {
        Cut cut = Cut.of(line.end(), line.start(), plane);
        double parameter = cut.interpolate(line.endParameter(), line.startParameter());
        return new ClippedLine(cut.position(), line.end(), parameter, line.endParameter());
    }

    private static ClippedLine moveEnd(ClippedLine line, Vec4 plane) {
        Cut cut = Cut.of(line.start(), line.end(), plane);
        double parameter = cut.interpolate(line.startParameter(), line.endParameter());
        return new ClippedLine(line.start(), cut.position(), line.startParameter(), parameter);
    }
}
