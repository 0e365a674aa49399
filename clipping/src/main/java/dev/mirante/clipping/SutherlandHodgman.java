package dev.mirante.clipping;

import dev.mirante.math.Vec4;
import java.util.ArrayList;
import java.util.List;

/**
 * The polygon clipper of Sutherland and Hodgman (1974): one walk round the polygon for each plane. Where a concave
 * polygon falls into pieces, they stay joined by edges of no area along the planes.
 */
public final class SutherlandHodgman implements PolygonClipper {
    /** Creates the clipper. */
    public SutherlandHodgman() {}

    @Override
    public List<ClipVertex> clip(List<ClipVertex> polygon, List<Vec4> planes) {
        List<ClipVertex> kept = polygon;
        for (Vec4 plane : planes) {
            if (!isDrawable(kept)) {
                return List.of();
            }
            kept = clipByPlane(kept, plane);
        }
        return isDrawable(kept) ? List.copyOf(kept) : List.of();
    }

    private static List<ClipVertex> clipByPlane(List<ClipVertex> polygon, Vec4 plane) {
        List<ClipVertex> kept = new ArrayList<>(polygon.size() + 1);
        ClipVertex from = polygon.get(polygon.size() - 1);
        double fromDistance = plane.dot(from.position());
        for (ClipVertex to : polygon) {
            double toDistance = plane.dot(to.position());
            // A corner that lies on the plane is its own cut, so only a strict change of side makes a new one.
            if (fromDistance > 0 && toDistance < 0) {
                kept.add(from.cutTowards(to, plane));
            } else if (fromDistance < 0 && toDistance > 0) {
                kept.add(to.cutTowards(from, plane));
            }
            if (toDistance >= 0) {
                kept.add(to);
            }
            from = to;
            fromDistance = toDistance;
        }
        return kept;
    }

    private static boolean isDrawable(List<ClipVertex> polygon) {
        for (ClipVertex corner : polygon) {
            if (!corner.position().isFinite()) {
                return false;
            }
        }
        return polygon.size() >= 3;
    }
}
