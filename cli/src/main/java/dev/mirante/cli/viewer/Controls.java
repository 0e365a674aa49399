package dev.mirante.cli.viewer;

import dev.mirante.camera.View;
import dev.mirante.camera.rig.OrbitRig;
import dev.mirante.cli.flags.Exhibit;
import dev.mirante.core.window.Input;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;

/** Ties a window's pointer and keys to a rig. */
interface Controls {
    /** The ways of moving. */
    enum Mode {
        ORBIT,
        FREE_ORBIT,
        FLY,
        FIRST_PERSON;

        boolean orbits() {
            return this == ORBIT || this == FREE_ORBIT;
        }
    }

    /** What one notch of the wheel multiplies the zoom or the speed by. */
    double NOTCH = 1.2;

    /** Returns controls for a mode, in which a first person is of the usual height. */
    static Controls of(Mode mode, View start, Vec3 target, Exhibit exhibit) {
        return of(mode, start, target, exhibit, Footing.usualEyeHeight(exhibit));
    }

    static Controls of(Mode mode, View start, Vec3 target, Exhibit exhibit, double eyeHeight) {
        if (mode.orbits()) {
            OrbitRig rig = new OrbitRig(start, target, exhibit.up());
            return new OrbitControls(rig.setMode(mode == Mode.ORBIT ? OrbitRig.Mode.TURNTABLE : OrbitRig.Mode.FREE));
        }
        return mode == Mode.FLY
                ? TravelControls.flying(start, target, exhibit)
                : TravelControls.walking(start, target, exhibit, eyeHeight);
    }

    /** Lets some time pass, and returns whether the input moved the camera. */
    boolean update(Input input, boolean hasPointer);

    /** Returns whether another frame is needed. */
    boolean isMoving();

    /** Puts a point where the target is. */
    void focusOn(Vec3 point);

    void setViewport(Viewport viewport);

    Vec3 target();

    View view();
}
