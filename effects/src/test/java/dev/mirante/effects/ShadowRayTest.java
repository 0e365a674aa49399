package dev.mirante.effects;

import static dev.mirante.effects.CastShadows.CHALK;
import static dev.mirante.effects.CastShadows.lamp;
import static dev.mirante.effects.CastShadows.stillLife;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.View;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.scene.Skin;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.math.Plane;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Equirectangular;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shadows fall where rays say. */
class ShadowRayTest {
    private static final Light SUN = lamp(Light.Kind.DIRECTIONAL, Vec3.ZERO, 1);
    private static final View VIEW = Projections.PERSPECTIVE.view();

    static Stream<Light.Kind> kinds() {
        return Stream.of(Light.Kind.DIRECTIONAL, Light.Kind.POINT, Light.Kind.SPOT);
    }

    static Stream<Arguments> kindsAndProjections() {
        return kinds().flatMap(kind -> Stream.of(Projections.values()).map(each -> Arguments.of(kind, each)));
    }

    static Stream<Arguments> kindsAndPlaces() {
        return kinds().filter(kind -> kind != Light.Kind.SPOT)
                .flatMap(kind ->
                        Stream.of(Arguments.of(kind, 1e-4, 0), Arguments.of(kind, 1e6, 0), Arguments.of(kind, 1, 5e6)));
    }

    private static void checkBoth(CastShadows truth) {
        truth.check(Engines.SOFTWARE);
        truth.check(Engines.OPENGL);
    }

    @ParameterizedTest
    @MethodSource("kindsAndProjections")
    void underEveryProjection(Light.Kind kind, Projections projection) {
        checkBoth(new CastShadows(stillLife(Vec3.ZERO, 1), projection.view(), lamp(kind, Vec3.ZERO, 1)));
    }

    @ParameterizedTest
    @MethodSource("kindsAndPlaces")
    void atAnyScaleAndFarFromTheOrigin(Light.Kind kind, double unit, double away) {
        Vec3 center = new Vec3(away, -0.3 * away, 0.7 * away);
        checkBoth(new CastShadows(
                stillLife(center, unit), Projections.PERSPECTIVE.view(center, unit), lamp(kind, center, unit)));
    }

    @ParameterizedTest
    @CsvSource({"DIRECTIONAL, PERSPECTIVE", "DIRECTIONAL, OBLIQUE", "DIRECTIONAL, PANORAMA", "POINT, ORTHO"})
    void onAHugeFloor(Light.Kind kind, Projections projection) {
        Scene scene = stillLife(Vec3.ZERO, 1);
        scene.find("floor").orElseThrow().setScale(1000);
        checkBoth(new CastShadows(scene, projection.view(), lamp(kind, Vec3.ZERO, 1)));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void throughALongLens(Light.Kind kind) {
        Scene scene = stillLife(Vec3.ZERO, 1);
        scene.find("floor").orElseThrow().setScale(50);
        View view = View.of(
                LookAt.of(new Vec3(40, 80, 110), Vec3.ZERO),
                Perspective.of(Angle.degrees(2), 1, 1000),
                Projections.SIZE);
        checkBoth(new CastShadows(scene, view, lamp(kind, Vec3.ZERO, 1)));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void inALevelSeenFromInside(Light.Kind kind) {
        Scene scene = Scene.of(Node.of(Shapes.plane(200, 200), CHALK));
        Mesh pillar = Shapes.cylinder(0.3, 4, 12);
        Mesh beam = Shapes.box(5, 0.3, 0.6);
        for (int z = -90; z <= 90; z += 3) {
            scene.add(Node.of(pillar, CHALK).setPosition(-2, 2, z))
                    .add(Node.of(pillar, CHALK).setPosition(2, 2, z))
                    .add(Node.of(beam, CHALK).setPosition(0, 4, z));
        }
        View view = View.of(
                LookAt.of(new Vec3(0.5, 1.7, 5), new Vec3(0, 0, 0)),
                Perspective.of(Angle.degrees(60), 0.05, 300),
                Viewport.of(320, 180));
        checkBoth(new CastShadows(scene, view, lamp(kind, new Vec3(-1, 0, 0), 2)));
    }

    @Test
    void onAllSidesOfALampInARoom() {
        Scene scene = Scene.of(Node.of(Shapes.box(6, 6, 6), CHALK.withTwoSided(true)));
        Random random = new Random(7);
        for (int i = 0; i < 14; i++) {
            Vec3 way = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            scene.add(Node.of(Shapes.sphere(0.15, 12), CHALK)
                    .setPosition(way.normalized().times(0.7)));
        }
        View view = View.of(
                LookAt.of(new Vec3(1, 1, 1.5), Vec3.ZERO), new Equirectangular(0.05, 20), Viewport.of(240, 120));
        checkBoth(new CastShadows(scene, view, Light.point(Vec3.ZERO).withIntensity(9)));
        Light wide = Light.spot(Vec3.ZERO, new Vec3(1, -1, -1), Angle.degrees(70), Angle.degrees(85));
        checkBoth(new CastShadows(scene, view, wide.withIntensity(9)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 90})
    void withTheSunAtAnyHeight(double degrees) {
        Angle height = Angle.degrees(degrees);
        Light sun = Light.directional(new Vec3(0.6 * height.cos(), -height.sin(), 0.8 * height.cos()));
        checkBoth(new CastShadows(stillLife(Vec3.ZERO, 1), VIEW, sun));
    }

    @Test
    void fromALampCloseToTheFloor() {
        Light lamp = Light.point(new Vec3(-0.3, 0.1, 0.2)).withIntensity(50);
        checkBoth(new CastShadows(stillLife(Vec3.ZERO, 1), VIEW, lamp));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void unlessANodeDeclines(Light.Kind kind) {
        Scene scene = stillLife(Vec3.ZERO, 1);
        scene.find("box").orElseThrow().setCastsShadows(false);
        scene.find("floor").orElseThrow().setCastsShadows(false);
        scene.add(Node.of(Shapes.plane(1, 3), CHALK).setPosition(-1, 0.01, 1).setReceivesShadows(false));
        checkBoth(new CastShadows(scene, VIEW, lamp(kind, Vec3.ZERO, 1)));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void throughTheHolesOfACutOut(Light.Kind kind) {
        TextureMap checks = TextureMap.of(Texture.of(2, 2, new int[] {-1, 0, 0, -1}))
                .withFilters(TextureMap.Filter.NEAREST, TextureMap.Filter.NEAREST);
        Material leaf = CHALK.withMap(Material.Slot.BASE_COLOR, checks).withAlphaMode(Material.AlphaMode.MASK);
        Scene scene = Scene.of(
                Node.of(Shapes.plane(8, 8), CHALK),
                Node.of(Shapes.plane(2, 2), leaf).setPosition(-0.7, 1.4, -1));
        checkBoth(new CastShadows(scene, VIEW, lamp(kind, Vec3.ZERO, 1)));
    }

    @Test
    void fromWhatASectionLeaves() {
        Node floor = Node.of(Shapes.plane(8, 8), CHALK);
        Scene tall = Scene.of(floor.copy(), Node.of(Shapes.box(1, 4, 1), CHALK).setPosition(0, 2, 0));
        Scene cut = Scene.of(floor, Node.of(Shapes.box(1, 1.5, 1), CHALK).setPosition(0, 0.75, 0));
        Plane top = Plane.through(new Vec3(0, 1.5, 0), Vec3.Y.negated());
        checkBoth(new CastShadows(tall, VIEW, SUN, cut, Engines.BARE.withSections(List.of(top))));
    }

    @Test
    void fromAMeshAsItIsPosed() {
        Mesh sheet = Mesh.builder(Mesh.Primitive.TRIANGLES)
                .set(Mesh.Attribute.POSITION, -1, 0.5f, -1, -1, 0.5f, 0, 0, 0.5f, -1)
                .morphTarget(Map.of(Mesh.Attribute.POSITION, new float[] {0, 1, 0, 0, 1, 1, 2, 1, 0}))
                .joints(new int[12], new float[] {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0})
                .build();
        Node joint = new Node("joint");
        Node posed = Node.of(sheet, CHALK).setSkin(Skin.of(List.of(joint), List.of(Mat4.IDENTITY)));
        Scene scene = Scene.of(Node.of(Shapes.plane(8, 8), CHALK), joint, posed);
        posed.setMorphWeights(1);
        checkBoth(new CastShadows(scene, VIEW, SUN));
        joint.setPosition(-1, 0.5, -0.5);
        checkBoth(new CastShadows(scene, VIEW, SUN));
        posed.setMorphWeights(0.4);
        checkBoth(new CastShadows(scene, VIEW, SUN));
    }
}
