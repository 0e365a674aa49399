package dev.mirante.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.mirante.camera.Follow;
import dev.mirante.camera.Fps;
import dev.mirante.camera.LookAt;
import dev.mirante.camera.PanTilt;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.camera.director.Director;
import dev.mirante.camera.director.Transition;
import dev.mirante.camera.rig.CameraPath;
import dev.mirante.camera.rig.Composer;
import dev.mirante.camera.rig.Confiner;
import dev.mirante.camera.rig.FirstPersonRig;
import dev.mirante.camera.rig.FlyRig;
import dev.mirante.camera.rig.FollowRig;
import dev.mirante.camera.rig.Group;
import dev.mirante.camera.rig.GroupRig;
import dev.mirante.camera.rig.OrbitRig;
import dev.mirante.camera.rig.PanTiltRig;
import dev.mirante.camera.rig.PathRig;
import dev.mirante.camera.rig.Rig;
import dev.mirante.camera.rig.Shake;
import dev.mirante.camera.rig.Steering;
import dev.mirante.camera.rig.ThirdPersonRig;
import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Fisheye;
import dev.mirante.projection.Oblique;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class BuiltInRigsTest {
    private static final Projection LENS = Perspective.of(Angle.degrees(50), 0.1, 200);
    private static final Projection CABINET =
            Oblique.cabinet(Ortho.ofHeight(10, 0, 40)).withPlane(13);
    private static final Projection FISHEYE = new Fisheye(Angle.degrees(150), 0.1, 200);
    private static final Steering CIRCLING = Steering.NONE.withMove(0, 0, 1).withTurn(Angle.degrees(40), Angle.ZERO);

    private final Map<String, Function<Supplier<Vec3>, Rig>> rigs = new LinkedHashMap<>();

    @TestFactory
    Stream<DynamicTest> steeredRigsKeepTheContract() {
        rigs.put("orbit", target -> {
            OrbitRig rig = new OrbitRig(view(LENS), Vec3.ZERO, Vec3.Y).setHalfLife(0.3);
            rig.turn(Angle.degrees(100), Angle.degrees(20));
            return rig;
        });
        rigs.put("fly", target -> {
            FlyRig rig = FlyRig.free(Pose.IDENTITY, 3).setHalfLife(0.2);
            rig.steer(CIRCLING);
            return rig;
        });
        rigs.put("first person", target -> {
            FirstPersonRig rig = new FirstPersonRig(Fps.at(Vec3.ZERO, 1.7), 3);
            rig.steer(CIRCLING);
            return rig;
        });
        rigs.put("pan and tilt", target -> {
            PanTiltRig rig = new PanTiltRig(PanTilt.at(new Vec3(0, 4, 9))).setUp(Vec3.Y);
            rig.aimAt(new Vec3(5, 0, 0));
            return rig;
        });
        rigs.put("follow", BuiltInRigsTest::follow);
        return contracts();
    }

    @TestFactory
    Stream<DynamicTest> compositionKeepsTheContractUnderEveryKindOfProjection() {
        for (Projection lens : List.of(LENS, CABINET, FISHEYE)) {
            String under = " under " + lens.getClass().getSimpleName();
            rigs.put(
                    "third person" + under,
                    target -> new ThirdPersonRig(target, Vec3.X, 13)
                            .setProjection(lens)
                            .setShoulder(0.5, 0.2)
                            .setRecentering(() -> Vec3.Z, 0.5));
            rigs.put("moving" + under, target -> zoned(Composer.moving(Rig.of(view(lens)), target)));
            rigs.put("turning" + under, target -> zoned(Composer.turning(Rig.of(view(lens)), target)));
        }
        rigs.put("group by distance", target -> GroupRig.byDistance(Rig.of(view(FISHEYE)), pair(target)));
        rigs.put("group by lens", target -> GroupRig.byLens(Rig.of(view(LENS)), pair(target)));
        return contracts();
    }

    @TestFactory
    Stream<DynamicTest> pathsConfinersShakesAndBlendsKeepTheContract() {
        CameraPath loop = CameraPath.builder()
                .add(0, from(9, 0))
                .add(1, from(0, 8))
                .add(2.5, from(-9, 0))
                .add(3, from(0, -12))
                .buildLoop(3.7);
        Box floor = new Box(new Vec3(-9, 0, -20), new Vec3(9, 0, 12));
        rigs.put("by time", target -> PathRig.byTime(loop));
        rigs.put("at a speed", target -> PathRig.atSpeed(loop, 20));
        rigs.put("nearest", target -> PathRig.nearestTo(loop, () -> target.get().plus(Vec3.Z.times(6)), 8));
        rigs.put(
                "confined eye",
                target -> Confiner.eye(follow(target), new Box(new Vec3(-2, 0, -9), new Vec3(2, 9, 9))));
        rigs.put(
                "confined picture",
                target -> Confiner.picture(GroupRig.byDistance(Rig.of(view(CABINET)), pair(target)), floor.corners()));
        rigs.put("shake", target -> {
            Shake shake = new Shake(follow(target), 5).setNoise(0.02, 1.5);
            shake.impulse(0.05, 1.5);
            return shake;
        });
        rigs.put("blend", target -> {
            Director director =
                    new Director().setTransition(Transition.swing(3)).add(PathRig.byTime(loop), 0);
            director.advance(0, Take.VIEWPORT);
            return director.add(follow(target), 1);
        });
        return contracts();
    }

    @Test
    void theContractFindsTheUsualMistakes() {
        assertThat(failures(target -> {
                    Vec3[] eye = {Vec3.Z};
                    return (seconds, viewport) -> {
                        eye[0] = eye[0].lerp(target.get(), 0.1);
                        return View.of(Pose.IDENTITY.withPosition(eye[0]), LENS, viewport);
                    };
                }))
                .as("a lag for each frame, not for each second")
                .contains("stays put", "any frame times", "at rest", "teleport");
        assertThat(failures(target -> (seconds, viewport) ->
                        from(target.get().x() > 2 ? 9 : -9, 3).withViewport(viewport)))
                .as("a pop")
                .contains("no jump");
        assertThat(failures(target -> (seconds, viewport) -> view(LENS))).contains("viewport");
    }

    private static String failures(Function<Supplier<Vec3>, Rig> factory) {
        return RigContract.tests("it", factory)
                .filter(test -> catchThrowable(test.getExecutable()::execute) instanceof AssertionError)
                .map(DynamicTest::getDisplayName)
                .toList()
                .toString();
    }

    private Stream<DynamicTest> contracts() {
        return rigs.entrySet().stream().flatMap(rig -> RigContract.tests(rig.getKey(), rig.getValue()));
    }

    private static View view(Projection lens) {
        return View.of(LookAt.of(new Vec3(0, 5, 12), Vec3.ZERO), lens, Take.VIEWPORT);
    }

    private static View from(double x, double z) {
        return view(LENS).withCamera(LookAt.of(new Vec3(x, 3, z), Vec3.ZERO));
    }

    private static Rig zoned(Composer composer) {
        return composer.setPlace(0.4, 0.6)
                .setDeadZone(0.05, 0.05)
                .setSoftZone(0.2, 0.2)
                .setLookAhead(0.2);
    }

    private static Group pair(Supplier<Vec3> target) {
        Group pair = new Group();
        pair.add(target, 1, 2);
        pair.add(() -> target.get().plus(new Vec3(3 * Math.cos(target.get().x()), 1, 2)), 0.5, 1);
        return pair;
    }

    private static Rig follow(Supplier<Vec3> target) {
        FollowRig rig = new FollowRig(Follow.behind(target.get(), Vec3.X));
        return new Rig() {
            @Override
            public View advance(double seconds, Viewport viewport) {
                rig.follow(target.get(), Vec3.X);
                return rig.advance(seconds, viewport);
            }

            @Override
            public boolean isMoving() {
                return rig.isMoving();
            }

            @Override
            public void teleport() {
                rig.follow(target.get(), Vec3.X);
                rig.teleport();
            }
        };
    }
}
