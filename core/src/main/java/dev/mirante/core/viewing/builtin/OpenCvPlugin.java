package dev.mirante.core.viewing.builtin;

import dev.mirante.camera.Camera;
import dev.mirante.camera.OpenCvCamera;
import dev.mirante.camera.Pose;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.viewing.CameraFitting;
import dev.mirante.core.viewing.CameraPlugin;
import dev.mirante.math.Mat3;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Projection;
import java.util.List;

/** The camera {@code opencv}. */
public final class OpenCvPlugin extends Declared implements CameraPlugin {
    private static final Parameter<Vec3> RVEC = Parameter.vector(
            "rvec",
            "The rotation's axis times its angle in radians (default: none if tvec is given, else the named view's)");
    private static final Parameter<Vec3> TVEC =
            Parameter.vector("tvec", "The world's origin in camera space (default: fitted)");

    public OpenCvPlugin() {
        super(
                "opencv",
                "A camera as OpenCV calibrates it, with or without distortion",
                joined(List.of(RVEC, TVEC), CalibratedPlugin.PARAMETERS));
    }

    @Override
    public Camera create(Arguments arguments, CameraFitting fitting) {
        Projection lens = CalibratedPlugin.draft(arguments, fitting.viewport());
        Vec3 rvec = arguments
                .find(RVEC)
                .orElse(
                        arguments.has(TVEC)
                                ? Vec3.ZERO
                                : rvecOf(fitting.suggested().pose()));
        Vec3 tvec = arguments
                .find(TVEC)
                .orElseGet(() -> tvecOf(
                        fitting.frame(new OpenCvCamera(rvec, Vec3.ZERO, lens)).pose()));
        return new OpenCvCamera(
                rvec, tvec, fitting.at(new OpenCvCamera(rvec, tvec, lens)).fitDepth(lens, arguments));
    }

    private static Vec3 rvecOf(Pose pose) {
        Quaternion rotation = Quaternion.of(cameraFromWorld(pose));
        return rotation.axis().times(rotation.angle().inRadians());
    }

    private static Vec3 tvecOf(Pose pose) {
        return cameraFromWorld(pose).times(pose.position().negated());
    }

    private static Mat3 cameraFromWorld(Pose pose) {
        return Mat3.ofRows(pose.right(), pose.up().negated(), pose.forward());
    }
}
