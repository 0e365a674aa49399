package dev.mirante.core.viewing.builtin;

import static dev.mirante.core.viewing.builtin.LookAtPlugin.UP;

import dev.mirante.camera.Camera;
import dev.mirante.camera.Fps;
import dev.mirante.camera.Orbit;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.viewing.CameraFitting;
import dev.mirante.core.viewing.CameraPlugin;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import java.util.List;

/** The camera {@code fps}. */
public final class FpsPlugin extends Declared implements CameraPlugin {
    private static final Parameter<Vec3> POSITION =
            Parameter.vector("position", "Where the player stands (default: fitted)");
    private static final Parameter<Double> HEIGHT =
            Parameter.number("height", "How far the eye is above the position").withDefault("0");
    private static final Parameter<Angle> YAW =
            Parameter.angle("yaw", "The turn to the left (default: towards the scene)");
    private static final Parameter<Angle> PITCH = Parameter.angle(
            "pitch", "The turn upwards (default: level if position and yaw are given, else towards the scene)");

    public FpsPlugin() {
        super("fps", "A first-person camera", List.of(POSITION, HEIGHT, YAW, PITCH, UP));
    }

    @Override
    public Camera create(Arguments arguments, CameraFitting fitting) {
        Orbit suggested = fitting.suggested();
        Fps level = Fps.at(arguments.find(POSITION).orElse(suggested.pose().position()), arguments.get(HEIGHT))
                .withUp(arguments.find(UP).orElse(suggested.up()));
        if (arguments.has(POSITION)) {
            Vec3 toScene = level.pose().toEye(fitting.bounds().center());
            Angle yaw = Angle.atan2(0.0 - toScene.x(), 0.0 - toScene.z());
            Angle pitch = Angle.atan2(toScene.y(), Math.hypot(toScene.x(), toScene.z()));
            return level.withYaw(arguments.find(YAW).orElse(yaw))
                    .withPitch(arguments.find(PITCH).orElse(arguments.has(YAW) ? Angle.ZERO : pitch));
        }
        Fps turned = level.withYaw(arguments.find(YAW).orElse(suggested.azimuth()))
                .withPitch(arguments.find(PITCH).orElse(suggested.elevation().negated()));
        Vec3 eye = fitting.frame(suggested
                        .withUp(turned.up())
                        .withAzimuth(turned.yaw())
                        .withElevation(turned.pitch().negated()))
                .pose()
                .position();
        return turned.withPosition(eye.minus(turned.up().normalized().times(turned.height())));
    }
}
