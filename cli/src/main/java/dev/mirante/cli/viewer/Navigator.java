package dev.mirante.cli.viewer;

import dev.mirante.camera.Framing;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.ProjectionSwitch;
import dev.mirante.camera.View;
import dev.mirante.camera.director.Director;
import dev.mirante.camera.director.Transition;
import dev.mirante.camera.rig.Rig;
import dev.mirante.cli.flags.Exhibit;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.core.window.Input;
import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import dev.mirante.projection.CurvedProjection;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.ViewVolume;
import dev.mirante.projection.Viewport;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The viewer's camera: it answers the pointer and the held keys, and glides to the views that commands choose. */
final class Navigator {
    private static final double GLIDE_SECONDS = 0.4;
    private static final Angle FOVY = Angle.degrees(35);
    private static final Angle WALKING_FOVY = Angle.degrees(60);
    /** Each key press moves the near or the far plane by this share of the depth range. */
    private static final double CUT_STEP = 0.05;

    private final Exhibit exhibit;
    private final double eyeHeight;
    private final Director director = new Director().setTransition(Transition.swing(GLIDE_SECONDS));
    private Controls.Mode mode = Controls.Mode.ORBIT;
    private Controls controls;
    private Rig shot;
    /** What made the present view, until the user moves it. Until then it is fitted anew to each size of window. */
    private @Nullable ViewRequest untouched;

    /** Near and far hold this, which grows to hold every pose that has been shown. */
    private Framing reach;

    private boolean fixedDepth;
    private int nearCuts;
    private int farCuts;

    Navigator(Exhibit exhibit, double eyeHeight) {
        this.exhibit = exhibit;
        this.eyeHeight = eyeHeight;
        reach = exhibit.framing();
        View first = exhibit.resolve(exhibit.request());
        controls = Controls.of(mode, first, exhibit.targetOf(first), exhibit);
        untouched = exhibit.request();
        fixedDepth = Exhibit.fixesDepth(exhibit.request(), first);
        shot = shotOf(controls);
        director.setUp(exhibit.up()).add(shot, 0);
    }

    Controls.Mode mode() {
        return mode;
    }

    Vec3 target() {
        return controls.target();
    }

    boolean isMoving() {
        return director.isMoving() || controls.isMoving();
    }

    /** Returns the view where any glide will end. */
    View goal() {
        return finished(controls.view());
    }

    private View finished(View view) {
        return cut(fixedDepth ? view : reach.fitDepth(view));
    }

    /** Returns the view to draw. */
    View view() {
        View directed = director.advance(0, controls.view().viewport());
        return fixedDepth || !director.isBlending() ? directed : finished(directed);
    }

    void setViewport(Viewport viewport) {
        if (!viewport.equals(controls.view().viewport())) {
            if (untouched != null) {
                View fitted = exhibit.resolve(untouched.withViewport(viewport));
                takeOver(fitted, exhibit.targetOf(fitted));
            } else {
                controls.setViewport(viewport);
            }
            director.teleport();
        }
    }

    /** Lets some time pass, answers the pointer unless that is busy elsewhere, and returns whether the user steered. */
    boolean update(Input input, boolean hasPointer) {
        boolean steered = controls.update(input, hasPointer);
        if (steered) {
            untouched = null;
        }
        director.advance(input.seconds(), controls.view().viewport());
        return steered;
    }

    /** Answers a new pose of the models. A camera of their own, which the user has not moved, goes with them. */
    void followPose() {
        Box now = exhibit.scene().bounds();
        reach = now.isEmpty() ? reach : Framing.of(reach.bounds().union(now));
        if (untouched != null
                && untouched
                        .camera()
                        .filter(spec -> spec.name().startsWith("file:"))
                        .isPresent()) {
            View moved = exhibit.resolve(untouched.withViewport(controls.view().viewport()));
            takeOver(moved, exhibit.targetOf(moved));
            director.teleport();
        }
    }

    void reset() {
        show(exhibit.request());
    }

    void show(NamedView named) {
        show(blankRequest().withNamedView(named));
    }

    private void show(ViewRequest request) {
        View view = exhibit.resolve(request.withViewport(controls.view().viewport()));
        mode = mode.orbits() ? mode : Controls.Mode.ORBIT;
        glideTo(view, exhibit.targetOf(view));
        untouched = request;
        fixedDepth = Exhibit.fixesDepth(request, view);
        nearCuts = 0;
        farCuts = 0;
    }

    void fit() {
        glideTo(
                exhibit.framing().fit(controls.view()),
                exhibit.framing().bounds().center());
        fixedDepth = false;
    }

    void focusOn(Vec3 point) {
        controls.focusOn(point);
        untouched = null;
    }

    void setMode(Controls.Mode newMode) {
        mode = newMode;
        if (!mode.orbits() && controls.view().isParallel()) {
            glideTo(ProjectionSwitch.toPerspective(controls.view(), target(), WALKING_FOVY), target());
        } else {
            glideTo(controls.view(), target());
        }
    }

    void switchProjection() {
        View view = controls.view();
        if (!view.isPlanar()) {
            glideTo(
                    exhibit.framing().fit(withLens(blankRequest())),
                    exhibit.framing().bounds().center());
        } else if (view.isParallel()) {
            glideTo(ProjectionSwitch.toPerspective(view, target(), FOVY), target());
        } else {
            mode = mode.orbits() ? mode : Controls.Mode.ORBIT;
            glideTo(ProjectionSwitch.toParallel(view, target()), target());
        }
    }

    /** Looks from the same place through a plugin's projection, with its defaults. */
    void useProjection(String name, Spec camera) {
        View view = exhibit.resolve(blankRequest().withCamera(camera).withProjection(new Spec(name, Map.of())));
        mode = mode.orbits() || !view.isParallel() ? mode : Controls.Mode.ORBIT;
        glideTo(view, exhibit.targetOf(view));
        fixedDepth = false;
    }

    /** Moves the near and the far plane some steps into the depth range, or back out of it. */
    void cutBy(int nearSteps, int farSteps) {
        int near = Math.max(0, nearCuts + nearSteps);
        int far = Math.max(0, farCuts + farSteps);
        if ((near + far + 1) * CUT_STEP <= 1) {
            nearCuts = near;
            farCuts = far;
        }
    }

    private View withLens(ViewRequest request) {
        return controls.view().withProjection(exhibit.resolve(request).projection());
    }

    private ViewRequest blankRequest() {
        return ViewRequest.of(controls.view().viewport())
                .withUp(exhibit.request().up());
    }

    private void glideTo(View view, Vec3 target) {
        takeOver(view, target);
        untouched = null;
    }

    private void takeOver(View view, Vec3 target) {
        controls = Controls.of(mode, view, target, exhibit, eyeHeight);
        director.remove(shot);
        shot = shotOf(controls);
        director.add(shot, 0);
    }

    private Rig shotOf(Controls source) {
        return (seconds, viewport) -> finished(source.view());
    }

    private View cut(View view) {
        if (nearCuts + farCuts == 0) {
            return view;
        }
        double near = nearOf(view);
        double far = Math.min(farOf(view), Math.max(2 * near, farOf(reach.fitDepth(view))));
        double step = CUT_STEP * (far - near);
        return view.withProjection(view.projection().withDepthRange(near + nearCuts * step, far - farCuts * step));
    }

    static double nearOf(View view) {
        return view.projection() instanceof CurvedProjection lens
                ? lens.near()
                : volumeOf(view).near();
    }

    static double farOf(View view) {
        return view.projection() instanceof CurvedProjection lens
                ? lens.far()
                : volumeOf(view).far();
    }

    private static ViewVolume volumeOf(View view) {
        return ((PlanarProjection) view.projection()).volume(view.viewport());
    }
}
