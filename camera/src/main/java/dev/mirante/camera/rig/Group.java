package dev.mirante.camera.rig;

import dev.mirante.math.Vec3;
import dev.mirante.projection.internal.Require;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Several targets for a {@link GroupRig}, each a sphere with a weight. The heavier a member, the nearer to the middle of
 * the picture it is. One of weight 1 or more is shown whole. Below 1 a member counts as smaller and as nearer to the
 * centre, so that a weight that runs from 0 to 1 brings it in with no jump.
 *
 * <pre>{@code
 * Supplier<Vec3> boss = () -> bossPosition;
 * Group fighters = new Group().set(hero::position, 1, 2).set(boss, 3, 0);
 * fighters.set(boss, 3, Math.min(1, secondsSinceItWoke));
 * }</pre>
 */
public final class Group {
    private record Member(double radius, double weight) {}

    private final Map<Supplier<Vec3>, Member> members = new LinkedHashMap<>();

    /** Creates an empty group. */
    public Group() {}

    /**
     * Adds a member, or changes the one with this very supplier, and returns this group.
     *
     * @param position its centre, asked for in each frame
     */
    public Group set(Supplier<Vec3> position, double radius, double weight) {
        Require.that(weight >= 0 && Double.isFinite(weight), "weight", weight, "be finite and not negative");
        members.put(position, new Member(Require.positive("radius", radius), weight));
        return this;
    }

    /** Takes away the member with this very supplier, if there is one, and returns this group. */
    public Group remove(Supplier<Vec3> position) {
        members.remove(position);
        return this;
    }

    /** Returns the weighted mean of the members' places, unless none has any weight. */
    public Optional<Vec3> findCenter() {
        return Optional.of(present()).filter(balls -> !balls.isEmpty()).map(Ball::centerOf);
    }

    /** Returns the spheres to show. A light one, drawn towards the centre, weighs more, so that the centre stays. */
    List<Ball> balls() {
        List<Ball> present = present();
        Vec3 center = Ball.centerOf(present);
        double full = Math.min(1, present.stream().mapToDouble(Ball::weight).max().orElse(1));
        return present.stream()
                .map(ball -> {
                    double share = Math.min(1, ball.weight() / full);
                    return new Ball(center.lerp(ball.center(), share), ball.radius() * share, ball.weight() / share);
                })
                .toList();
    }

    private List<Ball> present() {
        return members.entrySet().stream()
                .filter(entry -> entry.getValue().weight() > 0)
                .map(entry -> new Ball(
                        Require.finite("a member's position", entry.getKey().get()),
                        entry.getValue().radius(),
                        entry.getValue().weight()))
                .toList();
    }
}
