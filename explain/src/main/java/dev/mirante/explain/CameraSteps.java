package dev.mirante.explain;

import dev.mirante.camera.Camera;
import dev.mirante.camera.OpenCvCamera;
import dev.mirante.camera.PanTilt;
import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Step;
import java.util.List;

/** The factors of a view matrix: the camera's own, or one for each joint where its parameters are joints. */
final class CameraSteps {
    private CameraSteps() {}

    static List<Step> of(Camera camera) {
        if (camera instanceof PanTilt gimbal) {
            return List.of(
                    new Step(
                            "T(-position)",
                            Transforms.translation(gimbal.position().negated())),
                    new Step(
                            "Rz(-pan)", Transforms.rotation(Vec3.Z, gimbal.pan().negated())),
                    new Step(
                            "Rx(-tilt)",
                            Transforms.rotation(Vec3.X, gimbal.tilt().negated())),
                    new Step(
                            "T(-offset)", Transforms.translation(gimbal.offset().negated())),
                    new Step("T(-focal)", Transforms.translation(0, 0, -gimbal.focal())),
                    new Step("Ry(180)", Transforms.scale(-1, 1, -1)));
        }
        if (camera instanceof OpenCvCamera calibrated) {
            Mat4 halfTurn = Transforms.scale(1, -1, -1);
            return List.of(
                    new Step("R(rvec)", halfTurn.times(Mat4.affine(camera.pose().rotation(), Vec3.ZERO))),
                    new Step("T(tvec)", Transforms.translation(calibrated.tvec())),
                    new Step("Rx(180)", halfTurn));
        }
        return camera.steps();
    }
}
