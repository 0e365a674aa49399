package dev.mirante.camera;

import dev.mirante.math.Vec3;
import dev.mirante.projection.internal.Require;
import java.util.Optional;

/**
 * The camera of {@code gluLookAt}. It may look straight along up: {@link Pose#of(Vec3, Vec3, Vec3)} gives the roll.
 *
 * @param eye where the camera is
 * @param target what it looks at
 * @param up a direction that is upright in the picture
 */
public record LookAt(Vec3 eye, Vec3 target, Vec3 up) implements Camera {
    /** Creates the camera, and checks that it looks somewhere. */
    public LookAt {
        Require.direction("up", up);
        if (Require.finite("eye", eye).equals(Require.finite("target", target))) {
            throw new IllegalArgumentException("eye " + eye + " and target " + target + " must differ");
        }
    }

    /** Returns the camera with +Y up. */
    public static LookAt of(Vec3 eye, Vec3 target) {
        return new LookAt(eye, target, Vec3.Y);
    }

    @Override
    public Pose pose() {
        return Pose.of(eye, eye.minus(target), up);
    }

    @Override
    public Optional<Vec3> pivot() {
        return Optional.of(target);
    }
}
