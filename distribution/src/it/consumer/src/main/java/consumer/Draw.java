package consumer;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.Mirante;
import dev.mirante.core.render.Frame;
import dev.mirante.core.scene.Scene;
import dev.mirante.projection.Viewport;
import java.nio.file.Path;

/** Draws the model that the first argument names to the picture that the second names. */
public final class Draw {
    private Draw() {}

    public static void main(String[] arguments) {
        try (Mirante engine = Mirante.create()) {
            Scene scene = engine.load(Path.of(arguments[0]));
            View view = NamedView.ISOMETRIC.fit(scene.bounds(), Viewport.of(320, 240));
            Frame frame = engine.render(scene, view);
            if (frame.pixelAt(160, 120) == frame.pixelAt(0, 0)) {
                throw new AssertionError("the model is not in the middle of the picture");
            }
            engine.save(frame, Path.of(arguments[1]));
        }
    }
}
