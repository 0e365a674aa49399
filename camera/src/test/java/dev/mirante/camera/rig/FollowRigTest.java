package dev.mirante.camera.rig;

import static dev.mirante.camera.rig.RigChecks.PANE;
import static dev.mirante.camera.rig.RigChecks.gap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.Follow;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Perspective;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FollowRigTest {
    private static final Vec3 NORTH = Vec3.Z.negated();
    private static final Perspective LENS = Perspective.of(Angle.degrees(70), 0.4, 100);

    @Test
    void trailsAWalkingTurningPlayerAlikeAtEveryRate() {
        Pose pose = RigChecks.sameAtEveryRate(rate -> {
            FollowRig rig = new FollowRig(Follow.behind(Vec3.ZERO, NORTH)).setHalfLife(0.25);
            for (int frame = 1; frame <= rate; frame++) {
                double time = (double) frame / rate;
                rig.update(Vec3.X.times(4 * time), heading(time), 1.0 / rate);
            }
            return rig.camera().pose();
        });
        // A first-order lag with time constant τ is τ(1 - exp(-t/τ)) seconds behind a ramp.
        double late = 1 - 0.25 / Math.log(2) * (1 - 1.0 / 16);
        assertThat(gap(
                        pose,
                        Follow.behind(Vec3.X.times(4 * late), heading(late)).pose()))
                .isLessThan(1e-9);
    }

    @Test
    void aTenSecondPauseDoesNotCarryItPastThePlayer() {
        FollowRig rig = new FollowRig(Follow.behind(Vec3.ZERO, NORTH));
        rig.update(Vec3.X, NORTH, 0.01);
        assertThat(rig.isMoving()).isTrue();
        rig.update(Vec3.X, NORTH, 10);
        assertThat(gap(rig.camera().pose(), Follow.behind(Vec3.X, NORTH).pose()))
                .isLessThan(1e-9);
        assertThat(rig.isMoving()).isFalse();
    }

    @Test
    void theNearPlaneStaysOutOfWallsAndTheirEdges() {
        Random random = new Random(3);
        int shortened = 0;
        for (int trial = 0; trial < 300; trial++) {
            Vec3 corner = new Vec3(random.nextDouble(-1.5, 1), -9, random.nextDouble(1.2, 6));
            Box wall = new Box(corner, corner.plus(new Vec3(random.nextDouble(0.1, 3), 20, 5)));
            Vec3 forward = heading(random.nextDouble(-0.6, 0.6));
            FollowRig rig = new FollowRig(Follow.behind(Vec3.ZERO, forward))
                    .setObstacles(ray -> ray.intersect(wall), LENS, PANE);
            rig.update(Vec3.ZERO, forward, 0.01);
            View view = View.of(rig.camera(), LENS, PANE);
            for (int i = 0; i < 21 * 21; i++) {
                int row = i / 21;
                Vec2 ndc = new Vec2(i % 21 / 10.0 - 1, row / 10.0 - 1);
                assertThat(wall.contains(view.unproject(PANE.toWindow(ndc), 0))).isFalse();
            }
            shortened += rig.extension() > 0 && rig.extension() < 1 ? 1 : 0;
        }
        assertThat(shortened).isGreaterThan(100);
    }

    @Test
    void theArmSnapsInAndEasesOut() {
        Box wall = new Box(new Vec3(-9, -9, 3), new Vec3(9, 9, 4));
        FollowRig rig =
                new FollowRig(Follow.behind(Vec3.ZERO, NORTH)).setHalfLife(0).setSpringHalfLife(0.5);
        rig.setObstacles(ray -> ray.intersect(wall), LENS, PANE).update(Vec3.ZERO, NORTH, 0.001);
        double pulledIn = rig.extension();
        assertThat(pulledIn).isBetween(0.47, 0.5);
        rig.update(NORTH.times(20), NORTH, 0.5);
        assertThat(rig.extension()).isCloseTo((1 + pulledIn) / 2, within(1e-9));
    }

    private static Vec3 heading(double radians) {
        return new Vec3(-Math.sin(radians), 0, -Math.cos(radians));
    }
}
