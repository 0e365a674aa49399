package dev.mirante.camera;

import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import dev.mirante.projection.internal.Require;

/**
 * A first-person camera. With Y up it looks along (-sin yaw · cos pitch, sin pitch, -cos yaw · cos pitch). Another up
 * turns that formula as for {@link Orbit}, so that with Z up yaw 0 looks along +Y.
 *
 * @param position where the player stands
 * @param height how far the eye is above that
 * @param yaw the turn to the left
 * @param pitch the turn upwards
 * @param up the world's up direction
 */
public record Fps(Vec3 position, double height, Angle yaw, Angle pitch, Vec3 up) implements Camera {
    /** Creates the camera, and checks its parameters. */
    public Fps {
        Require.finite("position", position);
        Require.finite("height", height);
        Require.direction("up", up);
    }

    /** Returns the camera that looks level along -Z, with +Y up. */
    public static Fps at(Vec3 position, double height) {
        return new Fps(position, height, Angle.ZERO, Angle.ZERO, Vec3.Y);
    }

    /** Returns this camera standing elsewhere. */
    public Fps withPosition(Vec3 newPosition) {
        return new Fps(newPosition, height, yaw, pitch, up);
    }

    /** Returns this camera with another yaw. */
    public Fps withYaw(Angle newYaw) {
        return new Fps(position, height, newYaw, pitch, up);
    }

    /** Returns this camera with another pitch. */
    public Fps withPitch(Angle newPitch) {
        return new Fps(position, height, yaw, newPitch, up);
    }

    /** Returns this camera in a world with another up direction. */
    public Fps withUp(Vec3 newUp) {
        return new Fps(position, height, yaw, pitch, newUp);
    }

    @Override
    public Pose pose() {
        Upright world = Upright.of(up);
        return world.turned(position.plus(world.up().times(height)), yaw, pitch.negated());
    }
}
