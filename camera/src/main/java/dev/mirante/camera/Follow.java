package dev.mirante.camera;

import dev.mirante.math.Vec3;
import dev.mirante.projection.internal.Require;
import java.util.Optional;

/**
 * A third-person camera behind and above a player. With f the unit forward, eye = position - hdist · f + vdist · up,
 * and target = position + tdist · f. Straight above the player, forward is up in the picture.
 *
 * @param position where the player is
 * @param forward the way the player faces
 * @param hdist how far the eye is behind the player
 * @param vdist how far the eye is above the player
 * @param tdist how far the target is ahead of the player
 * @param up the world's up direction
 */
public record Follow(Vec3 position, Vec3 forward, double hdist, double vdist, double tdist, Vec3 up) implements Camera {
    /** Creates the camera, and checks that it looks somewhere. */
    public Follow {
        Require.finite("position", position);
        double behindTarget = Require.finite("hdist", hdist) + Require.finite("tdist", tdist);
        Vec3 rise = Require.direction("up", up).times(Require.finite("vdist", vdist));
        if (rise.equals(Require.direction("forward", forward).times(behindTarget))) {
            throw new IllegalArgumentException(
                    "hdist (" + hdist + "), vdist (" + vdist + ") and tdist (" + tdist + ") put the eye on the target");
        }
    }

    /** Returns the camera 6 behind and 3 above a player, looking at the player, with +Y up. */
    public static Follow behind(Vec3 position, Vec3 forward) {
        return new Follow(position, forward, 6, 3, 0, Vec3.Y);
    }

    /** Returns this camera after the player has moved. */
    public Follow withPlayer(Vec3 newPosition, Vec3 newForward) {
        return new Follow(newPosition, newForward, hdist, vdist, tdist, up);
    }

    /** Returns this camera at other distances behind, above and ahead of the player. */
    public Follow withDistances(double newHdist, double newVdist, double newTdist) {
        return new Follow(position, forward, newHdist, newVdist, newTdist, up);
    }

    /** Returns this camera in a world with another up direction. */
    public Follow withUp(Vec3 newUp) {
        return new Follow(position, forward, hdist, vdist, tdist, newUp);
    }

    /** Returns where the eye is. */
    public Vec3 eye() {
        return position.plus(offsetBehind(hdist));
    }

    /** Returns what the eye looks at. */
    public Vec3 target() {
        return position.plus(forward.normalized().times(tdist));
    }

    @Override
    public Pose pose() {
        boolean overhead = hdist + tdist == 0;
        return Pose.of(eye(), offsetBehind(hdist + tdist), overhead ? forward.times(Math.signum(vdist)) : up);
    }

    @Override
    public Optional<Vec3> pivot() {
        return Optional.of(target());
    }

    private Vec3 offsetBehind(double distance) {
        return up.normalized().times(vdist).minus(forward.normalized().times(distance));
    }
}
