package dev.mirante.examples.village;

import dev.mirante.core.animation.Player;
import dev.mirante.core.query.SceneQuery;
import dev.mirante.core.scene.Node;
import dev.mirante.core.walk.Walker;
import dev.mirante.math.Angle;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;

/** The player's character: a walker carries the figure, and what the walker does chooses the clip. */
final class Hero {
    static final double WALKING_SPEED = 3;

    private static final double JUMP = 1;
    private static final double HALF_LIFE = 0.06;
    private static final double FADE_SECONDS = 0.15;
    /** The mountains begin here. */
    private static final double FARTHEST = 60;

    private final Node figure;
    private final Walker walker;
    private final Player player;
    private Vec3 velocity = Vec3.ZERO;
    private Angle yaw = Angle.ZERO;
    private String clip = "";
    private double airSeconds;

    Hero(Node figure, SceneQuery solids) {
        this.figure = figure;
        walker = new Walker(solids, figure.position(), Figure.HEIGHT);
        player = Player.of(figure);
    }

    Vec3 feet() {
        return walker.position();
    }

    /** Returns the point some metres above the feet. */
    Vec3 above(double height) {
        return feet().plus(Vec3.Y.times(height));
    }

    void jump() {
        walker.jump(JUMP);
    }

    /** Makes for a velocity. If that ends in a landing, it returns the seconds spent in the air, and otherwise 0. */
    double move(Vec3 wanted, boolean happy, double seconds) {
        double kept = Math.pow(0.5, seconds / HALF_LIFE);
        velocity = wanted.lerp(velocity, kept);
        boolean leaving = Math.hypot(feet().x(), feet().z()) > FARTHEST && velocity.dot(feet()) > 0;
        walker.walk(leaving ? Vec3.ZERO : velocity.times(seconds), seconds);
        if (wanted.length() > 0) {
            yaw = yaw.plus(
                    Angle.atan2(-wanted.x(), -wanted.z()).minus(yaw).wrapped().times(1 - kept));
        }
        figure.setPosition(feet()).setRotation(Quaternion.about(Vec3.Y, yaw));

        double flown = airSeconds;
        airSeconds = walker.isStanding() ? 0 : airSeconds + seconds;
        animate(happy, seconds);
        return walker.isStanding() ? flown : 0;
    }

    private void animate(boolean happy, double seconds) {
        double speed = velocity.length();
        String gait = speed > 1.3 * WALKING_SPEED ? "run" : "walk";
        String wanted = airSeconds > 0.05 ? "jump" : speed > 0.3 ? gait : happy ? "cheer" : "stand";
        if (!wanted.equals(clip)) {
            clip = wanted;
            player.crossFade(clip, FADE_SECONDS);
        }
        player.update(clip.equals("walk") ? seconds * speed / WALKING_SPEED : seconds);
    }
}
