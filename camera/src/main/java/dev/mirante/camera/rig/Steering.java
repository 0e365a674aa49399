package dev.mirante.camera.rig;

import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import dev.mirante.projection.internal.Require;

/**
 * What the keys or sticks that are held ask of a {@link FlyRig} or a {@link FirstPersonRig}. It is immutable.
 *
 * <pre>{@code
 * rig.update(Steering.NONE.withMove(0, 0, 1).withTurn(Angle.degrees(90), Angle.ZERO), seconds);
 * }</pre>
 */
public final class Steering {
    /** Nothing is held. */
    public static final Steering NONE = new Steering(Vec3.ZERO, Vec3.ZERO);

    private final Vec3 move;
    private final Vec3 turn;

    private Steering(Vec3 move, Vec3 turn) {
        this.move = move;
        this.turn = turn;
    }

    /** Returns this steering with a move, in shares of the rig's speed. A diagonal is no faster than a straight one. */
    public Steering withMove(double right, double up, double forward) {
        Vec3 inEye = Require.finite("move", new Vec3(right, up, -forward));
        return new Steering(inEye.length() > 1 ? inEye.normalized() : inEye, turn);
    }

    /** Returns this steering with a turn to the left and upwards, each per second. */
    public Steering withTurn(Angle yawRate, Angle pitchRate) {
        return new Steering(move, new Vec3(pitchRate.inRadians(), yawRate.inRadians(), turn.z()));
    }

    /** Returns this steering with a bank to the left, per second. Only a free {@link FlyRig} rolls. */
    public Steering withRoll(Angle rollRate) {
        return new Steering(move, new Vec3(turn.x(), turn.y(), rollRate.inRadians()));
    }

    /** Returns the move in eye space. */
    Vec3 move() {
        return move;
    }

    /** Returns radians per second about the axes of eye space. */
    Vec3 turn() {
        return turn;
    }
}
