package dev.mirante.examples;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.Mirante;
import dev.mirante.core.scene.Scene;
import dev.mirante.projection.Viewport;
import java.nio.file.Path;

/** The shortest program: a model's isometric view, saved as a picture. */
public final class FirstPicture {
    private FirstPicture() {}

    /** Takes the model's file and the picture's. */
    public static void main(String[] arguments) {
        if (arguments.length != 2) {
            System.err.println("usage: examples/run first MODEL PICTURE");
            System.exit(2);
        }
        try (Mirante engine = Mirante.create()) {
            Scene scene = engine.load(Path.of(arguments[0]));
            View view = NamedView.ISOMETRIC.fit(scene.bounds(), Viewport.of(1280, 720));
            engine.save(engine.render(scene, view), Path.of(arguments[1]));
        }
    }
}
