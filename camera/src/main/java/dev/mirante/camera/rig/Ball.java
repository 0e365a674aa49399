package dev.mirante.camera.rig;

import dev.mirante.math.Vec3;
import java.util.List;

/** A member of a group, as it is now. */
record Ball(Vec3 center, double radius, double weight) {
    static Vec3 centerOf(List<Ball> balls) {
        double total = balls.stream().mapToDouble(Ball::weight).sum();
        Vec3 sum = Vec3.ZERO;
        for (Ball ball : balls) {
            sum = sum.plus(ball.center().times(ball.weight() / total));
        }
        return sum;
    }
}
