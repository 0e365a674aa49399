package dev.mirante.capture;

import dev.mirante.camera.Camera;
import dev.mirante.camera.UpAxis;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Plugin;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Vec3;
import java.util.List;

/** A way of placing many cameras about a scene, which is chosen by name, as in {@code --poses "ring count=12"}. */
public interface PoseSampler extends Plugin {
    /** What a sampler knows of the scene and the lens. */
    interface Context {
        /** Returns the scene, which must not be changed. */
        Scene scene();

        /** Returns the world's up axis. */
        UpAxis up();

        /** Returns the centre of the scene's bounds. */
        Vec3 center();

        /** Returns a distance from which the whole scene is in the picture of any camera that aims at a target. */
        double distanceToFit(Vec3 target);
    }

    /**
     * Returns the cameras. The same arguments must always give the same ones, or a set could not be resumed or split.
     *
     * @throws IllegalArgumentException if the values make no cameras, with a message that names the parameter
     */
    List<Camera> sample(Arguments arguments, Context context);
}
