package dev.mirante.cli.viewer;

import dev.mirante.camera.View;
import dev.mirante.camera.rig.OrbitRig;
import dev.mirante.core.window.Button;
import dev.mirante.core.window.Input;
import dev.mirante.core.window.Key;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;

/** Dragging turns and pans, the wheel zooms to the pointer, and the arrows turn. */
final class OrbitControls implements Controls {
    private static final double HALF_LIFE = 0.025;
    private static final double DEGREES_PER_SECOND = 90;
    /** More than any hand turns in one frame, and little enough to keep the factor finite. */
    private static final double MOST_NOTCHES = 100;

    private final OrbitRig rig;
    private boolean arrowHeld;

    OrbitControls(OrbitRig rig) {
        this.rig = rig.setHalfLife(HALF_LIFE);
    }

    @Override
    public boolean update(Input input, boolean hasPointer) {
        if (hasPointer) {
            followPointer(input);
        }
        Vec2 arrows = new Vec2(input.axis(Key.RIGHT, Key.LEFT), input.axis(Key.UP, Key.DOWN));
        arrowHeld = arrows.length() > 0;
        if (arrowHeld) {
            Angle step = Angle.degrees(DEGREES_PER_SECOND * input.seconds());
            rig.turn(step.times(arrows.x()), step.times(arrows.y()));
        }
        boolean moved = isMoving();
        rig.update(input.seconds());
        return moved;
    }

    private void followPointer(Input input) {
        Vec2 left = input.drag(Button.LEFT);
        boolean shift = input.isDown(Key.SHIFT);
        Vec2 slide = input.drag(Button.RIGHT).plus(input.drag(Button.MIDDLE)).plus(shift ? left : Vec2.ZERO);
        if (!shift && left.length() > 0) {
            rig.drag(left);
        }
        if (slide.length() > 0) {
            rig.pan(slide);
        }
        if (input.wheel() != 0) {
            rig.zoom(Math.pow(NOTCH, Math.max(-MOST_NOTCHES, Math.min(MOST_NOTCHES, input.wheel()))), input.pointer());
        }
    }

    @Override
    public boolean isMoving() {
        return arrowHeld || rig.isMoving();
    }

    @Override
    public void focusOn(Vec3 point) {
        rig.focusOn(point);
    }

    @Override
    public void setViewport(Viewport viewport) {
        rig.setViewport(viewport);
    }

    @Override
    public Vec3 target() {
        return rig.target();
    }

    @Override
    public View view() {
        return rig.view();
    }
}
