package dev.mirante.core.viewing.builtin;

import static dev.mirante.core.viewing.builtin.LookAtPlugin.UP;

import dev.mirante.camera.Camera;
import dev.mirante.camera.Follow;
import dev.mirante.camera.Pose;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.viewing.CameraFitting;
import dev.mirante.core.viewing.CameraPlugin;
import dev.mirante.core.viewing.Fit;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import java.util.List;

/** The camera {@code follow}. */
public final class FollowPlugin extends Declared implements CameraPlugin {
    private static final Parameter<Vec3> POSITION =
            Parameter.vector("position", "Where the player is (default: the scene's centre)");
    private static final Parameter<Vec3> FORWARD =
            Parameter.vector("forward", "The way the player faces (default: the named view's)");
    private static final Parameter<Double> HDIST =
            Parameter.number("hdist", "How far the eye is behind the player (default: fitted)");
    private static final Parameter<Double> VDIST =
            Parameter.number("vdist", "How far the eye is above the player (default: fitted)");
    private static final Parameter<Double> TDIST = Parameter.number(
                    "tdist", "How far the target is ahead of the player")
            .withDefault("0");

    /** The rise of the eye over its run from the target, unless vdist is given. */
    private static final double SLOPE = 0.5;

    /** An eye within this share of the scene's size from its centre cannot be reached by shortening hdist. */
    private static final double CLOSE = 0.01;

    public FollowPlugin() {
        super(
                "follow",
                "A third-person camera behind and above a player",
                List.of(POSITION, FORWARD, HDIST, VDIST, TDIST, UP));
    }

    @Override
    public Camera create(Arguments arguments, CameraFitting fitting) {
        Vec3 up = arguments.find(UP).orElse(fitting.up().vector());
        Vec3 ahead =
                fitting.suggested().withUp(up).withElevation(Angle.ZERO).pose().forward();
        Follow player = Follow.behind(
                        arguments.find(POSITION).orElse(fitting.bounds().center()),
                        arguments.find(FORWARD).orElse(ahead))
                .withUp(up);
        double tdist = arguments.get(TDIST);
        double hdist = arguments.find(HDIST).orElseGet(() -> runToFit(player, arguments, fitting) - tdist);
        double vdist = arguments.find(VDIST).orElse(SLOPE * Math.abs(hdist + tdist));
        Follow camera = player.withDistances(hdist, vdist, tdist);
        if (arguments.has(POSITION)) {
            return camera;
        }
        // A parallel projection's far may leave no room for the scene before the eye. Then the player walks past it.
        Pose framed = fitting.frame(camera).pose();
        double depth = -framed.toEye(fitting.bounds().center()).z();
        boolean tooClose = depth <= CLOSE * fitting.bounds().size().length()
                && fitting.request()
                        .projection()
                        .filter(spec -> spec.values().containsKey("far"))
                        .isPresent();
        if (fitting.request().fit() != Fit.TIGHT && !tooClose) {
            return camera;
        }
        Vec3 shift = framed.position().minus(camera.eye());
        return new Follow(camera.position().plus(shift), camera.forward(), hdist, vdist, tdist, up);
    }

    /** With vdist given, the slope changes as the eye moves, so the run is one that fits at either end of the way. */
    private static double runToFit(Follow player, Arguments arguments, CameraFitting fitting) {
        double tdist = arguments.get(TDIST);
        double run = fitting.suggested().distance();
        Follow sloping = player.withDistances(run - tdist, SLOPE * run, tdist);
        double distance = fitting.distanceToFit(sloping);
        if (!arguments.has(VDIST)) {
            return run * distance / sloping.eye().distanceTo(sloping.target());
        }
        return Math.max(
                distance, fitting.distanceToFit(player.withDistances(distance - tdist, arguments.get(VDIST), tdist)));
    }
}
