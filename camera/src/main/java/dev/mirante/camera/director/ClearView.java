package dev.mirante.camera.director;

import dev.mirante.camera.View;
import dev.mirante.camera.rig.Obstacles;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;

/** Scores a target that can be seen by the share of the picture's height that a unit of length takes there. */
record ClearView(Obstacles obstacles) implements Judge {
    /** A target may lie on a surface, which then does not hide it. */
    private static final double SHORT_OF_TARGET = 1 - 1e-4;

    @Override
    public double score(View view, Vec3 target) {
        if (!view.sees(target)) {
            return 0;
        }
        Vec2 pixel = view.project(target).orElseThrow().pixel();
        Ray ray = view.rayThrough(pixel);
        double distance = ray.origin().distanceTo(target);
        if (obstacles.firstHit(ray).orElse(distance) < SHORT_OF_TARGET * distance) {
            return 0;
        }
        Vec2 ndc = view.viewport().toNdc(pixel);
        // The next ray is taken towards the middle, where a round picture is sure to have one.
        double unitsPerPixel = view.findRayThrough(pixel.plus(new Vec2(0, ndc.y() < 0 ? -1 : 1)))
                .map(next -> target.minus(next.origin()).cross(next.direction()).length())
                .orElse(Double.POSITIVE_INFINITY);
        double centrality = 1 - Math.max(Math.abs(ndc.x()), Math.abs(ndc.y())) / 2;
        return centrality / (unitsPerPixel * view.viewport().height());
    }
}
