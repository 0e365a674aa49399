package dev.mirante.clipping;

import dev.mirante.math.Vec4;
import java.util.List;

/** Clips polygons to convex volumes. Implementations hold no state and may be shared between threads. */
public interface PolygonClipper {
    /**
     * Returns the part of a polygon with plane · position ≥ 0 for every plane, wound the same way: at least three
     * corners, or none.
     */
    List<ClipVertex> clip(List<ClipVertex> polygon, List<Vec4> planes);

    /** Clips a polygon, and tells an observer each step. A clipper that does not override this tells it nothing. */
    default List<ClipVertex> clip(List<ClipVertex> polygon, List<Vec4> planes, ClipObserver observer) {
        return clip(polygon, planes);
    }

    /** Returns the part of a polygon in clip coordinates that lies in the view volume. */
    default List<ClipVertex> clip(List<ClipVertex> polygon) {
        return clip(polygon, ClipPlanes.VIEW_VOLUME);
    }

    /** Clips a polygon where it lies. A clipper that overrides this spares a rasterizer all allocation. */
    default void clipInPlace(PolygonBuffer polygon, List<Vec4> planes) {
        polygon.set(clip(polygon.toList(), planes));
    }
}
