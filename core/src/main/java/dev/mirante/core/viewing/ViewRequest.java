package dev.mirante.core.viewing;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.UpAxis;
import dev.mirante.camera.View;
import dev.mirante.core.internal.Copyable;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Mat4;
import dev.mirante.projection.Viewport;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A view as a user asks for it. What it leaves out is fitted to the scene, and what it gives is never changed. A
 * request is immutable:
 *
 * <pre>{@code
 * ViewRequest request = ViewRequest.of(Viewport.of(1280, 720)).withProjection(Spec.parse("cabinet angle=30"));
 * View view = engine.view(request, scene);
 * }</pre>
 */
public final class ViewRequest {
    /** The share of each side of the picture that a fit leaves free, unless told otherwise. */
    public static final double DEFAULT_MARGIN = 0.05;

    private static final class Values extends Copyable<Values> {
        Viewport viewport = Viewport.of(1, 1);
        UpAxis up = UpAxis.Y;
        Fit fit = Fit.BOX;
        double margin = DEFAULT_MARGIN;

        @Nullable
        NamedView namedView;

        @Nullable
        Spec camera;

        @Nullable
        Spec projection;
    }

    private final Values values;

    private ViewRequest(Values values) {
        this.values = values;
    }

    private ViewRequest with(Consumer<Values> change) {
        return new ViewRequest(values.changed(change));
    }

    /** Returns the request for a three-point view of the whole scene, with Y up. */
    public static ViewRequest of(Viewport viewport) {
        return new ViewRequest(new Values()).withViewport(viewport);
    }

    /**
     * Returns the request that gives a view again whatever the scene, with both a camera and a projection.
     *
     * @throws IllegalArgumentException if the projection is a curved one that none of the plugins made or claims
     */
    public static ViewRequest reproducing(View view, Plugins plugins) {
        return of(view.viewport())
                .withCamera(ViewSpecs.ofCamera(view.camera(), plugins))
                .withProjection(ViewSpecs.ofProjection(view.projection(), view.viewport(), plugins));
    }

    /** Returns this request for another viewport. */
    public ViewRequest withViewport(Viewport viewport) {
        return with(v -> v.viewport = viewport);
    }

    /** Returns this request with a named view, which gives the direction and the projection unless specs do. */
    public ViewRequest withNamedView(NamedView namedView) {
        return with(v -> v.namedView = namedView);
    }

    /** Returns this request with a camera: a plugin's spec, or {@code file:N} for the scene's own, counted from 0. */
    public ViewRequest withCamera(Spec camera) {
        return with(v -> v.camera = camera);
    }

    /** Returns this request with a projection, which stands in for any that the camera brings. */
    public ViewRequest withProjection(Spec projection) {
        return with(v -> v.projection = projection);
    }

    /** Returns this request with another axis for named views and cameras to keep upright. */
    public ViewRequest withUp(UpAxis up) {
        return with(v -> v.up = up);
    }

    /** Returns this request with another way of fitting what it leaves out. The default is {@link Fit#BOX}. */
    public ViewRequest withFit(Fit fit) {
        return with(v -> v.fit = fit);
    }

    /** Returns this request with another share of the picture, from 0 to below 0.5, left free at each edge. */
    public ViewRequest withMargin(double margin) {
        if (!(margin >= 0 && margin < 0.5)) {
            throw new IllegalArgumentException("margin (" + margin + ") must be at least 0 and less than 0.5");
        }
        return with(v -> v.margin = margin + 0.0);
    }

    /** Returns what is fitted into the picture. */
    public Fit fit() {
        return values.fit;
    }

    /** Returns the share of the picture that is left free at each edge. */
    public double margin() {
        return values.margin;
    }

    /** Returns the viewport. */
    public Viewport viewport() {
        return values.viewport;
    }

    /** Returns the named view, if set. Without one, slanting projectors look from the front, and others as three-point. */
    public Optional<NamedView> namedView() {
        return Optional.ofNullable(values.namedView);
    }

    /** Returns the camera's spec, if set. */
    public Optional<Spec> camera() {
        return Optional.ofNullable(values.camera);
    }

    /** Returns the projection's spec, if set. */
    public Optional<Spec> projection() {
        return Optional.ofNullable(values.projection);
    }

    /** Returns the up axis. */
    public UpAxis up() {
        return values.up;
    }

    /**
     * Returns the view of a scene. An empty scene stands for the cube from -1 to 1, with a wide range of depth.
     *
     * @throws IllegalArgumentException if a spec is wrong, with the parameter and the reason
     */
    public View resolve(Scene scene, Plugins plugins) {
        Box bounds = scene.bounds();
        Subject subject = fit() == Fit.TIGHT
                ? new TightSubject(bounds, margin(), extremes -> extremes.search(scene, Mat4.IDENTITY))
                : new Subject(bounds, margin());
        return new ViewResolver(this, scene, subject, plugins).resolve();
    }

    /**
     * Returns the views of a turn about the up axis through the camera's target. The fit holds for all the views
     * together.
     *
     * @param turn the whole angle, counter-clockwise from above: 360° for a turntable, or 0° to watch a scene that
     *     moves. The views stop a step short of it, so that they loop
     * @param count the number of views
     * @param pose puts the scene as it is in the view of that number, if it moves; else {@code step -> {}}
     * @throws IllegalArgumentException if a spec is wrong, with the parameter and the reason
     */
    public List<View> resolveTurn(Scene scene, Plugins plugins, Angle turn, int count, IntConsumer pose) {
        return new Turn(this, scene, plugins, turn, count, pose).views();
    }

    /** Returns whether near or far was chosen, by a spec or by the lens of a scene's camera, and so must stay. */
    public boolean fixesDepthOf(View view) {
        boolean named = Stream.concat(camera().stream(), projection().stream())
                .flatMap(spec -> spec.values().keySet().stream())
                .anyMatch(List.of("near", "far", "front", "back")::contains);
        boolean fromFile =
                camera().filter(spec -> spec.name().startsWith("file:")).isPresent();
        return named || (fromFile && view.camera().projection().isPresent());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ViewRequest request && parts().equals(request.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "ViewRequest" + parts().stream().filter(Objects::nonNull).toList();
    }

    private List<@Nullable Object> parts() {
        return Arrays.<@Nullable Object>asList(
                values.viewport,
                values.namedView,
                values.camera,
                values.projection,
                values.up,
                values.fit,
                values.margin);
    }
}
