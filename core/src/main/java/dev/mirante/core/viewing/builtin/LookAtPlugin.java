package dev.mirante.core.viewing.builtin;

import dev.mirante.camera.Camera;
import dev.mirante.camera.LookAt;
import dev.mirante.camera.Pose;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.viewing.CameraFitting;
import dev.mirante.core.viewing.CameraPlugin;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The camera {@code lookat}. */
public final class LookAtPlugin extends Declared implements CameraPlugin {
    static final Parameter<Vec3> TARGET =
            Parameter.vector("target", "What the camera looks at (default: the scene's centre)");
    static final Parameter<Vec3> UP = Parameter.vector("up", "The direction that is upright (default: the up axis)")
            .where(up -> !up.equals(Vec3.ZERO), "other than 0,0,0");
    private static final Parameter<Vec3> EYE = Parameter.vector("eye", "Where the camera is (default: fitted)");

    static final List<Parameter<?>> PARAMETERS = List.of(EYE, TARGET, UP);

    public LookAtPlugin() {
        super("lookat", "An eye that looks at a target, as gluLookAt", PARAMETERS);
    }

    @Override
    public Camera create(Arguments arguments, CameraFitting fitting) {
        return aim(arguments, fitting, aim -> aim);
    }

    /** Returns where a camera stands and looks. It is measured as the camera that a function makes of each aim. */
    static LookAt aim(Arguments arguments, CameraFitting fitting, Function<LookAt, Camera> camera) {
        Pose suggested = fitting.suggested().pose();
        Vec3 target = arguments.find(TARGET).orElse(fitting.bounds().center());
        Vec3 stepBack = suggested.back().times(fitting.suggested().distance());
        if (arguments.has(EYE)) {
            Vec3 eye = arguments.get(EYE);
            boolean atCenter = !arguments.has(TARGET) && eye.equals(target);
            Vec3 ahead = fitting.suggested().withElevation(Angle.ZERO).pose().forward();
            return new LookAt(
                    eye,
                    atCenter ? eye.plus(ahead.times(stepBack.length())) : target,
                    arguments.find(UP).orElse(fitting.up().vector()));
        }
        LookAt draft =
                new LookAt(target.plus(stepBack), target, arguments.find(UP).orElse(suggested.up()));
        if (arguments.has(TARGET)) {
            double distance = fitting.distanceToFit(camera.apply(draft));
            return new LookAt(target.plus(suggested.back().times(distance)), target, draft.up());
        }
        Camera framed = fitting.frame(camera.apply(draft));
        Vec3 eye = framed.pose().position();
        return new LookAt(eye, framed.pivot().orElse(eye.minus(stepBack)), draft.up());
    }

    @Override
    public Optional<Spec> specOf(Camera camera) {
        return camera instanceof LookAt aim
                ? Optional.of(new SpecBuilder(this)
                        .with(EYE, aim.eye())
                        .with(TARGET, aim.target())
                        .with(UP, aim.up())
                        .build())
                : Optional.empty();
    }
}
