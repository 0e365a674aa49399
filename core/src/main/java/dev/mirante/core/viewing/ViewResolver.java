package dev.mirante.core.viewing;

import dev.mirante.camera.Camera;
import dev.mirante.camera.Framing;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.Orbit;
import dev.mirante.camera.View;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import dev.mirante.projection.CurvedProjection;
import dev.mirante.projection.Oblique;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.Projection;
import dev.mirante.projection.ViewWindow;
import java.util.List;

/**
 * Turns a request into a view. Where the camera stands depends on the projection, and the projection's size and depth
 * on the camera, so the projection is made anew for each camera that is tried.
 */
final class ViewResolver {
    private static final String FILE_CAMERA = "file:";

    /** The sine of the angle to the view axis above which projectors are taken to slant. */
    private static final double SLANT = 1e-9;

    private final ViewRequest request;
    private final Scene scene;
    private final Subject subject;
    private final Box bounds;
    private final Plugins plugins;

    ViewResolver(ViewRequest request, Scene scene, Subject subject, Plugins plugins) {
        this.request = request;
        this.scene = scene;
        this.subject = subject;
        this.bounds = subject.framing().bounds();
        this.plugins = plugins;
    }

    View resolve() {
        Orbit suggested = lookingAs(request.namedView().orElseGet(this::defaultDirection));
        Camera camera = request.camera()
                .map(spec -> camera(spec, suggested))
                .orElseGet(() -> new CameraFitting(request, subject, suggested, this::projectionFor).frame(suggested));
        return View.of(
                camera, projectionFor(new ProjectionFitting(subject, camera, request.viewport())), request.viewport());
    }

    /** The point of slanting projectors is a true front face, so they do not start from a corner. */
    private NamedView defaultDirection() {
        boolean slanting = request.projection()
                .map(spec -> projection(spec, fittingAt(lookingAs(NamedView.FRONT))))
                .filter(projection -> projection instanceof PlanarProjection planar && slants(planar))
                .isPresent();
        return slanting ? NamedView.FRONT : NamedView.THREE_POINT;
    }

    private boolean slants(PlanarProjection projection) {
        var volume = projection.volume(request.viewport());
        return volume.isParallel()
                && volume.centerOfProjection().xyz().cross(Vec3.Z).length() > SLANT;
    }

    private Orbit lookingAs(NamedView direction) {
        Framing framing = Framing.of(bounds);
        Orbit camera = new Orbit(
                framing.bounds().center(),
                framing.radius(),
                direction.azimuth(),
                direction.elevation(),
                request.up().vector());
        View perspective = NamedView.THREE_POINT.fit(bounds, request.viewport()).withCamera(camera);
        double distance = camera.distance() + framing.dollyToFit(perspective);
        return camera.withDistance(Math.max(distance, 2 * framing.radius()));
    }

    private Camera camera(Spec spec, Orbit suggested) {
        if (spec.name().startsWith(FILE_CAMERA)) {
            return sceneCamera(spec);
        }
        return plugins.create(CameraPlugin.class, spec, (plugin, arguments) -> {
            CameraFitting fitting = new CameraFitting(
                    request, subject, suggested, draft -> projectionForDraft(draft, plugin, arguments));
            return plugin.create(arguments, fitting);
        });
    }

    /** The near and far of a camera that is still being placed mean nothing, but those that its spec gives do. */
    private Projection projectionForDraft(Camera draft, CameraPlugin plugin, Arguments arguments) {
        Projection projection = projectionFor(draft);
        if (request.projection().isPresent() || draft.projection().isEmpty()) {
            return projection;
        }
        ProjectionFitting fitting = fittingAt(draft);
        DepthRange range = plugin.parameters().containsAll(List.of(ProjectionPlugin.NEAR, ProjectionPlugin.FAR))
                ? fitting.depthRange(projection, arguments)
                : fitting.depthRange(projection);
        return projection.withDepthRange(range.near(), range.far());
    }

    private Camera sceneCamera(Spec spec) {
        String number = spec.name().substring(FILE_CAMERA.length());
        if (!number.matches("[0-9]{1,9}") || !spec.values().isEmpty()) {
            throw new IllegalArgumentException("'" + spec + "' must be written file:N, where N counts from 0");
        }
        List<Camera> cameras = scene.cameras();
        int index = Integer.parseInt(number);
        if (index >= cameras.size()) {
            String choice = cameras.isEmpty() ? "has no cameras" : "has file:0 to file:" + (cameras.size() - 1);
            throw new IllegalArgumentException("there is no camera " + spec + ": the scene " + choice);
        }
        return cameras.get(index);
    }

    private Projection projectionFor(Camera trial) {
        return projectionFor(fittingAt(trial));
    }

    private Projection projectionFor(ProjectionFitting fitting) {
        return request.projection()
                .map(spec -> projection(spec, fitting))
                .or(() -> fitting.camera().projectionFor(request.viewport()))
                .orElseGet(() -> namedProjection(fitting));
    }

    private Projection projection(Spec spec, ProjectionFitting fitting) {
        return plugins.create(ProjectionPlugin.class, spec, (plugin, arguments) -> {
            Projection projection = plugin.create(arguments, fitting);
            return projection instanceof CurvedProjection lens
                            && plugin.specOf(lens, request.viewport()).isEmpty()
                    ? new SpecifiedLens(lens, spec)
                    : projection;
        });
    }

    private Projection namedProjection(ProjectionFitting fitting) {
        View named = request.namedView().orElse(NamedView.THREE_POINT).fit(bounds, request.viewport(), request.up());
        PlanarProjection sized = (PlanarProjection) named.projection();
        if (sized instanceof Oblique oblique) {
            sized = fitting.fitWindow(
                    window -> new Oblique(
                            oblique.angle(), oblique.scale(), fitting.distance(), through(window, oblique.box())),
                    oblique.box().window());
        } else if (sized instanceof Ortho box) {
            sized = fitting.fitWindow(window -> through(window, box), box.window());
        }
        DepthRange range = fitting.depthRange(sized);
        return sized.withDepthRange(range.near(), range.far());
    }

    private static Ortho through(ViewWindow window, Ortho box) {
        return new Ortho(window, box.near(), box.far());
    }

    /** Returns the fitting for a trial, in which the scene's box is enough. */
    private ProjectionFitting fittingAt(Camera camera) {
        return new ProjectionFitting(subject.box(), camera, request.viewport());
    }
}
