package dev.mirante.cli.viewer;

import dev.mirante.cli.flags.Exhibit;
import dev.mirante.core.query.SceneQuery;
import dev.mirante.core.walk.Walker;
import dev.mirante.math.Vec3;
import java.util.DoubleSummaryStatistics;

/** Carries the first person's eye on a body, which stands on the models' floors or on the ground under them. */
final class Footing {
    private static final double EYE_IN_METERS = 1.65;
    private static final double EYE_PER_BODY = 0.92;
    /** No building is lower or higher than this, so a model that is is a thing, or in a unit that it does not state. */
    private static final double LOWEST_METERS = 2.2;

    private static final double HIGHEST_METERS = 200;
    /** The eye follows the feet with this half-life, so that stairs do not jolt it. */
    private static final double KNEE_SECONDS = 0.05;

    private final Vec3 up;
    private final double eyeHeight;
    private final Walker body;
    /** How far the eye is above where it will come to rest. */
    private double lag;

    Footing(Exhibit exhibit, Vec3 eye, double eyeHeight) {
        up = exhibit.up();
        this.eyeHeight = eyeHeight;
        body = new Walker(SceneQuery.of(exhibit.scene()), eye.minus(up.times(eyeHeight)), eyeHeight / EYE_PER_BODY)
                .setUp(up)
                .setGround(levelsOf(exhibit).getMin());
    }

    /** Guesses how high a person's eye is in the models' unit. */
    static double usualEyeHeight(Exhibit exhibit) {
        double meter = 1 / exhibit.scene().metersPerUnit().orElse(1);
        DoubleSummaryStatistics levels = levelsOf(exhibit);
        double tall = levels.getMax() - levels.getMin();
        return tall >= LOWEST_METERS * meter && tall <= HIGHEST_METERS * meter
                ? EYE_IN_METERS * meter
                : Math.max(tall / 4, exhibit.framing().radius() / 50);
    }

    static DoubleSummaryStatistics levelsOf(Exhibit exhibit) {
        return exhibit.framing().bounds().corners().stream()
                .mapToDouble(exhibit.up()::dot)
                .summaryStatistics();
    }

    /** Moves the eye towards a point, and returns where it gets to. */
    Vec3 walkTo(Vec3 wanted, double seconds) {
        Vec3 before = body.position();
        boolean stood = body.isStanding();
        body.walk(wanted.minus(before), seconds);
        double risen = body.position().minus(before).dot(up);
        lag = (lag - (stood || risen > 0 ? risen : 0)) * Math.pow(0.5, seconds / KNEE_SECONDS);
        lag = Math.abs(lag) < 1e-3 * eyeHeight ? 0 : lag;
        return body.position().plus(up.times(eyeHeight + lag));
    }

    void jump() {
        body.jump(eyeHeight / 2);
    }

    boolean isMoving() {
        return !body.isStanding() || lag != 0;
    }
}
