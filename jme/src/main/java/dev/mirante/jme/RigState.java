package dev.mirante.jme;

import com.jme3.app.Application;
import com.jme3.app.state.BaseAppState;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import dev.mirante.camera.rig.Rig;

/**
 * Drives a camera from a rig or a director for as long as it is enabled. The rig is advanced after all of the frame's
 * updates, just before drawing, so the camera is never a frame behind the player. Turn off the fly camera.
 *
 * <pre>{@code
 * flyCam.setEnabled(false);
 * stateManager.attach(new RigState(director, cam));
 * }</pre>
 */
public final class RigState extends BaseAppState {
    private final Rig rig;
    private final JmeCamera camera;
    private double seconds;

    /** Creates the state, for the application's camera or for another viewport's. */
    public RigState(Rig rig, Camera camera) {
        this.rig = rig;
        this.camera = new JmeCamera(camera);
    }

    /** Returns the camera that is driven, for picking. */
    public JmeCamera camera() {
        return camera;
    }

    @Override
    public void update(float timePerFrame) {
        seconds += timePerFrame;
    }

    @Override
    public void render(RenderManager renderManager) {
        camera.set(rig.advance(seconds, camera.viewport()));
        seconds = 0;
    }

    @Override
    protected void initialize(Application application) {}

    @Override
    protected void cleanup(Application application) {}

    @Override
    protected void onEnable() {
        camera.set(rig.advance(0, camera.viewport()));
    }

    @Override
    protected void onDisable() {
        camera.release();
    }
}
