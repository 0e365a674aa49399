package dev.mirante.jme;

import static dev.mirante.jme.JmeVectors.fromJme;
import static dev.mirante.jme.JmeVectors.toJme;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.bounding.BoundingSphere;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import dev.mirante.camera.LookAt;
import dev.mirante.camera.Portal;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.camera.rig.Obstacles;
import dev.mirante.math.Angle;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Oblique;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JmeCameraTest {
    /** The top right quarter of the window. */
    private static final Viewport PANE = new Viewport(640, 0, 640, 480);

    private final Camera host = new Camera(1280, 960);
    private final JmeCamera camera = new JmeCamera(host);

    static Stream<View> views() {
        LookAt eye = LookAt.of(new Vec3(3, 4, 12), Vec3.ZERO);
        View endless = View.of(eye, Perspective.of(Angle.degrees(50), 2, Double.POSITIVE_INFINITY), PANE);
        View cabinet = View.of(eye, Oblique.cabinet(Ortho.ofHeight(10, 5, 25)).withPlane(13), PANE);
        return Stream.of(
                endless,
                cabinet,
                Portal.mirror(Pose.IDENTITY, 9, 9).findView(endless).orElseThrow());
    }

    @ParameterizedTest
    @MethodSource("views")
    void itProjectsCullsAndPicksAsTheViewDoes(View view) {
        host.setViewPort(0.5f, 1, 0.5f, 1);
        assertThat(camera.viewport()).isEqualTo(PANE);
        camera.set(view);
        Random random = new Random(1);
        int seen = 0;
        for (int i = 0; i < 1000; i++) {
            Vec3 point = new Vec3(random.nextDouble(-15, 15), random.nextDouble(-15, 15), random.nextDouble(-15, 15));
            host.setPlaneState(0);
            boolean kept = host.contains(new BoundingSphere(1e-5f, toJme(point))) != Camera.FrustumIntersect.Outside;
            assertThat(kept).isEqualTo(view.sees(point));
            if (kept) {
                seen++;
                Vector3f cursor = host.getScreenCoordinates(toJme(point));
                assertThat(new Vec2(cursor.x, 960.0 - cursor.y)
                                .distanceTo(view.project(point).orElseThrow().pixel()))
                        .isLessThan(0.01);
                var ray = camera.pickRay(new Vector2f(cursor.x, cursor.y));
                assertThat(new Ray(fromJme(ray.origin), fromJme(ray.direction)).distanceTo(point))
                        .isLessThan(1e-3);
            }
        }
        assertThat(seen).isBetween(30, 900);
    }

    @Test
    void anOrdinaryViewGivesTheFrustumThatShadowsReadAndStaysAfterRelease() {
        for (Projection lens : List.of(Perspective.of(Angle.degrees(50), 2, 70), Ortho.ofHeight(6, 1, 30))) {
            camera.set(View.of(LookAt.of(Vec3.X, Vec3.Y), lens, camera.viewport()));
            var given = host.getViewProjectionMatrix().clone();
            camera.release();
            for (int i = 0; i < 16; i++) {
                assertThat(host.getViewProjectionMatrix().get(i / 4, i % 4))
                        .isCloseTo(given.get(i / 4, i % 4), within(1e-5f));
            }
        }
    }

    @Test
    void aSceneStopsARayAndASphereWithinItsLimit() {
        Node level = new Node();
        level.attachChild(new Geometry("wall", new Box(0.5f, 2, 3)).move(3.5f, 0.1f, 0));
        Obstacles walls = JmeObstacles.of(level);
        Ray east = new Ray(Vec3.ZERO, Vec3.X);
        assertThat(walls.firstHit(east)).hasValueCloseTo(3.0, within(1e-5));
        assertThat(walls.firstHit(new Ray(Vec3.ZERO, Vec3.Y))).isEmpty();
        assertThat(walls.sweep(east, 0.5, 2.6)).hasValueCloseTo(2.5, within(1e-5));
        assertThat(walls.sweep(east, 0.5, 2.4)).isEmpty();
    }
}
