package dev.mirante.examples.village;

import static dev.mirante.examples.village.Sculpture.v;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.Orbit;
import dev.mirante.camera.View;
import dev.mirante.camera.director.Director;
import dev.mirante.camera.director.Transition;
import dev.mirante.camera.rig.CameraPath;
import dev.mirante.camera.rig.Composer;
import dev.mirante.camera.rig.Obstacles;
import dev.mirante.camera.rig.PathRig;
import dev.mirante.camera.rig.Rig;
import dev.mirante.camera.rig.Shake;
import dev.mirante.camera.rig.ThirdPersonRig;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Viewport;

/** A director with three shots: behind the hero, isometric, and a flight over the village. A shake comes last. */
final class Cameras {
    private static final Perspective LENS = Perspective.of(Angle.degrees(50), 0.2, 400);
    /** A rig gives its views whatever size it is asked for. */
    private static final Viewport ANY_SIZE = Viewport.of(16, 9);

    private final ThirdPersonRig behind;
    private final Rig isometric;
    private final PathRig flight = PathRig.byTime(CameraPath.builder()
            .add(0, shot(v(-2, 17, -14), v(-15, 12, -34)))
            .add(3, shot(v(27, 14, -4), v(0, 3, -12)))
            .add(5.5, shot(v(12, 14, 28), v(0, 1, 0)))
            .add(7.5, shot(v(1.5, 5, 22), v(1, 1.5, 8)))
            .build());
    private final Director director = new Director().setTransition(Transition.straight(1));
    private final Shake shake = new Shake(director, 7);
    private Vec3 forward = v(0, 0, -1);

    Cameras(Hero hero, Obstacles solids) {
        behind = new ThirdPersonRig(() -> hero.above(1.6), forward, 5.5)
                .setProjection(LENS)
                .setPitch(Angle.degrees(-10))
                .setShoulder(0, 0.4)
                .setObstacles(solids);
        Orbit above = Orbit.about(hero.feet(), 15)
                .withAzimuth(NamedView.ISOMETRIC.azimuth())
                .withElevation(NamedView.ISOMETRIC.elevation());
        isometric = Composer.moving(Rig.of(View.of(above, Ortho.ofHeight(24, -50, 80), ANY_SIZE)), hero::feet)
                .setDeadZone(0.1, 0.1)
                .setLookAhead(0.4);
        director.add(behind, 1).add(isometric, 0).setTransitionTo(flight, Transition.CUT);
        // On the way to a parallel view the eye backs away without end, and the fog would close in.
        director.setTransitionTo(isometric, Transition.CUT).setTransitionFrom(isometric, Transition.CUT);
    }

    private static View shot(Vec3 eye, Vec3 target) {
        return View.of(LookAt.of(eye, target), LENS, ANY_SIZE);
    }

    void chooseIsometric(boolean chosen) {
        endFlight();
        director.setPriority(isometric, chosen ? 2 : 0);
    }

    void startFlight() {
        flight.restart();
        director.remove(flight).add(flight, 3);
    }

    void endFlight() {
        director.remove(flight);
    }

    boolean isFlying() {
        return director.live().filter(flight::equals).isPresent();
    }

    ThirdPersonRig behind() {
        return behind;
    }

    /** Jolts the picture by a share of its height. */
    void jolt(double strength) {
        shake.impulse(strength, 0.5);
    }

    /** Returns the level direction that is up on the screen, and so forward for the hero. */
    Vec3 forward() {
        return forward;
    }

    View advance(double seconds, Viewport viewport) {
        if (flight.hasEnded()) {
            endFlight();
        }
        View view = shake.advance(seconds, viewport);
        forward = director.live().filter(isometric::equals).isPresent()
                ? v(-1, 0, -1).normalized()
                : behind.heading();
        return view;
    }
}
