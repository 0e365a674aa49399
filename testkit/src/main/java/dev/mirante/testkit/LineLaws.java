package dev.mirante.testkit;

import static dev.mirante.testkit.Easel.ONE_SAMPLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.render.Cull;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.HiddenLines;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Style;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Viewport;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** The lines that a backend draws in each style. Their colour is black, on a transparent background. */
record LineLaws(Easel easel) {
    private static final Viewport SIZE = Viewport.of(200, 160);

    /** At this width the pixel under any point of a line is wholly inked. */
    private static final RenderOptions OUTLINE =
            ONE_SAMPLE.withStyle(Style.HIDDEN_LINE).withLineWidth(2.5).withBackground(Color.TRANSPARENT);

    /** The corner of the cube that is nearest in all views here. Its opposite is the one that is hidden. */
    private static final Vec3 CORNER = new Vec3(1, 1, 1);

    private static final List<NamedView> VIEWS = List.of(NamedView.TRIMETRIC, NamedView.CABINET, NamedView.THREE_POINT);

    /** A view's picture. */
    private record Sketch(View view, Frame frame) {
        /** Returns the opacities along the middle of a segment, away from where others meet it. */
        DoubleSummaryStatistics ink(Vec3 from, Vec3 to) {
            return IntStream.rangeClosed(20, 80)
                    .mapToDouble(percent -> ink(from.lerp(to, percent / 100.0)))
                    .summaryStatistics();
        }

        double ink(Vec3 point) {
            Vec2 pixel = view.project(point).orElseThrow().pixel();
            return (frame.pixelAt((int) pixel.x(), (int) pixel.y()) >>> 24) / 255.0;
        }

        DoubleSummaryStatistics hiddenEdge() {
            return ink(CORNER.negated(), new Vec3(-1, 1, -1));
        }
    }

    Stream<DynamicTest> tests() {
        return Stream.of(
                dynamicTest("a cube's nine visible edges are unbroken", this::visibleEdges),
                dynamicTest("hidden edges are removed, dashed, dimmed or shown", this::hiddenEdges),
                dynamicTest("a wireframe has no diagonals, and loses culled faces", this::wireframe),
                dynamicTest("the floor of a steep groove is unbroken", this::groove),
                dynamicTest("a sphere has a closed silhouette and nothing inside", this::sphere),
                dynamicTest("a line has the width that was asked for, at any angle", this::width),
                dynamicTest("a model's own lines are hidden like edges", this::ownLines),
                dynamicTest("a depth cue fades lines to a quarter", this::depthCue),
                dynamicTest("edges lie over shaded surfaces", this::edgesOverSurfaces),
                dynamicTest("every style gives the depths and ids of the surfaces", this::outputs));
    }

    private static Scene cube() {
        return Scene.of(Node.of(Shapes.box(2, 2, 2), Material.unlit(Color.WHITE)));
    }

    private Sketch sketch(Scene scene, NamedView named, RenderOptions options) {
        return sketch(scene, named.fit(scene.bounds(), SIZE), options);
    }

    private Sketch sketch(Scene scene, View view, RenderOptions options) {
        return new Sketch(view, easel.engine().render(scene, view, options));
    }

    private void visibleEdges() {
        for (NamedView named : VIEWS) {
            Sketch sketch = sketch(cube(), named, OUTLINE);
            int unbroken = 0;
            for (Vec3 corner : cube().bounds().corners()) {
                for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
                    boolean isEdge = corner.dot(axis) < 0;
                    unbroken += isEdge
                                    && sketch.ink(corner, corner.plus(axis.times(2)))
                                                    .getMin()
                                            == 1
                            ? 1
                            : 0;
                }
            }
            assertThat(unbroken).as("unbroken edges in %s", named).isEqualTo(9);
        }
    }

    private void hiddenEdges() {
        for (NamedView named : VIEWS) {
            assertThat(hiddenEdge(named, HiddenLines.REMOVE).getAverage()).isLessThan(0.1);
            assertThat(hiddenEdge(named, HiddenLines.SHOW).getMin()).isOne();
            assertThat(hiddenEdge(named, HiddenLines.DIM).getMin()).isCloseTo(0.25, within(0.01));
            DoubleSummaryStatistics dashed = hiddenEdge(named, HiddenLines.DASH);
            assertThat(List.of(dashed.getMin(), dashed.getMax())).containsExactly(0.0, 1.0);
            assertThat(dashed.getAverage()).isBetween(0.4, 0.8);
        }
    }

    private DoubleSummaryStatistics hiddenEdge(NamedView named, HiddenLines hidden) {
        return sketch(cube(), named, OUTLINE.withHiddenLines(hidden)).hiddenEdge();
    }

    private void wireframe() {
        RenderOptions wires = OUTLINE.withStyle(Style.WIREFRAME);
        assertThat(sketch(cube(), NamedView.FRONT, wires).ink(Vec3.Z)).isZero();
        assertThat(sketch(cube(), NamedView.TRIMETRIC, wires).hiddenEdge().getMin())
                .isOne();
        Sketch culled = sketch(cube(), NamedView.TRIMETRIC, wires.withCull(Cull.BACK));
        assertThat(culled.hiddenEdge().getAverage()).isLessThan(0.1);
        assertThat(culled.ink(CORNER, new Vec3(1, -1, 1)).getMin()).isOne();
    }

    private void groove() {
        Mesh groove = Mesh.builder(Mesh.Primitive.TRIANGLES)
                .set(Mesh.Attribute.POSITION, -0.3f, -2, 0, 0.4f, 2, -1, -0.6f, 0, 3, 0.6f, 0, 3)
                .indices(0, 1, 2, 1, 0, 3)
                .build();
        Scene scene = Scene.of(Node.of(groove, Material.DEFAULT));
        View close = View.of(LookAt.of(Vec3.Z.times(9), Vec3.ZERO), Perspective.of(Angle.degrees(40), 1, 20), SIZE);
        for (View view : List.of(NamedView.FRONT.fit(scene.bounds(), SIZE), close)) {
            Sketch sketch = sketch(scene, view, OUTLINE);
            assertThat(sketch.ink(groove.position(0), groove.position(1)).getMin())
                    .isOne();
        }
    }

    private void sphere() {
        Sketch sketch = sketch(Scene.of(Node.of(Shapes.sphere(1, 96), Material.DEFAULT)), NamedView.TRIMETRIC, OUTLINE);
        for (int degrees = 0; degrees < 360; degrees++) {
            Angle angle = Angle.degrees(degrees);
            Vec3 rim = sketch.view().pose().directionToWorld(new Vec3(angle.cos(), angle.sin(), 0));
            assertThat(sketch.ink(rim)).as("the rim at %d°", degrees).isGreaterThan(0.9);
            assertThat(sketch.ink(Vec3.ZERO, rim).getMax()).isZero();
        }
    }

    private static Node line(float... ends) {
        Mesh mesh = Mesh.builder(Mesh.Primitive.LINES)
                .set(Mesh.Attribute.POSITION, ends)
                .build();
        return Node.of(mesh, Material.DEFAULT);
    }

    private void width() {
        for (double width : new double[] {1, 1.5, 4}) {
            for (float fall : new float[] {0, 7.3f, 30}) {
                // The line leaves the picture at both sides, so its area is that of a parallelogram.
                Node line = line(-64, fall - 8.3f, -5, 128, -2 * fall - 8.3f, -5);
                Frame frame = easel.draw(OUTLINE.withLineWidth(width), line);
                double area = IntStream.of(frame.pixels()).map(p -> p >>> 24).sum() / 255.0;
                assertThat(area / Math.hypot(Easel.WIDTH, fall)).isCloseTo(width, within(0.03));
            }
        }
    }

    private void ownLines() {
        Node screen = Node.of(Easel.rectangle(20, 0, 40, 30), Material.DEFAULT).setPosition(0, 0, -5);
        Frame frame = easel.draw(OUTLINE, screen, line(0, -10, -9, 64, -10, -9), line(0, -20, -5, 64, -20, -5));
        assertThat(frame.pixelAt(10, 10)).isEqualTo(0xFF000000);
        assertThat(frame.pixelAt(30, 10)).isZero();
        assertThat(frame.pixelAt(30, 20)).isEqualTo(0xFF000000);
    }

    private void depthCue() {
        Scene scene = Scene.of(line(0, -10, -10, 64, -10, -50));
        Frame onPaper = easel.draw(scene, Easel.FLAT, OUTLINE.withDepthCue(true).withBackground(Color.WHITE));
        Frame alone = easel.draw(scene, Easel.FLAT, OUTLINE.withDepthCue(true));
        for (int x = 8; x < Easel.WIDTH; x++) {
            double strength = 1 - 0.75 * (x + 0.5) / Easel.WIDTH;
            assertThat((alone.pixelAt(x, 10) >>> 24) / 255.0).isCloseTo(strength, within(0.03));
            assertThat(1 - (onPaper.pixelAt(x, 10) & 0xFF) / 255.0).isCloseTo(strength, within(0.03));
        }
    }

    private void edgesOverSurfaces() {
        Sketch sketch = sketch(
                cube(), NamedView.TRIMETRIC, OUTLINE.withStyle(Style.EDGES).withLineColor(Easel.RED));
        Vec2 edge = sketch.view().project(new Vec3(1, 0, 1)).orElseThrow().pixel();
        assertThat(sketch.frame().pixelAt((int) edge.x(), (int) edge.y())).isEqualTo(0xFFFF0000);
        assertThat(sketch.frame().pixelAt((int) edge.x() + 4, (int) edge.y())).isEqualTo(0xFFFFFFFF);
    }

    private void outputs() {
        View view = NamedView.THREE_POINT.fit(cube().bounds(), SIZE);
        Frame shaded = easel.draw(cube(), view, ONE_SAMPLE);
        for (Style style : Style.values()) {
            Frame frame = easel.draw(cube(), view, OUTLINE.withStyle(style));
            assertThat(frame.ids()).isEqualTo(shaded.ids()).contains(0);
            assertThat(frame.depths()).isEqualTo(shaded.depths());
        }
    }
}
