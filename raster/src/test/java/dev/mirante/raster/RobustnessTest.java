package dev.mirante.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import com.sun.management.ThreadMXBean;
import dev.mirante.camera.LookAt;
import dev.mirante.camera.View;
import dev.mirante.clipping.PolygonClipper;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.MiranteModule;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Rasterizer;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Simd;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Material.AlphaMode;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Angle;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Viewport;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RobustnessTest {
    private static final View VIEW = View.of(
            LookAt.of(new Vec3(0, 1, 4), Vec3.ZERO),
            Perspective.of(Angle.degrees(60), 0.1, 100),
            Viewport.of(300, 200));

    @Test
    void wildGeometryThrowsNothingAndCoversWhatTheReferenceCovers() {
        Random random = new Random(9);
        float[] extremes = {0, 1, -1, 4, 3.9f, 1e-30f, Float.MIN_VALUE, 1e9f, -1e19f, 3e38f, -3e38f};
        try (Rasterizer tiled = Pictures.rasterizer("tiled");
                Rasterizer reference = Pictures.rasterizer("reference")) {
            for (int seed = 0; seed < 300; seed++) {
                RandomScenes scenes = new RandomScenes(seed);
                float[] values = new float[3 * 6];
                for (int i = 0; i < values.length; i++) {
                    values[i] = random.nextInt(3) == 0
                            ? extremes[random.nextInt(extremes.length)]
                            : (float) (random.nextGaussian() * Math.pow(10, random.nextInt(-2, 3)));
                }
                Mesh mesh = Mesh.builder(scenes.oneOf(List.of(Mesh.Primitive.values())))
                        .set(Mesh.Attribute.POSITION, values)
                        .set(Mesh.Attribute.UV0, Arrays.copyOf(values, 12))
                        .build();
                double scale = scenes.oneOf(List.of(1.0, 1.0, 1.0, 0.0, 1e-200, 1e200));
                Scene scene = Scene.of(Node.of(mesh, scenes.material()).setTransform(Transforms.scale(1, scale, 1)));
                View view = scenes.view().withViewport(Viewport.of(20, 15));
                assertThat(Pictures.draw(tiled, scene, view, Pictures.ONE_SAMPLE)
                                .ids())
                        .as("seed %d", seed)
                        .isEqualTo(Pictures.draw(reference, scene, view, Pictures.ONE_SAMPLE)
                                .ids());
            }
        }
    }

    @Test
    void anExceptionInAWorkerReachesTheCallerAndTheNextFrameIsRight() {
        PolygonClipper broken = (polygon, planes) -> {
            throw new IllegalStateException("broken stage");
        };
        Scene ball = Scene.of(Node.of(Shapes.sphere(1), Material.DEFAULT));
        Scene floor = Scene.of(Node.of(Shapes.plane(50, 50), Material.DEFAULT));
        try (Rasterizer rasterizer = Guice.createInjector(Modules.override(
                                new MiranteModule(EngineOptions.DEFAULT.withThreads(4)))
                        .with(binder -> binder.bind(PolygonClipper.class).toInstance(broken)))
                .getInstance(Rasterizer.class)) {
            assertThatThrownBy(() -> Pictures.draw(rasterizer, floor, VIEW, RenderOptions.DEFAULT))
                    .hasMessage("broken stage");
            assertThat(Pictures.draw(rasterizer, ball, VIEW, RenderOptions.DEFAULT)
                            .pixels())
                    .isEqualTo(Pictures.draw("tiled", ball, VIEW, RenderOptions.DEFAULT)
                            .pixels());
        }
    }

    @Test
    void anUpdatedMeshIsDrawnWhereItNowIs() {
        Mesh mesh = Shapes.sphere(1, 48);
        Scene scene = Scene.of(Node.of(mesh, Material.DEFAULT.withTwoSided(false)));
        try (Rasterizer tiled = Pictures.rasterizer("tiled")) {
            int[] before =
                    Pictures.draw(tiled, scene, VIEW, Pictures.ONE_SAMPLE).ids();
            float[] positions = new float[3 * mesh.vertexCount()];
            for (int i = 0; i < positions.length; i++) {
                float value = mesh.get(Mesh.Attribute.POSITION).get(i);
                positions[i] = i % 3 == 1 ? value : 1 - value;
            }
            mesh.update(Mesh.Attribute.POSITION, positions);
            assertThat(Pictures.draw(tiled, scene, VIEW, Pictures.ONE_SAMPLE).ids())
                    .isNotEqualTo(before)
                    .isEqualTo(Pictures.draw("reference", scene, VIEW, Pictures.ONE_SAMPLE)
                            .ids());
        }
    }

    @Test
    void aFrameInALoopAllocatesUnder16Kilobytes() {
        Scene scene = new RandomScenes(3).scene(List.of(AlphaMode.values()));
        Mesh small = Shapes.box(0.1, 0.1, 0.1);
        for (int i = 0; i < 2000; i++) {
            scene.add(Node.of(small, Material.DEFAULT).setPosition(i % 50 / 9.0 - 3, i / 300.0 - 3, i % 7));
        }
        scene.add(Node.of(Shapes.cylinder(1, 40, 200), Material.DEFAULT)
                .setTransform(Transforms.rotation(Vec3.X, Angle.degrees(92))));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Frame frame = Frame.of(300, 200, Frame.Output.values());
        long least = Long.MAX_VALUE;
        try (Rasterizer rasterizer =
                Pictures.rasterizer(EngineOptions.DEFAULT.withThreads(1).withSimd(Simd.OFF))) {
            for (int i = 0; i < 5; i++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                rasterizer.rasterize(scene, VIEW, RenderOptions.DEFAULT, frame);
                least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
            }
        }
        assertThat(least).isBetween(1L, 16_384L);
    }
}
