package dev.mirante.libgdx;

import static dev.mirante.libgdx.GdxVectors.fromGdx;
import static dev.mirante.libgdx.GdxVectors.toGdx;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import dev.mirante.camera.Camera;
import dev.mirante.camera.LookAt;
import dev.mirante.camera.Portal;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.camera.rig.Obstacles;
import dev.mirante.math.Angle;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Equirectangular;
import dev.mirante.projection.Oblique;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Viewport;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GdxCameraTest {
    private static final Viewport WINDOW = Viewport.of(640, 480);

    private final GdxCamera camera = new GdxCamera();

    @BeforeAll
    static void provideAWindow() {
        Map<String, Object> answers = Map.of("getWidth", 640, "getHeight", 480, "getDeltaTime", 0.25f);
        Gdx.graphics = (Graphics) Proxy.newProxyInstance(
                Graphics.class.getClassLoader(),
                new Class<?>[] {Graphics.class},
                (proxy, method, arguments) -> answers.get(method.getName()));
    }

    static Stream<View> views() {
        Camera eye = LookAt.of(new Vec3(3, 4, 12), Vec3.ZERO);
        View endless = View.of(eye, Perspective.of(Angle.degrees(50), 2, Double.POSITIVE_INFINITY), WINDOW);
        View cabinet = View.of(eye, Oblique.cabinet(Ortho.ofHeight(10, 5, 25)).withPlane(13), WINDOW);
        return Stream.of(
                endless,
                cabinet,
                Portal.mirror(Pose.IDENTITY, 9, 9).findView(endless).orElseThrow());
    }

    @ParameterizedTest
    @MethodSource("views")
    void itProjectsCullsAndPicksAsTheViewDoes(View view) {
        camera.set(view);
        camera.position.setZero();
        camera.update();
        assertThat(fromGdx(camera.position).distanceTo(view.pose().position())).isLessThan(1e-5);
        Random random = new Random(1);
        int seen = 0;
        for (int i = 0; i < 1000; i++) {
            Vec3 point = new Vec3(random.nextDouble(-15, 15), random.nextDouble(-15, 15), random.nextDouble(-15, 15));
            assertThat(camera.frustum.pointInFrustum(toGdx(point))).isEqualTo(view.sees(point));
            if (view.sees(point)) {
                seen++;
                Vec2 pixel = view.project(point).orElseThrow().pixel();
                Vector3 projected = camera.project(toGdx(point));
                assertThat(new Vec2(projected.x, 480.0 - projected.y).distanceTo(pixel))
                        .isLessThan(0.01);
                var ray = camera.getPickRay((float) pixel.x(), (float) pixel.y());
                assertThat(new Ray(fromGdx(ray.origin), fromGdx(ray.direction)).distanceTo(point))
                        .isLessThan(1e-4);
            }
        }
        assertThat(seen).isBetween(30, 900);
        assertThat(camera.frustum.planePoints)
                .allMatch(corner -> fromGdx(corner).isFinite());
    }

    @Test
    void aRigIsGivenTheFramesTimeAndTheWindowAndACurvedViewIsRefused() {
        camera.advance((seconds, viewport) ->
                View.of(Pose.IDENTITY.withPosition(Vec3.X.times(seconds)), Ortho.ofHeight(2, 0, 1), viewport));
        assertThat(camera.position.x).isEqualTo(0.25f);
        assertThat(camera.shown().viewport()).isEqualTo(WINDOW);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> camera.set(camera.shown().withProjection(new Equirectangular(1, 9))))
                .withMessageContaining("planar");
    }

    @Test
    void theNearestBoxStopsARayAndASphere() {
        Obstacles boxes = GdxObstacles.ofBoxes(Stream.of(7f, 3f, 9f)
                .map(x -> new BoundingBox(new Vector3(x, -1, -1), new Vector3(x + 1, 1, 1)))
                .toList());
        assertThat(boxes.firstHit(new Ray(Vec3.ZERO, Vec3.X))).hasValue(3);
        assertThat(boxes.firstHit(new Ray(Vec3.ZERO, Vec3.Y))).isEmpty();
        assertThat(boxes.sweep(new Ray(Vec3.ZERO, Vec3.X), 0.5, 9)).hasValueCloseTo(2.5, within(1e-6));
    }
}
