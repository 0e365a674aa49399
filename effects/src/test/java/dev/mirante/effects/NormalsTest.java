package dev.mirante.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.View;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.Mirante;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Angle;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NormalsTest {
    @ParameterizedTest
    @EnumSource
    void areThoseOfTheGeometry(Engines engine) {
        assertNormals(engine.get());
    }

    @Test
    void areThoseOfTheGeometryOnTheReferenceRasterizer() {
        try (Mirante engine = Mirante.create(EngineOptions.DEFAULT.withRasterizer("reference"))) {
            assertNormals(engine);
        }
    }

    /** An ellipsoid that is mirrored, over a tilted sheet that is seen from behind and stores no normals. */
    private static void assertNormals(Mirante engine) {
        Vec3 radii = new Vec3(0.9, 0.4, 0.6);
        Quaternion tilt = Quaternion.about(Vec3.X, Angle.degrees(100));
        Scene scene = Scene.of(
                Node.of(Shapes.sphere(1, 48), Material.DEFAULT).setScale(-radii.x(), radii.y(), radii.z()),
                Node.of(
                                Flat.rectangle(-2, -2, 2, 2, 0),
                                Material.unlit(Color.WHITE).withTwoSided(true))
                        .setRotation(tilt)
                        .setPosition(0, -0.6, 0));
        for (Projections projection : List.of(Projections.PERSPECTIVE, Projections.OBLIQUE, Projections.FISHEYE)) {
            View view = projection.view();
            RenderOptions options = RenderOptions.DEFAULT.withSamples(projection == Projections.OBLIQUE ? 1 : 4);
            Frame frame = engine.render(scene, view, options, Frame.Output.NORMALS, Frame.Output.IDS);
            int[] checked = new int[2];
            for (int i = 0; i < frame.ids().length; i += 3) {
                Vec3 normal = new Vec3(frame.normals()[3 * i], frame.normals()[3 * i + 1], frame.normals()[3 * i + 2]);
                int id = frame.ids()[i];
                assertThat(normal.length())
                        .as("%s at %d", projection, i)
                        .isCloseTo(id == Frame.NO_NODE ? 0 : 1, within(1e-3));
                if (id == Frame.NO_NODE) {
                    continue;
                }
                Ray ray = view.rayThrough(new Vec2(i % frame.width() + 0.5, Math.floorDiv(i, frame.width()) + 0.5));
                Optional<Vec3> expected = id == 0
                        ? onEllipsoid(ray, radii)
                        : Optional.of(tilt.rotate(Vec3.Z).negated());
                if (expected.isPresent()) {
                    assertThat(normal.angleTo(expected.get()).inDegrees())
                            .as("%s, node %d at %d", projection, id, i)
                            .isLessThan(id == 1 ? 0.2 : view.isPlanar() ? 1.5 : 4);
                    checked[id]++;
                }
            }
            assertThat(Arrays.stream(checked).min().orElseThrow()).isGreaterThan(50);
        }
    }

    /** Returns the normal where a ray meets an ellipsoid, unless it passes near the rim, where the facets show. */
    private static Optional<Vec3> onEllipsoid(Ray ray, Vec3 radii) {
        Vec3 origin = over(ray.origin(), radii);
        Vec3 direction = over(ray.direction(), radii).normalized();
        Vec3 nearest = origin.minus(direction.times(origin.dot(direction)));
        return nearest.length() > 0.85
                ? Optional.empty()
                : Optional.of(over(nearest.minus(direction.times(Math.sqrt(1 - nearest.dot(nearest)))), radii));
    }

    private static Vec3 over(Vec3 v, Vec3 radii) {
        return new Vec3(v.x() / radii.x(), v.y() / radii.y(), v.z() / radii.z());
    }
}
