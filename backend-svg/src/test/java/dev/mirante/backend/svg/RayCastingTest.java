package dev.mirante.backend.svg;

import static dev.mirante.backend.svg.Scenes.DASHED;
import static dev.mirante.backend.svg.Scenes.ENGINE;
import static dev.mirante.backend.svg.Scenes.VIEWPORT;
import static dev.mirante.backend.svg.Scenes.at;
import static dev.mirante.backend.svg.Scenes.fit;
import static dev.mirante.backend.svg.Scenes.placed;
import static dev.mirante.backend.svg.Scenes.turn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.mirante.backend.svg.TrueLines.Line;
import dev.mirante.camera.LookAt;
import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.render.HiddenLines;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Frustum;
import dev.mirante.projection.GeneralProjection;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.ViewWindow;
import dev.mirante.testkit.Needs;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RayCastingTest {
    private static final List<NamedView> VIEWS = List.of(
            NamedView.THREE_POINT,
            NamedView.TRIMETRIC,
            NamedView.CABINET,
            NamedView.FRONT,
            NamedView.TOP,
            NamedView.ISOMETRIC,
            NamedView.ONE_POINT);

    static Stream<Named<Scene>> hardCases() {
        Mesh cube = Shapes.box(2, 2, 2);
        Mesh rod = Shapes.cylinder(0.5, 4, 16);
        Mesh slat = Shapes.box(5, 0.6, 0.1);
        Scene cycle = new Scene();
        for (int i = 0; i < 3; i++) {
            cycle.add(placed(
                    slat,
                    turn(Vec3.Z, 120 * i).times(Transforms.translation(0, 1, 0)).times(turn(Vec3.Y, 12))));
        }
        Mat4 tilt = turn(new Vec3(1, 2, 3), 37);
        return Stream.of(
                named("touching faces", Scene.of(at(cube, 0, 0, 0), at(cube, 2, 0, 0), at(cube, 0.5, 2, 0.5))),
                named(
                        "touching askew",
                        Scene.of(placed(cube, tilt), placed(cube, tilt.times(Transforms.translation(2, 0.5, 0.3))))),
                named("coplanar faces", Scene.of(at(cube, 0, 0, 0), at(cube, 1.25, 0, 0.5))),
                named("one behind another", Scene.of(at(cube, 0, 0, 0), at(cube, 0, 0, -3), at(cube, 1, 1, -6))),
                named("piercing solids", Scene.of(at(cube, 0, 0, 0), placed(rod, turn(new Vec3(1, 0, 2), 50)))),
                named("a rod through a block", Scene.of(at(cube, 0, 0, 0), at(rod, 0.25, 0, 0))),
                named("cyclic overlap", cycle),
                named("sheets seen edge-on", Scene.of(at(Shapes.plane(4, 4), 0, 0, 0), at(cube, 0, 0.5, 0))),
                named("a ring", Scene.of(at(Shapes.torus(2, 0.7, 16), 0, 0, 0))));
    }

    @ParameterizedTest
    @MethodSource("hardCases")
    void hardCasesAgreeAsTheyAreAndJumbled(Scene scene) {
        verify(scene, VIEWS);
        verify(Scenes.jumbled(scene, new Random(1)), VIEWS);
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("mirante.seeds", 6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void randomScenesAgreeFromOutsideAndFromWithin(int seed) {
        Scene scene = randomScene(new Random(seed), 1);
        verify(scene, VIEWS.subList(0, 3));

        View within = View.of(
                new LookAt(new Vec3(0.3, 0.2, 1.5), Vec3.ZERO, Vec3.Y),
                Perspective.of(Angle.degrees(80), 0.4, 3),
                VIEWPORT);
        List<List<Vec3>> triangles = Scenes.triangles(scene);
        new RayCaster(triangles, TrueLines.piercings(triangles), within).verify(ENGINE.draw(scene, within, DASHED));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void blocksOnAGridAgree(int seed) {
        Random random = new Random(seed);
        Scene scene = new Scene();
        for (int i = 0; i < 7; i++) {
            Mesh block = Shapes.box(2 + 2 * random.nextInt(2), 2 + 2 * random.nextInt(2), 2 + 2 * random.nextInt(2));
            scene.add(at(block, random.nextInt(5), random.nextInt(5), random.nextInt(5)));
        }
        verify(scene, VIEWS);
    }

    static Stream<PlanarProjection> unusualProjections() {
        ViewWindow aside = ViewWindow.of(-3.5, 4.5, -3.3, 2.7);
        Vec3 askew = new Vec3(0.4, -0.3, 1);
        return Stream.of(
                Frustum.through(aside, 6, 5.5, 20),
                Perspective.of(Angle.degrees(50), 0.01, Double.POSITIVE_INFINITY),
                new GeneralProjection(-6, 9, askew, aside, 1, 6.5),
                new GeneralProjection(-6, Double.POSITIVE_INFINITY, askew, aside, 1, 20));
    }

    @ParameterizedTest
    @MethodSource("unusualProjections")
    void anyPlanarProjectionAgrees(PlanarProjection projection) {
        Scene scene = randomScene(new Random(42), 1);
        View view = View.of(new LookAt(new Vec3(2, 3, 5), Vec3.ZERO, Vec3.Y), projection, VIEWPORT);
        List<List<Vec3>> triangles = Scenes.triangles(scene);
        Drawing drawing = ENGINE.draw(scene, view, DASHED);

        assertThat(drawing.lines(Layer.HIDDEN)).isNotEmpty();
        new RayCaster(triangles, TrueLines.piercings(triangles), view).verify(drawing);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e6})
    void scaleIsOfNoAccount(double scale) {
        verify(randomScene(new Random(99), scale), VIEWS.subList(0, 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"obj/fandisk.obj", "stl/featuretype.STL", "stl/angle_block.STL", "stl/20mm-xyz-cube.stl"})
    void publicCadPartsAgree(String file) {
        Scene scene = ENGINE.load(Needs.publicModels().resolve(file));
        List<List<Vec3>> triangles = Scenes.triangles(scene);
        for (NamedView named : VIEWS.subList(0, 5)) {
            View view = fit(named, scene);
            new RayCaster(triangles, List.of(), view).verify(ENGINE.draw(scene, view, DASHED));
        }
    }

    @Test
    void theRayCasterFindsEachKindOfFault() {
        Scene scene = Scenes.cube();
        View view = fit(NamedView.THREE_POINT, scene);
        RayCaster caster = new RayCaster(Scenes.triangles(scene), List.of(), view);
        Drawing right = ENGINE.draw(scene, view, DASHED);

        assertThat(caster.faultsOf(right)).isEmpty();
        assertThat(caster.faultsOf(right.withLines(right.lines(Layer.VISIBLE))))
                .first()
                .asString()
                .contains("missing");
        assertThat(caster.faultsOf(ENGINE.draw(scene, view, DASHED.withHiddenLines(HiddenLines.SHOW))))
                .first()
                .asString()
                .contains("HIDDEN");
        Drawing twice = right.withLines(
                Stream.concat(right.lines().stream(), right.lines().stream()).toList());
        assertThat(caster.faultsOf(twice)).first().asString().contains("twice");
    }

    private static void verify(Scene scene, List<NamedView> views) {
        List<List<Vec3>> triangles = Scenes.triangles(scene);
        List<Line> piercings = TrueLines.piercings(triangles);
        for (NamedView named : views) {
            View view = fit(named, scene);
            new RayCaster(triangles, piercings, view).verify(ENGINE.draw(scene, view, DASHED));
        }
    }

    private static Scene randomScene(Random random, double scale) {
        Scene scene = new Scene();
        for (int i = 0; i < 8; i++) {
            Mesh mesh = switch (i % 4) {
                case 0 -> Shapes.cylinder(0.4, 2, 14);
                case 1 -> Scenes.mesh(Mesh.Primitive.TRIANGLES, -1, -1, 0, 2, 0, 0, 0, 1.5f, 0);
                default -> Shapes.box(1, 1, 1);
            };
            Vec3 axis = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            scene.add(placed(
                    mesh,
                    Transforms.scale(scale)
                            .times(Transforms.translation(
                                    random.nextGaussian(), random.nextGaussian(), random.nextGaussian()))
                            .times(turn(axis, random.nextDouble(360)))
                            .times(Transforms.scale(random.nextDouble(0.5, 2), 1, random.nextBoolean() ? 1 : -1))));
        }
        return scene;
    }
}
