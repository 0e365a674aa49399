package dev.mirante.camera.director;

import dev.mirante.camera.View;
import dev.mirante.camera.rig.Obstacles;
import dev.mirante.math.Vec3;

/** Says how well a view shows a target, so that a director can choose among shots of equal priority. */
@FunctionalInterface
public interface Judge {
    /** Returns a score: 0 for a view that does not show the target, and more for a better one. */
    double score(View view, Vec3 target);

    /**
     * Returns the judge that gives 0 where the target is hidden or outside the picture, and otherwise prefers the view
     * that draws it larger and nearer to the middle. At the picture's edge it counts as half as large.
     */
    static Judge clearView(Obstacles obstacles) {
        return new ClearView(obstacles);
    }
}
