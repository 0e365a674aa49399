package dev.mirante.cli.flags;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.UpAxis;
import dev.mirante.camera.View;
import dev.mirante.core.Mirante;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.viewing.CameraPlugin;
import dev.mirante.core.viewing.Fit;
import dev.mirante.core.viewing.ProjectionPlugin;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.projection.Viewport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where a picture is taken from. */
public final class ViewFlags {
    @Option(names = "--size", paramLabel = "WxH", description = "The picture's size. Default: 1280x720.")
    public Viewport size = Viewport.of(1280, 720);

    @Option(
            names = "--view",
            paramLabel = "NAME",
            description = "A view fitted to the scene: front, back, left, right, top, bottom, isometric, dimetric,"
                    + " trimetric, game-isometric, cavalier, cabinet, military, one-point, two-point or three-point"
                    + " (default).")
    @Nullable
    public NamedView namedView;

    @Option(
            names = "--camera",
            paramLabel = "SPEC",
            description = "A camera, as in \"lookat eye=4,1,2 target=0,0,0\", or file:N for one of the model's own.")
    @Nullable
    public String camera;

    @Option(names = "--projection", paramLabel = "SPEC", description = "A projection, as in \"perspective fovy=50\".")
    @Nullable
    String projection;

    @Option(names = "--up", paramLabel = "AXIS", description = "y (default) or z: orients named views and lights.")
    public UpAxis up = UpAxis.Y;

    @Option(
            names = "--fit",
            paramLabel = "WHAT",
            description = "box (default), or tight: the vertices fill the picture.")
    @Nullable
    Fit fit;

    @Option(
            names = "--margin",
            paramLabel = "SHARE",
            description = "What a fit leaves free at each edge. Default: 0.05.")
    double margin = ViewRequest.DEFAULT_MARGIN;

    private Fit defaultFit = Fit.BOX;

    /** Sets the fit that holds unless {@code --fit} was given, as a look does. */
    public void setDefaultFit(Fit defaultFit) {
        this.defaultFit = defaultFit;
    }

    /** Returns what the flags ask for. */
    public ViewRequest request() {
        ViewRequest request = ViewRequest.of(size)
                .withUp(up)
                .withFit(fit != null ? fit : defaultFit)
                .withMargin(margin);
        request = namedView == null ? request : request.withNamedView(namedView);
        request = camera == null ? request : request.withCamera(Spec.parse(camera));
        return projection == null ? request : request.withProjection(Spec.parse(projection));
    }

    /** Returns the view that the flags ask for, with what they leave out fitted to a scene. */
    public View view(Mirante engine, Scene scene) {
        return engine.view(request(), scene);
    }

    /** Refuses what would be wrong for any scene, before time is spent on reading one. */
    public void check(Session session) {
        session.options().limits().checkPicture(size.width(), size.height());
        ViewRequest request = request();
        request.camera()
                .filter(spec -> !spec.name().startsWith("file:"))
                .ifPresent(spec -> session.check(CameraPlugin.class, spec));
        request.projection().ifPresent(spec -> session.check(ProjectionPlugin.class, spec));
    }
}
