package dev.mirante.core.viewing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.UpAxis;
import dev.mirante.camera.View;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TightFitTest {
    private static final Plugins PLUGINS = Plugins.discover(List.of());
    private static final ViewRequest BOXED = ViewRequest.of(Viewport.of(300, 200));
    private static final ViewRequest TIGHT = BOXED.withFit(Fit.TIGHT);
    private static final List<String> PROJECTIONS = List.of(
            "perspective",
            "perspective fovy=120",
            "frustum",
            "ortho",
            "cabinet",
            "general direction=0.3,0.2,1",
            "calibrated cx=100");

    private static final Mesh CLOUD = lopsidedCloud();
    private static final Vec3 PLACE = new Vec3(1e5, -20, 7);
    private static final Scene SCENE = Scene.of(Node.of(CLOUD, Material.DEFAULT).setPosition(1e5, -20, 7));
    private static final List<Vec3> VERTICES = IntStream.range(0, CLOUD.vertexCount())
            .mapToObj(i -> CLOUD.position(i).plus(PLACE))
            .toList();

    @Test
    void everyNamedViewIsCentredAndReachesTheMargin() {
        for (NamedView named : NamedView.values()) {
            for (double margin : new double[] {0, 0.05, 0.3}) {
                assertTight(
                        List.of(TIGHT.withNamedView(named).withMargin(margin).resolve(SCENE, PLUGINS)), margin);
            }
        }
    }

    @Test
    void everyCameraIsFittedThroughEveryPlanarProjection() {
        for (CameraPlugin camera : PLUGINS.all(CameraPlugin.class)) {
            ViewRequest request = TIGHT.withCamera(Spec.parse(camera.name()));
            assertTight(List.of(request.resolve(SCENE, PLUGINS)), 0.05);
            for (String projection : PROJECTIONS) {
                assertTight(
                        List.of(request.withProjection(Spec.parse(projection)).resolve(SCENE, PLUGINS)), 0.05);
            }
        }
    }

    @Test
    void aGivenEyeStaysAndTheWindowMoves() {
        View view = TIGHT.withCamera(Spec.parse("lookat eye=100009,-15,20 target=100000,-20,7"))
                .withProjection(Spec.parse("ortho"))
                .resolve(SCENE, PLUGINS);
        assertThat(view.pose().position()).isEqualTo(new Vec3(100009, -15, 20));
        assertTight(List.of(view), 0.05);
    }

    @Test
    void aGivenTargetStaysInTheMiddle() {
        View view = TIGHT.withCamera(Spec.parse("orbit target=100000,-20,7")).resolve(SCENE, PLUGINS);
        assertThat(view.camera().pivot()).contains(PLACE);
        assertThat(reachOf(outline(List.of(view)))).isCloseTo(0.9, within(1e-6));
    }

    @Test
    void aWholeTurnIsFittedTogether() {
        for (UpAxis up : UpAxis.values()) {
            for (String projection : List.of("perspective", "ortho")) {
                ViewRequest request = TIGHT.withUp(up).withProjection(Spec.parse(projection));
                assertTight(
                        request.withMargin(0.1).resolveTurn(SCENE, PLUGINS, Angle.degrees(360), 7, step -> {}), 0.1);
            }
        }
    }

    @Test
    void theBoxTakesTheMarginToo() {
        View view = BOXED.withMargin(0.2).resolve(SCENE, PLUGINS);
        assertThat(reachOf(ndcOf(SCENE.bounds().corners(), List.of(view)))).isCloseTo(0.6, within(1e-6));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BOXED.withMargin(0.5))
                .withMessageContaining("0.5");
    }

    @Test
    void aPointOrNothingIsFittedAsItsBoxIs() {
        Mesh point = Mesh.builder(Mesh.Primitive.POINTS)
                .set(Mesh.Attribute.POSITION, 1, 2, 3)
                .build();
        for (Scene scene : List.of(new Scene(), Scene.of(Node.of(point, Material.DEFAULT)))) {
            assertThat(TIGHT.resolve(scene, PLUGINS)).isEqualTo(BOXED.resolve(scene, PLUGINS));
        }
    }

    @Test
    void vrcAndFollowHoldTheBoxThroughAnyProjection() {
        for (String camera : List.of(
                "vrc",
                "vrc type=parallel",
                "vrc vrp=100001,-19,7",
                "vrc window=0,1,0,1",
                "follow",
                "follow tdist=9",
                "follow tdist=-30",
                "follow vdist=40")) {
            for (String projection : PROJECTIONS) {
                View view = BOXED.withCamera(Spec.parse(camera))
                        .withProjection(Spec.parse(projection))
                        .resolve(SCENE, PLUGINS);
                assertThat(SCENE.bounds().corners())
                        .as("%s through %s", camera, projection)
                        .allMatch(view::sees);
                if (camera.startsWith("vrc")) {
                    assertThat(reachOf(ndcOf(SCENE.bounds().corners(), List.of(view))))
                            .as("%s through %s", camera, projection)
                            .isCloseTo(0.9, within(1e-3));
                }
            }
        }
    }

    @Test
    void everyCameraBringsTheSceneWithinAParallelFar() {
        for (CameraPlugin camera : PLUGINS.all(CameraPlugin.class)) {
            for (String projection : List.of("ortho far=0", "ortho far=1", "ortho near=-90 far=-5", "cabinet far=0")) {
                View view = BOXED.withCamera(Spec.parse(camera.name()))
                        .withProjection(Spec.parse(projection))
                        .resolve(SCENE, PLUGINS);
                assertThat(SCENE.bounds().corners())
                        .as("%s through %s", camera.name(), projection)
                        .allMatch(view::sees);
            }
        }
    }

    private static void assertTight(List<View> views, double margin) {
        Box outline = outline(views);
        assertThat(outline.center().length())
                .as("off centre in %s", views.get(0))
                .isLessThan(1e-5);
        assertThat(reachOf(outline)).as("reach in %s", views.get(0)).isCloseTo(1 - 2 * margin, within(1e-5));
        if (margin > 0) {
            views.forEach(view -> assertThat(VERTICES).as("%s", view).allMatch(view::sees));
        }
    }

    private static Box outline(List<View> views) {
        return ndcOf(VERTICES, views);
    }

    private static Box ndcOf(List<Vec3> points, List<View> views) {
        Box box = Box.EMPTY;
        for (View view : views) {
            for (Vec3 point : points) {
                Vec2 ndc =
                        view.viewport().toNdc(view.project(point).orElseThrow().pixel());
                box = box.including(new Vec3(ndc.x(), ndc.y(), 0));
            }
        }
        return box;
    }

    private static double reachOf(Box box) {
        Vec3 reach = box.max().max(box.min().negated());
        return Math.max(reach.x(), reach.y());
    }

    private static Mesh lopsidedCloud() {
        Random random = new Random(1);
        float[] positions = new float[3 * 200];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = (float) (Math.exp(0.6 * random.nextGaussian()) * (1 + i % 3));
        }
        return Mesh.builder(Mesh.Primitive.POINTS)
                .set(Mesh.Attribute.POSITION, positions)
                .build();
    }
}
