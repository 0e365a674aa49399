package dev.mirante.camera;

import dev.mirante.math.Angle;
import dev.mirante.math.Mat3;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Projection;
import dev.mirante.projection.internal.Require;
import java.util.Optional;

/**
 * A camera as OpenCV calibrates it. A point of the world is at R(rvec) · p + tvec in OpenCV's camera space, which looks
 * down +Z with y down.
 *
 * <pre>{@code
 * Pinhole pinhole = new Pinhole(new Vec2(fx, fy), new Vec2(cx, cy), 0.1, 100);
 * Camera camera = new OpenCvCamera(rvec, tvec, new DistortedLens(pinhole, Distortion.radialTangential(k1, k2, p1, p2)));
 * }</pre>
 *
 * @param rvec the rotation's axis, times its angle in radians
 * @param tvec the world's origin in OpenCV's camera space
 * @param lens usually a {@link dev.mirante.projection.Pinhole} or a {@link dev.mirante.projection.DistortedLens}
 */
public record OpenCvCamera(Vec3 rvec, Vec3 tvec, Projection lens) implements Camera {
    /** Creates the camera, and checks its parameters. */
    public OpenCvCamera {
        Require.finite("rvec", rvec);
        Require.finite("tvec", tvec);
    }

    @Override
    public Pose pose() {
        Mat3 r = rvec.length() == 0
                ? Mat3.IDENTITY
                : Transforms.rotation(rvec, Angle.radians(rvec.length())).linear();
        return new Pose(
                r.transposed().times(tvec.negated()),
                r.row(0),
                r.row(1).negated(),
                r.row(2).negated());
    }

    @Override
    public Optional<Projection> projection() {
        return Optional.of(lens);
    }
}
