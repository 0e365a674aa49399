package dev.mirante.core.lens;

import dev.mirante.core.work.Workers;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.CurvedProjection;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.Viewport;
import java.util.ArrayList;
import java.util.List;

/** For each pixel of a curved picture, its patch and its place in that patch's planar view. It suits any camera. */
final class LensMap {
    /**
     * How much finer the planar views are than the picture. At √3, drawing and then filtering bilinearly blur exactly as
     * much as one pixel's own area. It is also far from a whole number, so rounding to the nearest pixel has no bias.
     */
    static final double FINENESS = Math.sqrt(3);

    /** The id of a pixel where the lens sees nothing. */
    static final int NO_PATCH = 0;

    /** The pixels round a planar view that filters may read. */
    private static final int BORDER = 3;

    /** Near a pole, a planar view may be at most this many times the size of its patch. */
    private static final double MOST_GROWTH = 3;

    private final int width;
    private final List<Patch> patches = new ArrayList<>();
    private final char[] patchIds;

    /** Each pixel's source x, source y and reach. */
    private final float[] places;

    LensMap(CurvedProjection lens, Viewport viewport, Workers workers) {
        Directions directions = new Directions(lens, viewport, workers);
        width = viewport.width();
        patchIds = new char[width * viewport.height()];
        places = directions.storage();
        for (PatchPlanner.Plan plan : PatchPlanner.plan(directions)) {
            patches.add(place(plan, directions));
        }
    }

    List<Patch> patches() {
        return patches;
    }

    int indexOf(int x, int y) {
        return y * width + x;
    }

    int patchId(int index) {
        return patchIds[index];
    }

    /** Returns the window x of a pixel's centre in its planar view. */
    float sourceX(int index) {
        return places[3 * index];
    }

    float sourceY(int index) {
        return places[3 * index + 1];
    }

    /** Returns the lens's distance along a pixel's ray, per unit of depth in its planar view. */
    float reach(int index) {
        return places[3 * index + 2];
    }

    private Patch place(PatchPlanner.Plan plan, Directions directions) {
        int id = patches.size() + 1;
        Region region = plan.region();
        Extent extent = new Extent();
        region.forEach((x, y) -> {
            int index = indexOf(x, y);
            Vec3 direction = directions.at(x, y);
            if (patchIds[index] == NO_PATCH && plan.serves().test(direction)) {
                Vec2 pixel = plan.tangent().pixelOf(direction);
                patchIds[index] = (char) id;
                places[3 * index] = (float) pixel.x();
                places[3 * index + 1] = (float) pixel.y();
                places[3 * index + 2] = (float) (directions.distanceTo(direction)
                        / -direction.dot(plan.tangent().frame().back()));
                extent.include(places, 3 * index);
            }
        });

        Vec2 scale = new Vec2(scale(extent.size(0), region.width()), scale(extent.size(1), region.height()));
        Vec2 axis = new Vec2(BORDER - scale.x() * extent.least[0], BORDER - scale.y() * extent.least[1]);
        region.forEach((x, y) -> {
            int index = indexOf(x, y);
            if (patchIds[index] == id) {
                places[3 * index] = (float) (axis.x() + scale.x() * sourceX(index));
                places[3 * index + 1] = (float) (axis.y() + scale.y() * sourceY(index));
            }
        });
        Viewport source = Viewport.of(
                (int) Math.ceil(scale.x() * extent.size(0)) + 2 * BORDER,
                (int) Math.ceil(scale.y() * extent.size(1)) + 2 * BORDER);
        PlanarProjection projection = plan.tangent().scaled(scale).into(source, axis);
        return new Patch(id, region, plan.tangent().frame(), projection, source, extent.least[2], extent.greatest[2]);
    }

    private static double scale(double span, int pixels) {
        return Math.min(FINENESS, MOST_GROWTH * pixels / span);
    }

    /** The bounds of some triples. */
    private static final class Extent {
        final float[] least = {Float.MAX_VALUE, Float.MAX_VALUE, Float.MAX_VALUE};
        final float[] greatest = {-Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE};

        void include(float[] values, int at) {
            for (int i = 0; i < 3; i++) {
                least[i] = Math.min(least[i], values[at + i]);
                greatest[i] = Math.max(greatest[i], values[at + i]);
            }
        }

        double size(int axis) {
            return (double) greatest[axis] - least[axis];
        }
    }
}
