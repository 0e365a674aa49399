package dev.mirante.backend.svg;

import static dev.mirante.backend.svg.Scenes.DASHED;
import static dev.mirante.backend.svg.Scenes.ENGINE;
import static dev.mirante.backend.svg.Scenes.VIEWPORT;
import static dev.mirante.backend.svg.Scenes.at;
import static dev.mirante.backend.svg.Scenes.cube;
import static dev.mirante.backend.svg.Scenes.dashed;
import static dev.mirante.backend.svg.Scenes.fit;
import static dev.mirante.backend.svg.Scenes.length;
import static dev.mirante.backend.svg.Scenes.mesh;
import static dev.mirante.backend.svg.Scenes.pixelsPerUnit;
import static dev.mirante.backend.svg.Scenes.placed;
import static dev.mirante.backend.svg.Scenes.segments;
import static dev.mirante.backend.svg.Scenes.turn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.Mirante;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.render.Cull;
import dev.mirante.core.render.HiddenLines;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Style;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.math.Angle;
import dev.mirante.math.Plane;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Viewport;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinesTest {
    @ParameterizedTest
    @EnumSource(names = {"THREE_POINT", "TRIMETRIC", "DIMETRIC"})
    void aCubeHasNineSolidEdgesAndThreeDashed(NamedView named) {
        for (Scene scene : List.of(cube(), Scenes.jumbled(cube(), new Random(3)))) {
            Drawing drawing = dashed(scene, named);

            assertThat(segments(drawing, Layer.VISIBLE)).isEqualTo(9);
            assertThat(segments(drawing, Layer.HIDDEN)).isEqualTo(3);
            assertThat(drawing.lines()).allMatch(line -> line.pen().isDashed() == (line.layer() == Layer.HIDDEN));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"FRONT", "BACK", "LEFT", "RIGHT", "TOP", "BOTTOM"})
    void aCubeSeenFaceOnIsOneLoopOfFourLines(NamedView named) {
        assertThat(dashed(cube(), named).lines()).singleElement().satisfies(line -> {
            assertThat(line.layer()).isEqualTo(Layer.VISIBLE);
            assertThat(line.isClosed()).isTrue();
            assertThat(line.size()).isEqualTo(5);
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 18, 30, 200})
    void aCylinderSeenFromTheSideIsARectangleEvenWithFacetsEdgeOn(int sides) {
        Drawing drawing = dashed(Scene.of(at(Shapes.cylinder(1, 3, sides), 0, 0, 0)), NamedView.FRONT);

        assertThat(segments(drawing, Layer.VISIBLE)).isEqualTo(4);
        assertThat(drawing.lines()).hasSize(1);
    }

    @Test
    void hiddenLinesAreRemovedDimmedOrShown() {
        View view = fit(NamedView.TRIMETRIC, cube());
        Drawing removed = ENGINE.draw(cube(), view);
        Drawing dimmed = ENGINE.draw(cube(), view, DASHED.withHiddenLines(HiddenLines.DIM));
        Drawing shown = ENGINE.draw(cube(), view, DASHED.withHiddenLines(HiddenLines.SHOW));

        assertThat(removed.lines(Layer.HIDDEN)).isEmpty();
        assertThat(segments(dimmed, Layer.HIDDEN)).isEqualTo(3);
        assertThat(dimmed.lines(Layer.HIDDEN))
                .allMatch(line -> !line.pen().isDashed() && line.pen().color().alpha() < 0.5);
        assertThat(segments(shown, Layer.VISIBLE)).isEqualTo(12);
    }

    @Test
    void aWireframeShowsAllEdgesOfPolygonsButNoDiagonals() {
        RenderOptions wireframe = RenderOptions.DEFAULT.withStyle(Style.WIREFRAME);
        View view = fit(NamedView.TRIMETRIC, cube());

        assertThat(segments(ENGINE.draw(cube(), view, wireframe), Layer.VISIBLE))
                .isEqualTo(12);
        assertThat(segments(ENGINE.draw(cube(), view, wireframe.withHiddenLines(HiddenLines.REMOVE)), Layer.VISIBLE))
                .isEqualTo(9);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void cullingLeavesTheEdgesOfTheOtherFacesEvenInAMirror(int mirror) {
        Scene scene = Scene.of(Scenes.placed(Shapes.box(2, 2, 2), Transforms.scale(mirror, 1, 1)));
        View view = fit(NamedView.THREE_POINT, scene);
        Vec2 farCorner = view.project(new Vec3(-1, -1, -1)).orElseThrow().pixel();

        for (Cull cull : List.of(Cull.BACK, Cull.FRONT)) {
            Drawing drawing = ENGINE.draw(scene, view, DASHED.withCull(cull));

            assertThat(segments(drawing, Layer.VISIBLE)).isEqualTo(9);
            assertThat(drawing.lines(Layer.HIDDEN)).isEmpty();
            assertThat(drawing.lines().stream()
                            .flatMap(line -> line.points().stream())
                            .anyMatch(point -> point.distanceTo(farCorner) < 1e-3))
                    .isEqualTo(cull == Cull.FRONT);
        }
    }

    @Test
    void theCreaseAngleDecidesWhetherAPrismShowsItsEdges() {
        Scene prism = Scene.of(at(Shapes.cylinder(1, 3, 8), 0, 0, 0));
        View view = fit(NamedView.FRONT, prism);

        assertThat(segments(ENGINE.draw(prism, view, DASHED.withCreaseAngle(Angle.degrees(45))), Layer.VISIBLE))
                .isEqualTo(4);
        assertThat(length(ENGINE.draw(prism, view, DASHED.withCreaseAngle(Angle.degrees(44))), Layer.VISIBLE))
                .isCloseTo((2 * 2 + 5 * 3) * pixelsPerUnit(view), within(0.01));
    }

    @Test
    void aWallWithTJunctionsShowsNoSeamAndLetsNothingThrough() {
        Mesh wall = mesh(Mesh.Primitive.TRIANGLES, new float[] {
            -2, -2, 0, 0, -2, 0, 0, 2, 0, -2, -2, 0, 0, 2, 0, -2, 2, 0, //
            0, -2, 0, 2, -2, 0, 0, 0.3f, 0, 2, -2, 0, 2, 2, 0, 0, 0.3f, 0, 0, 0.3f, 0, 2, 2, 0, 0, 2, 0
        });
        Mesh behindTheSeam = mesh(Mesh.Primitive.LINES, 0, -1, -1, 0, 1, -1);
        Drawing drawing = dashed(Scene.of(at(wall, 0, 0, 0), at(behindTheSeam, 0, 0, 0)), NamedView.FRONT);

        assertThat(segments(drawing, Layer.VISIBLE)).isEqualTo(4);
        assertThat(segments(drawing, Layer.HIDDEN)).isEqualTo(1);
    }

    @Test
    void surfacesThatCrossExactlyInTheirEdgesShowTheLine() {
        // Both sheets are folded along the same line, which is no crease of either.
        Mesh sheet = mesh(Mesh.Primitive.TRIANGLES, 0, -1, 0, 0, 1, 0, 1, 0, 0, 0, -1, 0, 0, 1, 0, -1, 0, 0);
        Scene crossing = Scene.of(placed(sheet, turn(Vec3.Y, 30)), placed(sheet, turn(Vec3.Y, -30)));
        View view = fit(NamedView.FRONT, crossing);

        double outline = 4 * Math.hypot(1, Math.cos(Math.PI / 6));
        assertThat(length(ENGINE.draw(crossing, view), Layer.VISIBLE))
                .isCloseTo((outline + 2) * pixelsPerUnit(view), within(0.01));
    }

    @Test
    void aSolidThatIsThereTwiceIsDrawnAsOnce() {
        Mesh ball = Shapes.sphere(1, 24);
        Drawing once = dashed(Scene.of(at(ball, 0, 0, 0)), NamedView.THREE_POINT);
        Drawing twice = dashed(Scene.of(at(ball, 0, 0, 0), at(ball, 0, 0, 0)), NamedView.THREE_POINT);

        assertThat(length(twice, Layer.VISIBLE)).isCloseTo(length(once, Layer.VISIBLE), within(0.01));
        assertThat(length(twice, Layer.HIDDEN)).isCloseTo(length(once, Layer.HIDDEN), within(0.01));
    }

    @Test
    void ownLinesAndPointsAreHiddenBySurfacesButNotByThoseTheyLieOn() {
        Mesh through = mesh(Mesh.Primitive.LINES, -3, 0, 0, 3, 0, 0, -0.5f, 0.5f, 1, 0.5f, 0.5f, 1);
        Mesh points = mesh(Mesh.Primitive.POINTS, 0.2f, -0.5f, 1, 0, -0.7f, -2);
        Scene scene = cube().add(at(through, 0, 0, 0)).add(at(points, 0, 0, 0));
        View view = fit(NamedView.FRONT, scene);
        Drawing drawing = ENGINE.draw(scene, view, DASHED);

        assertThat(length(drawing, Layer.VISIBLE)).isCloseTo((8 + 4 + 1) * pixelsPerUnit(view), within(0.01));
        assertThat(length(drawing, Layer.HIDDEN)).isCloseTo(2 * pixelsPerUnit(view), within(0.01));
        assertThat(drawing.lines())
                .filteredOn(line -> line.nodeId().orElseThrow() == 2)
                .extracting(Polyline::layer)
                .containsExactly(Layer.HIDDEN, Layer.VISIBLE);
    }

    @Test
    void linesAreClippedToAnOffsetViewportAndKeptOnItsBorder() {
        LookAt camera = new LookAt(new Vec3(0, 0, 5), Vec3.ZERO, Vec3.Y);
        View view = View.of(camera, Ortho.ofHeight(2, 1, 9), new Viewport(30, 20, 50, 100));
        Drawing drawing = ENGINE.draw(cube(), view);

        assertThat(new Vec2(drawing.width(), drawing.height())).isEqualTo(new Vec2(80, 120));
        assertThat(length(drawing, Layer.VISIBLE)).isCloseTo(2 * 50, within(1e-4));
    }

    @Test
    void aSceneFarFromTheOriginIsDrawnAlike() {
        Scene far = Scene.of(at(Shapes.box(2, 2, 2), 2e7, -2e7, 2e7));

        for (Layer layer : List.of(Layer.VISIBLE, Layer.HIDDEN)) {
            assertThat(length(dashed(far, NamedView.THREE_POINT), layer))
                    .isCloseTo(length(dashed(cube(), NamedView.THREE_POINT), layer), within(0.01));
        }
    }

    @Test
    void depthCueingFadesLinesWithDistanceAndLosesNone() {
        Scene scene = Scene.of(at(mesh(Mesh.Primitive.LINES, -1, 0, 1, 1, 0, -1), 0, 0, 0));
        View view = fit(NamedView.ONE_POINT, scene);
        Drawing cued = ENGINE.draw(scene, view, DASHED.withDepthCue(true));

        List<Double> leftToRight = cued.lines().stream()
                .sorted(Comparator.comparingDouble(
                        line -> line.point(0).x() + line.point(1).x()))
                .map(line -> line.pen().color().alpha())
                .toList();
        assertThat(leftToRight).startsWith(1.0).endsWith(0.25).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(length(cued, Layer.VISIBLE))
                .isCloseTo(length(ENGINE.draw(scene, view), Layer.VISIBLE), within(1e-6));
    }

    @Test
    void aCapIsHatchedEvenlyWhereItIsSeenAndNowhereElse() {
        Scene ring = Scene.of(at(Shapes.torus(2, 1, 64), 0, 0, 0));
        RenderOptions lowerHalf = DASHED.withSections(List.of(Plane.of(0, -1, 0, 0)));
        View above = fit(NamedView.TOP, ring);
        Drawing drawing = ENGINE.draw(ring, above, lowerHalf);

        double area = Math.PI * (3 * 3 - 1) * Math.pow(pixelsPerUnit(above), 2);
        assertThat(length(drawing, Layer.SECTION) * 6 * DASHED.lineWidth()).isCloseTo(area, withinPercentage(1));
        assertThat(drawing.lines(Layer.SECTION)).allMatch(line -> line.size() == 2);
        assertThat(drawing.lines(Layer.VISIBLE)).hasSize(2).allMatch(Polyline::isClosed);
        assertThat(ENGINE.draw(ring, fit(NamedView.BOTTOM, ring), lowerHalf).lines(Layer.SECTION))
                .isEmpty();
    }

    @Test
    void anyNumberOfThreadsDrawsTheSameAndAnyEngineCan() {
        Scene scene = Scene.of(at(Shapes.torus(2, 1, 96), 0, 0, 0), at(Shapes.sphere(1.5, 64), 2, 0, 0));
        View view = fit(NamedView.THREE_POINT, scene);
        try (Mirante one = Mirante.create(EngineOptions.DEFAULT.withThreads(1));
                Mirante five = Mirante.create(EngineOptions.DEFAULT.withThreads(5))) {
            assertThat(five.draw(scene, view, DASHED).lines())
                    .isNotEmpty()
                    .hasToString(one.draw(scene, view, DASHED).lines().toString());
        }
    }

    @Test
    void anEmptySceneGivesAnEmptyPage() {
        assertThat(ENGINE.draw(new Scene(), fit(NamedView.FRONT, cube()), DASHED.withDepthCue(true))
                        .lines())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"fisheye", "equirect"})
    void aCurvedLensIsRefusedByName(String name) {
        View view = ENGINE.view(ViewRequest.of(VIEWPORT).withProjection(Spec.parse(name)), cube());

        assertThatIllegalArgumentException()
                .isThrownBy(() -> ENGINE.draw(cube(), view))
                .withMessageContaining(name);
    }
}
