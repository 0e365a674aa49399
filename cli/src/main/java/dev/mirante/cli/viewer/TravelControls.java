package dev.mirante.cli.viewer;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.camera.rig.FirstPersonRig;
import dev.mirante.camera.rig.FlyRig;
import dev.mirante.camera.rig.Steering;
import dev.mirante.cli.flags.Exhibit;
import dev.mirante.core.window.Button;
import dev.mirante.core.window.Input;
import dev.mirante.core.window.Key;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** W, A, S, D, Q and E move the eye, in flight or on foot; the pointer and the arrows turn it; the wheel sets the speed. */
final class TravelControls implements Controls {
    /** These go by position, and while they move the eye they give no command, whatever the layout has there. */
    static final Set<Key> KEYS = Set.of(Key.W, Key.A, Key.S, Key.D, Key.Q, Key.E);

    private static final double HALF_LIFE = 0.04;
    private static final double EYE_HEIGHTS_PER_SECOND = 2;
    private static final double SPRINT = 4;
    private static final double MOST_NOTCHES = 40;
    private static final Angle TURN_RATE = Angle.degrees(70);
    private static final Angle TURN_PER_HEIGHT = Angle.degrees(90);

    /** Null in flight. */
    private final @Nullable Footing footing;

    private final Vec3 up;
    private final double usualSpeed;
    private final FlyRig flier;
    private final FirstPersonRig walker;
    private View lens;
    private double distance;
    private double notches;
    private boolean steered;

    private TravelControls(View start, Vec3 target, Vec3 up, double usualSpeed, @Nullable Footing footing) {
        this.footing = footing;
        this.up = up;
        this.usualSpeed = usualSpeed;
        lens = start;
        distance = start.pose().position().distanceTo(target);
        walker = FirstPersonRig.at(start.pose(), usualSpeed, up).setHalfLife(HALF_LIFE);
        flier = FlyRig.level(walker.camera().pose(), usualSpeed, up).setHalfLife(HALF_LIFE);
    }

    static Controls flying(View start, Vec3 target, Exhibit exhibit) {
        return new TravelControls(start, target, exhibit.up(), exhibit.framing().radius() / 2, null);
    }

    static Controls walking(View start, Vec3 target, Exhibit exhibit, double eyeHeight) {
        Footing footing = new Footing(exhibit, start.pose().position(), eyeHeight);
        return new TravelControls(start, target, exhibit.up(), EYE_HEIGHTS_PER_SECOND * eyeHeight, footing);
    }

    @Override
    public boolean update(Input input, boolean hasPointer) {
        Vec3 move = input.isDown(Key.CONTROL)
                ? Vec3.ZERO
                : new Vec3(input.axis(Key.A, Key.D), input.axis(Key.Q, Key.E), input.axis(Key.S, Key.W));
        Vec2 turn = new Vec2(input.axis(Key.RIGHT, Key.LEFT), input.axis(Key.DOWN, Key.UP));
        Vec2 motion = input.capturedMotion().plus(hasPointer ? input.drag(Button.LEFT) : Vec2.ZERO);
        notches = Math.max(-MOST_NOTCHES, Math.min(MOST_NOTCHES, notches + (hasPointer ? input.wheel() : 0)));
        steered = move.length() + turn.length() > 0;

        Angle perPixel = TURN_PER_HEIGHT.times(-1.0 / lens.viewport().height());
        look(perPixel.times(motion.x()), perPixel.times(motion.y()));
        double speed = usualSpeed * Math.pow(NOTCH, notches) * (input.isDown(Key.SHIFT) ? SPRINT : 1);
        Steering steering = Steering.NONE
                .withMove(move.x(), move.y(), move.z())
                .withTurn(TURN_RATE.times(turn.x()), TURN_RATE.times(turn.y()));
        if (footing == null) {
            flier.setSpeed(speed).update(steering, input.seconds());
        } else {
            if (input.wasPressed(Key.E)) {
                footing.jump();
            }
            walker.setSpeed(speed).update(steering.withMove(move.x(), 0, move.z()), input.seconds());
            walker.setPosition(footing.walkTo(walker.camera().position(), input.seconds()));
        }
        return steered || motion.length() > 0;
    }

    private void look(Angle yaw, Angle pitch) {
        if (footing == null) {
            flier.look(yaw, pitch);
        } else {
            walker.look(yaw, pitch);
        }
    }

    @Override
    public boolean isMoving() {
        return steered || flier.isMoving() || walker.isMoving() || (footing != null && footing.isMoving());
    }

    /** Turns to face the point, since moving the eye is the keys' business here. */
    @Override
    public void focusOn(Vec3 point) {
        Vec3 eye = pose().position();
        if (!point.equals(eye)) {
            var from = FirstPersonRig.at(pose(), usualSpeed, up).camera();
            var to = FirstPersonRig.at(new LookAt(eye, point, up).pose(), usualSpeed, up)
                    .camera();
            look(to.yaw().minus(from.yaw()), to.pitch().minus(from.pitch()));
            distance = eye.distanceTo(point);
        }
    }

    @Override
    public void setViewport(Viewport viewport) {
        lens = lens.withViewport(viewport);
    }

    @Override
    public Vec3 target() {
        return pose().toWorld(Vec3.Z.times(-distance));
    }

    @Override
    public View view() {
        return lens.withCamera(new LookAt(pose().position(), target(), pose().up()));
    }

    private Pose pose() {
        return footing == null ? flier.camera() : walker.camera().pose();
    }
}
