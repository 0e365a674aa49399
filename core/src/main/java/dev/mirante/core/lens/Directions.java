package dev.mirante.core.lens;

import dev.mirante.core.work.Workers;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.CurvedProjection;
import dev.mirante.projection.Viewport;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The direction that a lens has at the centre of each pixel, asked for once. */
final class Directions {
    /** The step of a finite difference, in pixels. */
    private static final double STEP = 1.0 / 64;

    private final CurvedProjection lens;
    private final Viewport viewport;

    /** The x, y and z of each pixel in turn, all 0 where the lens sees nothing. */
    private final float[] xyz;

    Directions(CurvedProjection lens, Viewport viewport, Workers workers) {
        long count = 3L * viewport.width() * viewport.height();
        if (count > Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException(
                    viewport.width() + "x" + viewport.height() + " is too large for a curved lens: draw it in tiles");
        }
        this.lens = lens;
        this.viewport = viewport;
        this.xyz = new float[(int) count];
        all().forEachRow(workers, y -> {
            for (int x = 0; x < viewport.width(); x++) {
                Vec3 direction = exactlyAt(center(x, y)).orElse(Vec3.ZERO);
                xyz[offset(x, y)] = (float) direction.x();
                xyz[offset(x, y) + 1] = (float) direction.y();
                xyz[offset(x, y) + 2] = (float) direction.z();
            }
        });
    }

    Region all() {
        return new Region(0, 0, viewport.width(), viewport.height());
    }

    /** Returns the unit direction at a pixel, or zero if it has none. */
    Vec3 at(int x, int y) {
        int at = offset(x, y);
        return new Vec3(xyz[at], xyz[at + 1], xyz[at + 2]);
    }

    /** Returns the change of direction per pixel along an axis of the picture, or zero if that cannot be told. */
    Vec3 slope(int x, int y, Vec2 axis) {
        Vec2 center = center(x, y);
        Vec3 here = exactlyAt(center).orElse(Vec3.ZERO);
        // Of the two sides, the one that changes less is not across a rim or a cut.
        return DoubleStream.of(STEP, -STEP)
                .boxed()
                .flatMap(step ->
                        exactlyAt(center.plus(axis.times(step)))
                                .map(there -> there.minus(here).times(1 / step))
                                .stream())
                .min(Comparator.comparingDouble(Vec3::length))
                .orElse(Vec3.ZERO);
    }

    /** Returns the lens's measure of distance to the end of a direction. */
    double distanceTo(Vec3 direction) {
        return lens.distanceTo(direction);
    }

    /** Returns the array of three floats per pixel itself, which a {@link LensMap} overwrites to save the memory. */
    float[] storage() {
        return xyz;
    }

    private Optional<Vec3> exactlyAt(Vec2 pixel) {
        return lens.directionAt(pixel, viewport).filter(Vec3::isFinite);
    }

    private int offset(int x, int y) {
        return 3 * (y * viewport.width() + x);
    }

    private static Vec2 center(int x, int y) {
        return new Vec2(x + 0.5, y + 0.5);
    }
}
