package dev.mirante.cli.flags;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.UpAxis;
import dev.mirante.camera.View;
import dev.mirante.capture.Calibration;
import dev.mirante.core.Mirante;
import dev.mirante.core.format.FileException;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.viewing.CameraPlugin;
import dev.mirante.core.viewing.Fit;
import dev.mirante.core.viewing.ProjectionPlugin;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.projection.Viewport;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The flags that say where a picture is taken from. The size and the up axis are settled by {@link #check}. */
public final class ViewFlags {
    enum Up {
        Y,
        Z,
        AUTO
    }

    public Viewport size = Viewport.of(1280, 720);
    public UpAxis up = UpAxis.Y;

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

    @Option(
            names = "--calibration",
            paramLabel = "FILE",
            description = "The lens and size of an OpenCV or ROS calibration.")
    @Nullable
    public Path calibrationFile;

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

    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    private Fit defaultFit = Fit.BOX;
    private boolean hasSize;
    private boolean upOfFormat;
    private @Nullable Calibration calibration;

    @Option(names = "--size", paramLabel = "WxH", description = "The picture's size. Default: 1280x720.")
    void setSize(Viewport given) {
        size = given;
        hasSize = true;
    }

    @Option(
            names = "--up",
            paramLabel = "AXIS",
            description = "y (default), z, or auto for the format's own: orients named views and lights.")
    void setUp(Up given) {
        up = given == Up.Z ? UpAxis.Z : UpAxis.Y;
        upOfFormat = given == Up.AUTO;
    }

    /** Returns whether {@code --size} was given. */
    public boolean hasSize() {
        return hasSize;
    }

    /** Sets the size that holds unless {@code --size} or a calibration gives one, as a background picture does. */
    public void setDefaultSize(Viewport defaultSize) {
        if (!hasSize) {
            size = calibrationFile == null
                    ? defaultSize
                    : calibration(calibrationFile).size().orElse(defaultSize);
        }
    }

    /** Sets the fit that holds unless {@code --fit} was given, as a look does. */
    public void setDefaultFit(Fit defaultFit) {
        this.defaultFit = defaultFit;
    }

    /** Returns what the flags ask for. */
    public ViewRequest request() {
        setDefaultSize(size);
        ViewRequest request = ViewRequest.of(size)
                .withUp(up)
                .withFit(fit != null ? fit : defaultFit)
                .withMargin(margin);
        request = namedView == null ? request : request.withNamedView(namedView);
        request = camera == null ? request : request.withCamera(Spec.parse(camera));
        request = projection == null ? request : request.withProjection(Spec.parse(projection));
        return calibrationFile == null ? request : calibration(calibrationFile).applyTo(request);
    }

    /** Returns the request for cameras that come from elsewhere, without any that a calibration brings. */
    public ViewRequest lensRequest() {
        ViewRequest all = request();
        ViewRequest bare = ViewRequest.of(size).withUp(up).withFit(all.fit()).withMargin(margin);
        return all.projection().map(bare::withProjection).orElse(bare);
    }

    /** Returns the view that the flags ask for, with what they leave out fitted to a scene. */
    public View view(Mirante engine, Scene scene) {
        return engine.view(request(), scene);
    }

    /** Refuses what would be wrong for any scene, before time is spent on reading one. */
    public void check(Session session) {
        ViewRequest request = request();
        session.options().limits().checkPicture(size.width(), size.height());
        request.camera()
                .filter(spec -> !spec.name().startsWith("file:"))
                .ifPresent(spec -> session.check(CameraPlugin.class, spec));
        request.projection().ifPresent(spec -> session.check(ProjectionPlugin.class, spec));
        if (command != null && !command.positionalParameters().isEmpty()) {
            Object models = command.positionalParameters().get(0).getValue();
            if ((models instanceof List<?> list && !list.isEmpty() ? list.get(0) : models) instanceof Path first) {
                orientFor(first, session);
            }
        }
    }

    /** Returns a warning if a tight fit was asked for, and a view's lens allows none. */
    public Optional<String> unmetFit(View view) {
        return fit == Fit.TIGHT && !view.isPlanar()
                ? Optional.of("--fit tight needs a planar projection, so the scene's box is fitted")
                : Optional.empty();
    }

    /** With {@code --up auto}, takes the up axis of a model's format. */
    public void orientFor(Path model, Session session) {
        try {
            if (upOfFormat && Files.isRegularFile(model)) {
                up = session.formats().modelFormat(model).up();
            }
        } catch (FileException bad) {
            // It is reported when the model is loaded.
        }
    }

    private Calibration calibration(Path file) {
        if (calibration == null) {
            calibration = Calibration.read(file);
        }
        return calibration;
    }
}
