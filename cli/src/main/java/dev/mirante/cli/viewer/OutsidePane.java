package dev.mirante.cli.viewer;

import dev.mirante.camera.Framing;
import dev.mirante.camera.LookAt;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.cli.flags.Exhibit;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.window.Anchor;
import dev.mirante.core.window.Input;
import dev.mirante.core.window.TextStyle;
import dev.mirante.core.window.Window;
import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.MatrixProjection;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The right half of the viewer's window: the scene from outside, with the main camera's view volume drawn in it. It can
 * go through the steps of the pipeline, which deform both until the volume is a cube.
 */
final class OutsidePane {
    private static final int GAP = 2;
    private static final int LABEL_WIDTH = 110;
    private static final int LABEL_HEIGHT = 35;

    /** Axes further than this from the volume, in its diagonals, are not kept in sight. */
    private static final double REACH = 4;

    private static final double MARGIN = 0.02;
    private static final double MARGIN_FOR_CAPTION = 0.12;
    private static final double AXIS_SHARE = 0.3;

    private final Exhibit exhibit;
    private final OutsidePaneSteps steps = new OutsidePaneSteps();
    private final VolumeModel volume = new VolumeModel();
    private View view;
    private Controls controls;
    /** Until the user moves it, the pane keeps all of the models and the volume in sight. */
    private boolean touched;

    /** Creates the pane, looking from the right of a view's camera and a little above it. */
    OutsidePane(Exhibit exhibit, View watched) {
        this.exhibit = exhibit;
        Vec3 up = exhibit.up();
        Vec3 from =
                watched.pose().right().plus(watched.pose().back().times(0.55)).plus(up.times(0.25));
        view = View.of(new LookAt(from, Vec3.ZERO, up), Perspective.of(Angle.degrees(15), 1, 2), watched.viewport());
        controls = Controls.of(Controls.Mode.ORBIT, view, Vec3.ZERO, exhibit);
    }

    /** Returns what this pane leaves of a window. */
    static Viewport beside(Viewport window) {
        return Viewport.of(Math.max(1, (window.width() - GAP) / 2), window.height());
    }

    /** Goes on to the next step of the pipeline, or with -1 back. */
    void step(int by) {
        steps.step(by);
    }

    void update(Input input, boolean hasPointer) {
        steps.advance(input.seconds());
        if (hasPointer || controls.isMoving()) {
            touched |= controls.update(input, hasPointer);
        }
    }

    boolean isMoving() {
        return controls.isMoving() || steps.isMoving();
    }

    void draw(Window window, View watched, Vec3 target, RenderOptions look) {
        Viewport whole = window.viewport();
        int left = Math.min(beside(whole).width() + GAP, whole.width() - 1);
        controls.setViewport(new Viewport(left, 0, whole.width() - left, whole.height()));
        double deepest = Navigator.farOf(exhibit.framing().fitDepth(watched))
                + exhibit.framing().radius();
        List<Vec3> points = new ArrayList<>(volume.show(watched, watched.distanceTo(target), deepest));
        points.addAll(exhibit.framing().bounds().corners());
        steps.follow(watched, volume.edges());
        if (steps.isShown()) {
            points = deformedVolumeAndAxes();
        }
        if (!touched) {
            controls = fittedTo(points);
        }
        view = Framing.of(Box.around(points.toArray(Vec3[]::new))).fitDepth(controls.view());
        if (!steps.deformation().equals(Mat4.IDENTITY)) {
            // The deformation goes into the projection, so that no mesh changes and the light stays as it was.
            view = view.withProjection(new MatrixProjection(view.clipFromWorld()
                    .times(steps.deformation())
                    .times(view.pose().worldFromEye())));
        }
        // Sections and line styles would spoil the volume too.
        RenderOptions plain = RenderOptions.DEFAULT
                .withUp(look.up())
                .withSamples(look.samples())
                .withLineWidth(1.5 * window.pixelRatio())
                .withBackground(shadeOf(look.background()));
        exhibit.scene().add(volume.node());
        try {
            window.draw(exhibit.scene(), view, plain);
        } finally {
            exhibit.scene().remove(volume.node());
        }
    }

    /** Adds the axes to the volume, and returns where both are shown. The eye is left out, since it flies off. */
    private List<Vec3> deformedVolumeAndAxes() {
        Box box = Box.around(volume.edges().toArray(Vec3[]::new));
        double size = box.size().length();
        Mat4 deformation = steps.deformation();
        return Stream.concat(
                        volume.edges().stream(), volume.showAxes(steps.axes(), AXIS_SHARE * size, deformation).stream())
                .map(point -> deformation.times(point.asPoint()))
                .filter(image -> image.w() > 0)
                .map(Vec4::dividedByW)
                .filter(image -> image.distanceTo(box.center()) <= REACH * size)
                .toList();
    }

    /** Fits a box that is square to this pane's camera, since one on the world's axes would be mostly empty. */
    private Controls fittedTo(List<Vec3> points) {
        View present = controls.view();
        Pose turn = present.pose().withPosition(Vec3.ZERO);
        Box box = Box.around(points.stream().map(turn::toEye).toArray(Vec3[]::new));
        View fitted = Framing.of(box)
                .withMargin(steps.isShown() ? MARGIN_FOR_CAPTION : MARGIN)
                .fit(present.withCamera(Pose.IDENTITY));
        Pose pose = turn.withPosition(turn.toWorld(fitted.pose().position()));
        return Controls.of(Controls.Mode.ORBIT, fitted.withCamera(pose), turn.toWorld(box.center()), exhibit);
    }

    /** Names the parts of the volume, and the step. */
    void label(Window window) {
        Viewport pane = view.viewport();
        volume.landmarks()
                .forEach((name, point) -> view.project(point)
                        .filter(at -> pane.contains(at.pixel()))
                        .filter(at -> at.depth() >= -1 && at.depth() <= 2)
                        .ifPresent(at -> label(window, name, at.pixel())));
        window.print(steps.caption(), pane, Anchor.TOP_LEFT);
    }

    /** A name stands clear of the volume's middle and to the right, or to the left where the pane would end too soon. */
    private void label(Window window, String name, Vec2 point) {
        Viewport pane = view.viewport();
        if (name.length() == 1) {
            window.print(name, point, Anchor.CENTER, TextStyle.OUTLINED);
            return;
        }
        boolean leftwards = point.x() > pane.x() + pane.width() - LABEL_WIDTH * window.pixelRatio();
        int x = (int) point.x() - (leftwards ? pane.width() : 0);
        boolean upwards = point.y() < pane.center().y() && point.y() > LABEL_HEIGHT * window.pixelRatio();
        int y = (int) point.y() - (upwards ? pane.height() : 0);
        Anchor above = leftwards ? Anchor.BOTTOM_RIGHT : Anchor.BOTTOM_LEFT;
        Anchor below = leftwards ? Anchor.TOP_RIGHT : Anchor.TOP_LEFT;
        window.print(name, new Viewport(x, y, pane.width(), pane.height()), upwards ? above : below);
    }

    /** Returns a background that is a little nearer to grey, to tell the panes apart. */
    private static Color shadeOf(Color color) {
        return Color.linear(0.85 * color.red() + 0.02, 0.85 * color.green() + 0.02, 0.85 * color.blue() + 0.03);
    }
}
