package dev.mirante.core.walk;

import dev.mirante.core.query.RayHit;
import dev.mirante.core.query.SceneQuery;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec3;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * An upright body that walks on a scene's floors, climbs its stairs, slides along its walls and falls off its edges.
 *
 * <pre>{@code
 * Walker walker = new Walker(SceneQuery.of(scene).without(hero), start, 1.8);
 * walker.walk(velocity.times(seconds), seconds);
 * }</pre>
 *
 * <p>Lengths are in the world's unit, and all follow from the body's height: it is 0.36 of that wide, steps over a quarter
 * of it, and falls as a person of 1.8 m does. It climbs slopes of up to about 60°. It serves one thread at a time.
 */
public final class Walker {
    // These are in heights of the body.
    private static final double RADIUS = 0.18;
    private static final double STEP = 0.25;
    /** The floor is felt for with a ball, which falls through no crack between boards. */
    private static final double FOOT = 0.04;
    /** Kept from a wall, so that sliding along it is not taken for running into it. */
    private static final double SKIN = 0.002;

    private static final double GRAVITY = 9.81 / 1.8;

    /** A wall, the corner after it, and one to spare. */
    private static final int MOST_SLIDES = 3;

    /** A longer move is cut into coarser strides. It still passes through no wall. */
    private static final int MOST_STRIDES = 64;

    private final SceneQuery level;
    private final double height;
    private Vec3 up = Vec3.Y;
    private double ground = Double.NEGATIVE_INFINITY;
    private Vec3 feet;
    private double upwardSpeed;
    private boolean standing;

    /** Creates a body of some height with its feet at a point. Leave its own model out of the query. */
    public Walker(SceneQuery level, Vec3 feet, double height) {
        if (!(height > 0 && Double.isFinite(height))) {
            throw new IllegalArgumentException("height (" + height + ") must be finite and positive");
        }
        this.level = level;
        this.feet = finite("position", feet);
        this.height = height;
    }

    /** Sets the world's up, which is Y at first, and returns this walker. */
    public Walker setUp(Vec3 newUp) {
        up = newUp.normalized();
        return this;
    }

    /** Sets the level, along up, of an endless floor below which it cannot fall, and returns this walker. */
    public Walker setGround(double newLevel) {
        if (Double.isNaN(newLevel) || newLevel == Double.POSITIVE_INFINITY) {
            throw new IllegalArgumentException("the ground cannot be at " + newLevel);
        }
        ground = newLevel;
        return this;
    }

    /** Puts the feet at a point, at rest and whatever is in the way, and returns this walker. */
    public Walker setPosition(Vec3 position) {
        feet = finite("position", position);
        upwardSpeed = 0;
        standing = false;
        return this;
    }

    /** Returns where the feet are. */
    public Vec3 position() {
        return feet;
    }

    /** Returns whether the last move ended on a floor. */
    public boolean isStanding() {
        return standing;
    }

    /** Leaves the floor fast enough to rise by some length. In the air it does nothing. */
    public void jump(double rise) {
        if (!(rise >= 0 && Double.isFinite(rise))) {
            throw new IllegalArgumentException("a jump's rise (" + rise + ") must be finite and not negative");
        }
        if (standing) {
            upwardSpeed = Math.sqrt(2 * GRAVITY * height * rise);
            standing = false;
        }
    }

    /** Goes as much of the level part of a way as the walls allow, while some seconds pass. */
    public void walk(Vec3 way, double seconds) {
        if (!(seconds >= 0 && Double.isFinite(seconds))) {
            throw new IllegalArgumentException("seconds (" + seconds + ") must be finite and not negative");
        }
        Vec3 whole = levelPart(finite("way", way));
        int strides = (int) Math.max(1, Math.min(MOST_STRIDES, Math.ceil(2 * whole.length() / (RADIUS * height))));
        for (int i = 0; i < strides; i++) {
            Vec3 before = feet;
            slide(whole.times(1.0 / strides));
            if (!settle(seconds / strides)) {
                feet = before;
            }
        }
    }

    private void slide(Vec3 stride) {
        Vec3 rest = stride;
        for (int i = 0; i < MOST_SLIDES && rest.dot(stride) > 1e-12 * height * height; i++) {
            Optional<RayHit> wall = firstWall(rest);
            if (wall.isEmpty()) {
                feet = feet.plus(rest);
                return;
            }
            Vec3 gone = rest.times(Math.max(0, wall.get().distance() - SKIN * height) / rest.length());
            feet = feet.plus(gone);
            Vec3 away = levelPart(wall.get().normal());
            if (away.length() < 1e-6) {
                return;
            }
            rest = rest.minus(gone);
            // A little more than square, so that rounding does not turn the slide back into the wall.
            rest = rest.minus(away.times((1 + 1e-6) * rest.dot(away) / away.dot(away)));
        }
    }

    /** Three balls stand for the body. The lowest clears a step. */
    private Optional<RayHit> firstWall(Vec3 way) {
        return DoubleStream.of(STEP + RADIUS, (STEP + 1) / 2, 1 - RADIUS)
                .mapToObj(share -> level.castSphere(new Ray(at(share), way), RADIUS * height, way.length()))
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(RayHit::distance));
    }

    /** Rises, falls or keeps to the floor. It returns false where the floor is too near the ceiling to stand on. */
    private boolean settle(double seconds) {
        double gravity = GRAVITY * height;
        double rise = standing ? 0 : (upwardSpeed - gravity * seconds / 2) * seconds;
        upwardSpeed = standing ? 0 : upwardSpeed - gravity * seconds;
        if (rise > 0 && headroom(rise) < rise) {
            rise = Math.max(0, headroom(rise) - SKIN * height);
            upwardSpeed = 0;
        }
        // Whoever stands follows the floor down a step, and does not skip down the stairs.
        double lowest = standing ? -STEP * height : rise;
        double floor = floorAbove(Math.min(0, lowest));
        if (floor < lowest) {
            standing = false;
        } else if (standing && floor > SKIN * height && headroom(floor) < floor) {
            return false;
        } else {
            rise = floor;
            standing = upwardSpeed <= 0;
        }
        feet = feet.plus(up.times(rise));
        return true;
    }

    /** Returns how far above the feet the floor is, if that is no lower than some limit, and else less than the limit. */
    private double floorAbove(double lowest) {
        double start = (STEP + RADIUS) * height;
        double floor = level.castSphere(
                        new Ray(at(STEP + RADIUS + FOOT), up.negated()), FOOT * height, start - lowest + SKIN * height)
                .map(hit -> start - hit.distance())
                .orElse(Double.NEGATIVE_INFINITY);
        return Math.max(floor, ground - feet.dot(up));
    }

    private double headroom(double wanted) {
        return level.castSphere(new Ray(at(1 - RADIUS), up), (RADIUS - FOOT) * height, wanted)
                .map(RayHit::distance)
                .orElse(wanted);
    }

    private Vec3 at(double share) {
        return feet.plus(up.times(share * height));
    }

    private Vec3 levelPart(Vec3 vector) {
        return vector.minus(up.times(vector.dot(up)));
    }

    private static Vec3 finite(String name, Vec3 vector) {
        if (!vector.isFinite()) {
            throw new IllegalArgumentException(name + " " + vector + " must be finite");
        }
        return vector;
    }
}
