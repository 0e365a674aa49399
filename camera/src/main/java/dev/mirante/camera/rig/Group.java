package dev.mirante.camera.rig;

import dev.mirante.math.Vec3;
import dev.mirante.projection.internal.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Several targets for a {@link GroupRig}, each a sphere with a weight. The heavier a member, the nearer to the middle
 * of the picture it is. One of weight 1 or more is shown whole. Below 1 a member counts as smaller and as nearer to the
 * centre, so that a weight that runs from 0 to 1 brings it in with no jump.
 *
 * <pre>{@code
 * Group fighters = new Group();
 * fighters.add(hero::position, 1, 2);
 * Group.Member newcomer = fighters.add(boss::position, 3, 0);
 * newcomer.setWeight(Math.min(1, secondsSinceItWoke));
 * }</pre>
 */
public final class Group {
    /** One of a group's targets. */
    public static final class Member {
        private final Supplier<Vec3> position;
        private final double radius;
        private double weight;

        private Member(Supplier<Vec3> position, double radius) {
            this.position = position;
            this.radius = Require.positive("radius", radius);
        }

        /** Sets the weight, and returns this member. With 0 it counts for nothing. */
        public Member setWeight(double weight) {
            this.weight = Require.that(
                    weight >= 0 && Double.isFinite(weight), "weight", weight, "be finite and not negative");
            return this;
        }
    }

    private final List<Member> members = new ArrayList<>();

    /** Creates an empty group. */
    public Group() {}

    /**
     * Adds a member, and returns it.
     *
     * @param position its centre, asked for in each frame
     */
    public Member add(Supplier<Vec3> position, double radius, double weight) {
        Member member = new Member(position, radius).setWeight(weight);
        members.add(member);
        return member;
    }

    /** Takes a member away, if it is here. */
    public void remove(Member member) {
        members.remove(member);
    }

    /** Returns the weighted mean of the members' places, unless none has any weight. */
    public Optional<Vec3> findCenter() {
        return Optional.of(present()).filter(balls -> !balls.isEmpty()).map(Ball::centerOf);
    }

    /** Returns the spheres to show. A light one, drawn towards the centre, weighs more, so that the centre stays. */
    List<Ball> balls() {
        List<Ball> present = present();
        Vec3 center = Ball.centerOf(present);
        double full =
                Math.min(1, present.stream().mapToDouble(Ball::weight).max().orElse(1));
        return present.stream()
                .map(ball -> {
                    double share = Math.min(1, ball.weight() / full);
                    return new Ball(center.lerp(ball.center(), share), ball.radius() * share, ball.weight() / share);
                })
                .toList();
    }

    private List<Ball> present() {
        return members.stream()
                .filter(member -> member.weight > 0)
                .map(member -> new Ball(
                        Require.finite("a member's position", member.position.get()), member.radius, member.weight))
                .toList();
    }
}
