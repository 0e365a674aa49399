package dev.mirante.clipping;

import dev.mirante.math.Vec4;
import java.util.List;
import java.util.Optional;

/** Clips line segments to convex volumes. Implementations hold no state and may be shared between threads. */
public interface LineClipper {
    /** Returns the part of a segment with plane · position ≥ 0 for every plane, if there is one. */
    Optional<ClippedLine> clip(Vec4 start, Vec4 end, List<Vec4> planes);

    /** Clips a segment, and tells an observer each step. A clipper that does not override this tells it nothing. */
    default Optional<ClippedLine> clip(Vec4 start, Vec4 end, List<Vec4> planes, ClipObserver observer) {
        return clip(start, end, planes);
    }

    /** Returns the part of a segment in clip coordinates that lies in the view volume, if there is one. */
    default Optional<ClippedLine> clip(Vec4 start, Vec4 end) {
        return clip(start, end, ClipPlanes.VIEW_VOLUME);
    }
}
