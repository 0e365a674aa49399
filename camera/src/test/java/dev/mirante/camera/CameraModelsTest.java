package dev.mirante.camera;

import static dev.mirante.camera.Geometry.assertClose;
import static dev.mirante.camera.Geometry.assertRefused;
import static dev.mirante.camera.Geometry.pixel;
import static dev.mirante.camera.Geometry.randomPoint;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.math.Angle;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CameraModelsTest {
    @Test
    void lookingAlongUpKeepsXToTheRight() {
        assertThat(LookAt.of(Vec3.Y, Vec3.ZERO).pose()).isEqualTo(new Pose(Vec3.Y, Vec3.X, Vec3.Z.negated(), Vec3.Y));
        assertThat(LookAt.of(Vec3.ZERO, Vec3.Y).pose().up()).isEqualTo(Vec3.Z);
        assertThat(new LookAt(Vec3.Z, Vec3.ZERO, Vec3.Z).pose()).isEqualTo(Pose.IDENTITY.withPosition(Vec3.Z));
    }

    @Test
    void lookingAlmostAlongAnyUpGivesAnOrthonormalFrame() {
        Random random = new Random(3);
        for (int i = 0; i < 400; i++) {
            Vec3 up = randomPoint(random, 1);
            Vec3 normal = up.times(i % 2 == 0 ? 3 : -3).plus(randomPoint(random, Math.pow(10, -(i / 20))));

            Pose pose = Pose.of(Vec3.ZERO, normal, up);

            assertClose(pose.back(), normal.normalized(), 1e-15);
            assertClose(pose.right().cross(pose.up()), pose.back(), 2e-15);
            assertThat(pose.up().dot(pose.back())).isCloseTo(0, within(1e-15));
        }
    }

    @Test
    void anotherUpTurnsTheFormulasByTheShortestRotation() {
        Random random = new Random(4);
        Orbit orbit = new Orbit(Vec3.ZERO, 2, Angle.degrees(70), Angle.degrees(-20), Vec3.Y);
        Fps fps = new Fps(Vec3.ZERO, 2, Angle.degrees(70), Angle.degrees(-20), Vec3.Y);
        for (int i = 0; i < 50; i++) {
            Vec3 up = randomPoint(random, 5);
            Quaternion turn = Quaternion.between(Vec3.Y, up);

            assertClose(
                    orbit.withUp(up).pose().position(), turn.rotate(orbit.pose().position()), 1e-13);
            assertClose(fps.withUp(up).pose().position(), turn.rotate(fps.pose().position()), 1e-13);
            assertClose(fps.withUp(up).pose().forward(), turn.rotate(fps.pose().forward()), 1e-13);
        }
        assertThat(Fps.at(Vec3.ZERO, 1).withUp(Vec3.Z).pose().forward()).isEqualTo(Vec3.Y);
    }

    @Test
    void aFollowCameraOverheadHasForwardUpInThePicture() {
        Pose pose = Follow.behind(Vec3.ZERO, Vec3.X).withDistances(0, 5, 0).pose();

        assertThat(pose.up()).isEqualTo(Vec3.X);
        assertThat(pose.position()).isEqualTo(new Vec3(0, 5, 0));
    }

    @Test
    void theGimbalsWorkedExampleHolds() {
        PanTilt camera = PanTilt.at(Vec3.Z)
                .withAngles(Angle.degrees(135), Angle.degrees(135))
                .withOffset(new Vec3(0.03, 0.02, 0.02));
        View view = View.of(camera, Viewport.of(360, 240));
        Vec3 point = new Vec3(1, 1, 0.2);

        Vec2 onSensor = pixel(view, point).minus(new Vec2(180, 120)).times(1e-4);

        assertClose(onSensor, new Vec2(0.000695, -0.009599), 1e-6);
        assertThat(view.distanceTo(point)).isCloseTo(1.510685, within(1e-6));
    }

    @Test
    void aimingAGimbalCentersThePointWhateverTheOffset() {
        Random random = new Random(5);
        for (int i = 0; i < 300; i++) {
            PanTilt camera = PanTilt.at(randomPoint(random, 5)).withOffset(randomPoint(random, 0.05));
            Vec3 point = randomPoint(random, 20);

            PanTilt aimed = camera.aimedAt(point);

            assertClose(pixel(View.of(aimed, Viewport.of(640, 480)), point), new Vec2(320, 240), 1e-9);
        }
    }

    @Test
    void aGimbalKeepsItsPanToLookStraightDownUnlessItsOffsetForbidsThat() {
        PanTilt camera = PanTilt.at(Vec3.Z).withAngles(Angle.degrees(33), Angle.degrees(90));

        assertThat(camera.aimedAt(Vec3.ZERO)).isEqualTo(camera.withAngles(Angle.degrees(33), Angle.degrees(180)));
        assertRefused(() -> camera.withOffset(new Vec3(0.1, 0, 0)).aimedAt(Vec3.ZERO), "no pan and tilt");
    }

    @Test
    void aThinLensObeysItsEquation() {
        ThinLens lens = new ThinLens(50);

        assertThat(lens.imageDistance(150)).isCloseTo(75, within(1e-12));
        assertThat(lens.objectDistance(75)).isCloseTo(150, within(1e-12));
        assertThat(lens.objectDistance(50)).isInfinite();
        assertThat(lens.magnification(100)).isEqualTo(1);
        assertThat(lens.fieldOfView(100).inDegrees()).isCloseTo(90, within(1e-12));
        assertThat(lens.fieldOfView(200, 100).inDegrees()).isCloseTo(90, within(1e-12));
        assertThat(lens.sensorSize(Angle.degrees(90))).isCloseTo(100, within(1e-12));
        assertThat(ThinLens.ofFieldOfView(Angle.degrees(90), 36).focalLength()).isCloseTo(18, within(1e-12));
        assertThat(ThinLens.focusing(150, 75).focalLength()).isCloseTo(50, within(1e-12));
        assertRefused(() -> lens.imageDistance(40), "objectDistance (40.0)");
    }

    @Test
    void badParametersAreNamed() {
        assertRefused(() -> LookAt.of(Vec3.X, Vec3.X), "eye (1.0, 0.0, 0.0) and target");
        assertRefused(() -> new LookAt(Vec3.X, Vec3.Y, Vec3.ZERO), "up");
        assertRefused(() -> LookAt.of(new Vec3(Double.NaN, 0, 0), Vec3.X), "eye");
        assertRefused(() -> Orbit.about(Vec3.X, 0), "distance (0.0)");
        assertRefused(() -> Follow.behind(Vec3.X, Vec3.ZERO), "forward");
        assertRefused(() -> Follow.behind(Vec3.X, Vec3.Z).withDistances(1, 0, -1), "hdist (1.0)");
        assertRefused(() -> new Pose(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z.negated()), "right-handed");
    }
}
