package dev.mirante.cli.flags;

import dev.mirante.camera.Pose;
import dev.mirante.camera.UpAxis;
import dev.mirante.camera.View;
import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;

/** Turns a view about the up axis through its camera's target, or through the scene's centre if it has no target. */
public final class Turntable {
    private final View start;
    private final Vec3 pivot;
    private final UpAxis up;

    public Turntable(View start, Box bounds, UpAxis up) {
        this.start = start;
        this.pivot = start.camera().pivot().orElseGet(() -> bounds.isEmpty() ? Vec3.ZERO : bounds.center());
        this.up = up;
    }

    /** Returns the view after a turn, counter-clockwise as seen from above. */
    public View at(Angle angle) {
        Quaternion turn = Quaternion.about(up.vector(), angle);
        Pose pose = start.pose();
        Vec3 position = pivot.plus(turn.rotate(pose.position().minus(pivot)));
        Pose turned = Pose.of(position, turn.rotate(pose.back()), turn.rotate(pose.up()));
        return View.of(turned, start.projection(), start.viewport());
    }
}
