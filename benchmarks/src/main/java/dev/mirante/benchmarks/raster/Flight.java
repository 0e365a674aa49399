package dev.mirante.benchmarks.raster;

import dev.mirante.camera.Camera;
import dev.mirante.camera.View;
import dev.mirante.core.render.Cull;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Shading;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.function.Function;

/** A scene, the options that it is drawn with, and a camera that moves on every frame. */
public final class Flight {
    public static final Viewport FULL_HD = Viewport.of(1920, 1080);

    /** One sample, one directional light with ambient, and back faces culled. */
    static final RenderOptions OPTIONS = RenderOptions.DEFAULT
            .withSamples(1)
            .withLights(Light.HEADLIGHT)
            .withShading(Shading.PHONG)
            .withCull(Cull.BACK);

    /** Near the golden angle, so that any few frames in a row see the scene from all round. */
    private static final Angle STEP = Angle.degrees(137);

    private final Scene scene;
    private final RenderOptions options;
    private final Function<Angle, Camera> camera;
    private final Perspective lens;
    private List<Vec3> homes = List.of();
    private Angle step = STEP;
    private int frame;

    Flight(Scene scene, RenderOptions options, Function<Angle, Camera> camera) {
        this.scene = scene;
        this.options = options;
        this.camera = camera;
        double size = scene.bounds().size().length();
        lens = Perspective.of(Angle.degrees(45), size / 300, size * 3);
    }

    /** Makes the scene's top nodes bob up and down. */
    Flight moving() {
        homes = scene.roots().stream()
                .map(node -> node.transform().translation())
                .toList();
        return this;
    }

    /** Makes the camera move on by another angle of its round in each frame. */
    public Flight turningBy(Angle step) {
        this.step = step;
        return this;
    }

    /** Returns this flight from its start, with other options. */
    public Flight drawnWith(RenderOptions other) {
        return new Flight(scene, other, camera).turningBy(step);
    }

    public Scene scene() {
        return scene;
    }

    public RenderOptions options() {
        return options;
    }

    /** Moves whatever moves, and returns the next frame's view. */
    public View advance(Viewport viewport) {
        frame++;
        List<Node> nodes = scene.roots();
        for (int i = 0; i < homes.size(); i++) {
            Vec3 home = homes.get(i);
            nodes.get(i).setPosition(home.x(), home.y() + Math.abs(((frame + i) & 31) - 16) / 32.0, home.z());
        }
        return View.of(camera.apply(step.times(frame % 360)), lens, viewport);
    }
}
