package dev.mirante.clipping;

import dev.mirante.math.Vec4;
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
        PolygonBuffer buffer =
                new PolygonBuffer(polygon.isEmpty() ? 0 : polygon.get(0).attributeCount());
        buffer.set(polygon);
        clipInPlace(buffer, planes);
        return buffer.toList();
    }

    @Override
    public void clipInPlace(PolygonBuffer polygon, List<Vec4> planes) {
        polygon.clearUnlessDrawable();
        for (int i = 0; i < planes.size(); i++) {
            polygon.cut(planes.get(i));
            polygon.clearUnlessDrawable();
        }
    }
}
