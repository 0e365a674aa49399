package dev.mirante.cli.flags;

import dev.mirante.camera.Framing;
import dev.mirante.camera.View;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.math.Vec3;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Models that a camera will move around: their scene, its bounds, measured once, and the view that was asked for. */
public final class Exhibit {
    private final List<Path> models;
    private final Scene scene;
    private final ViewRequest request;
    private final Plugins plugins;
    private final Framing framing;

    public Exhibit(List<Path> models, Scene scene, ViewRequest request, Plugins plugins) {
        this.models = List.copyOf(models);
        this.scene = scene;
        this.request = request;
        this.plugins = plugins;
        this.framing = Framing.of(scene.bounds());
    }

    /** Returns whether near or far was chosen, by the user or by a camera with a lens of its own, and so must stay. */
    public static boolean fixesDepth(ViewRequest request, View view) {
        return request.fixesDepthOf(view);
    }

    public List<Path> models() {
        return models;
    }

    public String title() {
        String names = models.stream()
                .map(model -> String.valueOf(model.getFileName()))
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? "Mirante" : names + " - Mirante";
    }

    public Scene scene() {
        return scene;
    }

    public ViewRequest request() {
        return request;
    }

    public Plugins plugins() {
        return plugins;
    }

    public Framing framing() {
        return framing;
    }

    public Vec3 up() {
        return request.up().vector();
    }

    public View resolve(ViewRequest wanted) {
        return wanted.resolve(scene, plugins);
    }

    /** Returns the point to turn a view about: its camera's own, or else one on its axis, as deep as the models. */
    public Vec3 targetOf(View view) {
        double ahead = -view.pose().toEye(framing.bounds().center()).z();
        Vec3 onAxis = view.pose().toWorld(Vec3.Z.times(-Math.max(ahead, framing.radius() / 4)));
        return view.camera()
                .pivot()
                .filter(pivot -> view.project(pivot).isPresent())
                .orElse(onAxis);
    }
}
