package dev.mirante.clipping;

import dev.mirante.math.Vec4;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The polygon clipper of Sutherland and Hodgman (1974): one walk round the polygon for each plane. Where a concave
 * polygon falls into pieces, they stay joined by edges of no area along the planes.
 */
public final class SutherlandHodgman implements PolygonClipper {
    /** Creates the clipper. */
    public SutherlandHodgman() {}

    @Override
    public List<ClipVertex> clip(List<ClipVertex> polygon, List<Vec4> planes) {
        return run(polygon, planes, null);
    }

    @Override
    public List<ClipVertex> clip(List<ClipVertex> polygon, List<Vec4> planes, ClipObserver observer) {
        return run(polygon, planes, observer);
    }

    @Override
    public void clipInPlace(PolygonBuffer polygon, List<Vec4> planes) {
        runInPlace(polygon, planes, null);
    }

    private static List<ClipVertex> run(List<ClipVertex> polygon, List<Vec4> planes, @Nullable ClipObserver observer) {
        PolygonBuffer buffer =
                new PolygonBuffer(polygon.isEmpty() ? 0 : polygon.get(0).attributeCount());
        buffer.set(polygon);
        runInPlace(buffer, planes, observer);
        return buffer.toList();
    }

    private static void runInPlace(PolygonBuffer polygon, List<Vec4> planes, @Nullable ClipObserver observer) {
        polygon.clearUnlessDrawable();
        for (int i = 0; i < planes.size() && polygon.size() > 0; i++) {
            polygon.cut(planes.get(i));
            polygon.clearUnlessDrawable();
            if (observer != null) {
                observer.observe(new ClipStep.Pass(i, polygon.toList()));
            }
        }
    }
}
