package dev.mirante.camera.rig;

import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.OptionalDouble;

/**
 * Keeps the line from a target to its eye clear, with no jump. Damping alone cannot: an arm that takes its time to
 * shorten looks through the pillar meanwhile. So there are three measures, each for what the one before has missed.
 *
 * <ol>
 *   <li>The arm is swept where it is about to be, and starts to shorten in good time.
 *   <li>If something still cuts the line, the arm bends round it until it is short enough.
 *   <li>If there is no way round, it is cut short at once.
 * </ol>
 */
final class Avoidance {
    private static final double FORESIGHT_SECONDS = 0.6;
    private static final int FORESIGHT_SWEEPS = 6;
    /** A flick of the mouse does not go on: no more than this turn is foreseen, in radians. */
    private static final double MOST_FORESEEN_TURN = 1;
    /** Smooths the speeds from which the future is guessed. */
    private static final Lag GUESS = new Lag(0.03);
    /** A wall may push the eye in by this many arm's lengths a second before the arm bends instead. */
    private static final double FASTEST_PUSH = 2;
    /** A goal further in than this share of the arm pulls no harder, or the first step would be a lurch. */
    private static final double GREATEST_PULL = 0.4;
    /** How far beyond the old line's way round an obstacle a clear one is looked for. */
    private static final double[] BENDS = {1, 1.5, 2.5};

    private static final int BISECTIONS = 7;
    /** A target close to a wall leaves no room for the whole sphere, which is then halved up to this often. */
    private static final int HALVINGS = 3;

    private static final double AT_REST = 1e-5;

    private final Hold hold = new Hold();
    private Obstacles obstacles = ray -> OptionalDouble.empty();
    private boolean hasObstacles;
    private double radius = 0.3;
    private Lag inward = new Lag(0.07);
    private Lag outward = new Lag(0.3);
    private double holdSeconds = 0.4;

    private Boom boom = new Boom(Vec3.ZERO, Vec3.Z, Vec3.Y);
    private Vec3 velocity = Vec3.ZERO;
    private double turnRate;
    private double share = 1;
    private double goal = 1;
    private Vec2 bend = Vec2.ZERO;

    void setObstacles(Obstacles obstacles) {
        this.obstacles = obstacles;
        hasObstacles = true;
    }

    void setRadius(double radius) {
        this.radius = radius;
    }

    void setTiming(Lag inward, double holdSeconds, Lag outward) {
        this.inward = inward;
        this.holdSeconds = holdSeconds;
        this.outward = outward;
    }

    /** Returns the share of the arm that is out. */
    double share() {
        return share;
    }

    /** Returns the swing by which the arm is bent round an obstacle. */
    Vec2 bend() {
        return bend;
    }

    boolean isMoving() {
        return share != goal || bend.length() > 0 || (goal < 1 && velocity.length() + Math.abs(turnRate) > 0);
    }

    /** Forgets the past, and takes the length that there is room for. */
    void reset(Boom now, double eyeRadius) {
        boom = now;
        velocity = Vec3.ZERO;
        turnRate = 0;
        bend = Vec2.ZERO;
        hold.clear();
        goal = Math.min(
                room(now.target(), now.arm(), Math.max(radius, eyeRadius)), room(now.target(), now.arm(), eyeRadius));
        share = goal;
    }

    /** Follows the boom to its next place. A sphere of the eye's radius stays clear all along the arm. */
    void step(Boom now, double eyeRadius, double seconds) {
        if (!hasObstacles) {
            boom = now;
            return;
        }
        guessSpeeds(now, seconds);
        Vec2 unbent = bend.length() < AT_REST ? Vec2.ZERO : bend.times(1 - inward.closed(seconds));
        double clear = room(now.target(), now.swung(unbent), eyeRadius);
        goal = Math.min(clear, foreseenRoom(now, Math.max(radius, eyeRadius)));
        double gap = hold.least(goal, seconds, holdSeconds) - share;
        double felt = inward.halfLife() == 0 ? gap : Math.max(gap, -GREATEST_PULL);
        double eased = share + felt * (gap < 0 ? inward : outward).closed(seconds);
        double wanted = Math.abs(eased - goal) < AT_REST ? goal : eased;
        double enough = Math.min(wanted, share - FASTEST_PUSH * seconds);
        bend = clear >= enough ? unbent : bendRound(now, unbent, clear, enough, eyeRadius);
        share = Math.min(wanted, bend.equals(unbent) ? clear : room(now.target(), now.swung(bend), eyeRadius));
        boom = now;
    }

    private void guessSpeeds(Boom now, double seconds) {
        if (seconds > 0) {
            double weight = GUESS.closed(seconds);
            velocity = velocity.lerp(now.target().minus(boom.target()).times(1 / seconds), weight);
            turnRate += weight * (Turns.angleAbout(now.up(), boom.arm(), now.arm()) / seconds - turnRate);
        }
        if (velocity.length() <= AT_REST * now.arm().length() && Math.abs(turnRate) <= AT_REST) {
            velocity = Vec3.ZERO;
            turnRate = 0;
        }
    }

    /** Returns the longest arm from which, shortening steadily, each of the coming obstacles is passed. */
    private double foreseenRoom(Boom now, double sphere) {
        double least = room(now.target(), now.arm(), sphere);
        if (velocity.length() == 0 && turnRate == 0) {
            return least;
        }
        Vec3 way = velocity.times(FORESIGHT_SECONDS);
        double walkable = room(now.target(), way, sphere);
        double turn = Math.max(-MOST_FORESEEN_TURN, Math.min(MOST_FORESEEN_TURN, turnRate * FORESIGHT_SECONDS));
        for (int i = 1; i <= FORESIGHT_SWEEPS; i++) {
            double ahead = (double) i / FORESIGHT_SWEEPS;
            Vec3 target = now.target().plus(way.times(Math.min(ahead, 0.9 * walkable)));
            double room = room(target, now.swung(new Vec2(turn * ahead, 0)), sphere);
            // The damped arm trails its goal, which is therefore set one sweep early.
            least = Math.min(least, room + (1 - room) * (i - 1) / FORESIGHT_SWEEPS);
        }
        return least;
    }

    /** The last line was clear, so a line that crosses it beside the obstacle most likely is too. */
    private Vec2 bendRound(Boom now, Vec2 blocked, double clear, double enough, double eyeRadius) {
        double toObstacle = Math.min(share, clear + eyeRadius / now.arm().length());
        Vec2 crossing = now.swingTo(boom.target().plus(boom.swung(bend).times(toObstacle)));
        Vec2 best = blocked;
        double bestRoom = clear;
        for (double factor : BENDS) {
            Vec2 tried = blocked.lerp(crossing, factor);
            double room = room(now.target(), now.swung(tried), eyeRadius);
            if (room > bestRoom) {
                best = tried;
                bestRoom = room;
            }
            if (room >= enough) {
                break;
            }
        }
        double reachable = Math.min(enough, bestRoom);
        Vec2 tooLittle = blocked;
        for (int i = 0; i < BISECTIONS && bestRoom > clear; i++) {
            Vec2 middle = tooLittle.lerp(best, 0.5);
            if (room(now.target(), now.swung(middle), eyeRadius) >= reachable) {
                best = middle;
            } else {
                tooLittle = middle;
            }
        }
        return best;
    }

    /** Returns the share of a way along which a sphere is free. */
    private double room(Vec3 from, Vec3 way, double sphere) {
        double length = way.length();
        if (length == 0 || !hasObstacles) {
            return 1;
        }
        Ray ray = new Ray(from, way);
        double free = 0;
        for (int i = 0; i <= HALVINGS && free == 0; i++) {
            free = obstacles.sweep(ray, sphere / (1 << i), length).orElse(length);
        }
        return Math.min(1, free / length);
    }
}
