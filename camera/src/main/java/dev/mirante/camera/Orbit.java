package dev.mirante.camera;

import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import dev.mirante.projection.internal.Require;
import java.util.Optional;

/**
 * A camera on a sphere about its target. With Y up, eye = target + distance · (sin az · cos el, sin el, cos az · cos
 * el). Another up turns that formula by the shortest rotation, so that with Z up azimuth 0 looks from -Y. The frame
 * comes from the angles, and so passes smoothly over the poles and is upside down beyond them.
 *
 * @param target what the camera looks at
 * @param distance how far the eye is from the target
 * @param azimuth the turn about up: 0° looks from the front, 90° from the right
 * @param elevation the height above the horizon: 90° looks straight down
 * @param up the world's up direction
 */
public record Orbit(Vec3 target, double distance, Angle azimuth, Angle elevation, Vec3 up) implements Camera {
    /** Creates the camera, and checks its parameters. */
    public Orbit {
        Require.finite("target", target);
        Require.positive("distance", distance);
        Require.direction("up", up);
    }

    /** Returns the camera that looks level from the front, with +Y up. */
    public static Orbit about(Vec3 target, double distance) {
        return new Orbit(target, distance, Angle.ZERO, Angle.ZERO, Vec3.Y);
    }

    /** Returns this camera about another target. */
    public Orbit withTarget(Vec3 newTarget) {
        return new Orbit(newTarget, distance, azimuth, elevation, up);
    }

    /** Returns this camera at another distance. */
    public Orbit withDistance(double newDistance) {
        return new Orbit(target, newDistance, azimuth, elevation, up);
    }

    /** Returns this camera at another azimuth. */
    public Orbit withAzimuth(Angle newAzimuth) {
        return new Orbit(target, distance, newAzimuth, elevation, up);
    }

    /** Returns this camera at another elevation. */
    public Orbit withElevation(Angle newElevation) {
        return new Orbit(target, distance, azimuth, newElevation, up);
    }

    /** Returns this camera in a world with another up direction. */
    public Orbit withUp(Vec3 newUp) {
        return new Orbit(target, distance, azimuth, elevation, newUp);
    }

    @Override
    public Pose pose() {
        Pose atTarget = Upright.of(up).turned(target, azimuth, elevation);
        return atTarget.withPosition(target.plus(atTarget.back().times(distance)));
    }

    @Override
    public Optional<Vec3> pivot() {
        return Optional.of(target);
    }
}
