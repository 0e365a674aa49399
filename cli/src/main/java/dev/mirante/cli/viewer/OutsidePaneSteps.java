package dev.mirante.cli.viewer;

import dev.mirante.camera.View;
import dev.mirante.explain.Morph;
import dev.mirante.explain.Pipeline;
import dev.mirante.explain.PipelineStep;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import java.util.List;

/** How far the outside pane has gone through the pipeline. It glides to each step that is asked for. */
final class OutsidePaneSteps {
    private static final int OFF = -1;
    private static final double SECONDS_PER_STEP = 1.2;

    private int goal = OFF;
    private double progress;
    private int asked;
    private String caption = "";
    private Mat4 deformation = Mat4.IDENTITY;
    private Mat4 axes = Mat4.IDENTITY;

    /** Asks for a later or an earlier step. Past either end the pane is as it was before the first. */
    void step(int by) {
        asked += by;
    }

    void advance(double seconds) {
        double left = Math.max(0, goal) - progress;
        // Going round the ring, or many steps at once, takes little longer than one step.
        double stride = seconds / SECONDS_PER_STEP * Math.max(1, 2 * Math.abs(left) - 1);
        progress = Math.abs(left) <= stride ? Math.max(0, goal) : progress + Math.signum(left) * stride;
    }

    boolean isMoving() {
        return asked != 0 || progress != Math.max(0, goal);
    }

    boolean isShown() {
        return goal != OFF || progress > 0;
    }

    /** Works out the present state for a view, which may have other steps than it had a frame ago. */
    void follow(View view, List<Vec3> corners) {
        deformation = Mat4.IDENTITY;
        if (asked == 0 && !isShown()) {
            return;
        }
        Pipeline pipeline = Pipeline.of(view);
        Morph morph = Morph.of(pipeline, corners);
        goal = Math.floorMod(Math.min(goal, morph.length()) + asked - OFF, morph.length() + 2) + OFF;
        asked = 0;
        progress = Math.min(progress, morph.length());
        double t = progress % 1;
        double eased = progress - t + t * t * (3 - 2 * t);
        deformation = morph.deformation(eased);
        axes = morph.axes(eased);
        if (goal > 0) {
            PipelineStep step = pipeline.steps().get(goal - 1);
            caption = "Step " + goal + " of " + morph.length() + ": " + step.name() + "\n" + step.description();
        } else {
            caption = goal == OFF ? "" : "The world\nk: next step; K: back";
        }
    }

    String caption() {
        return caption;
    }

    Mat4 deformation() {
        return deformation;
    }

    Mat4 axes() {
        return axes;
    }
}
