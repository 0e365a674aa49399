package dev.mirante.raster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.camera.View;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.render.Cull;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Rasterizer;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Shading;
import dev.mirante.core.render.Simd;
import dev.mirante.core.render.Visibility;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material.AlphaMode;
import dev.mirante.core.scene.Scene;
import dev.mirante.raster.kernel.ChangeOver;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One rasterizer of each kind draws all the scenes, so that anything left over from an earlier frame shows. */
class TiledAgainstReferenceTest {
    private static final Rasterizer REFERENCE = Pictures.rasterizer("reference");
    private static final Rasterizer TILED =
            Pictures.rasterizer(EngineOptions.DEFAULT.withThreads(1).withSimd(Simd.OFF));
    private static final Rasterizer THREADED =
            Pictures.rasterizer(EngineOptions.DEFAULT.withThreads(7).withSimd(Simd.OFF));
    private static final Rasterizer VECTOR =
            Pictures.rasterizer(EngineOptions.DEFAULT.withThreads(2).withSimd(Simd.ON));
    private static final Rasterizer CHANGING_OVER = Pictures.rasterizer(EngineOptions.DEFAULT.withSimd(Simd.OFF));

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    @AfterAll
    static void close() {
        List.of(REFERENCE, TILED, THREADED, VECTOR, CHANGING_OVER).forEach(Rasterizer::close);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void coversExactlyThePixelsOfTheReference(int seed) {
        RandomScenes random = new RandomScenes(seed);
        Scene scene = random.scene(List.of(AlphaMode.OPAQUE));
        View view = random.view();
        RenderOptions options = options(random).withShading(Shading.UNLIT).withBackground(Color.TRANSPARENT);
        Frame expected = Pictures.draw(REFERENCE, scene, view, options);
        Frame actual = Pictures.draw(TILED, scene, view, options);

        assertThat(count(actual, i -> actual.ids()[i] >= 0)).isPositive();
        assertThat(count(actual, i -> actual.pixels()[i] >>> 24 != expected.pixels()[i] >>> 24))
                .isZero();
        assertThat(count(actual, i -> actual.ids()[i] >= 0 != expected.ids()[i] >= 0))
                .isZero();
        // Only where two surfaces meet can rounding choose the other one.
        assertThat(count(actual, i -> actual.ids()[i] != expected.ids()[i])).isLessThan(3);
        assertThat(count(actual, i -> Math.abs(actual.depths()[i] - expected.depths()[i]) > 1e-4))
                .isLessThan(3);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void shadesLikeTheReference(int seed) {
        RandomScenes random = new RandomScenes(100 + seed);
        Scene scene = random.scene(List.of(AlphaMode.OPAQUE, AlphaMode.OPAQUE, AlphaMode.MASK, AlphaMode.BLEND));
        View view = random.view();
        RenderOptions options = options(random)
                .withSamples(seed < 18 ? 1 : 4)
                .withShading(List.of(Shading.values()).get(seed % 6));
        Frame expected = Pictures.draw(REFERENCE, scene, view, options);
        Frame actual = Pictures.draw(TILED, scene, view, options);

        long covered = count(expected, i -> expected.ids()[i] >= 0);
        assertThat(count(expected, i -> Pictures.difference(expected.pixels()[i], Color.BLACK.toArgb()) > 16))
                .as("pixels that show something")
                .isGreaterThan(300);
        // The reference shades each of four samples, and the tiled rasterizer shades a face once for each pixel.
        int levels = options.samples() == 1 ? 2 : 8;
        assertThat(count(actual, i -> Pictures.difference(actual.pixels()[i], expected.pixels()[i]) > levels))
                .isLessThan(1 + covered / 300);
        assertThat(count(actual, i -> actual.ids()[i] != expected.ids()[i])).isLessThan(1 + covered / 300);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void shadesADenseMeshLikeTheReference(int seed) {
        RandomScenes random = new RandomScenes(300 + seed);
        Scene scene = random.denseScene();
        View view = random.view();
        RenderOptions options = Pictures.ONE_SAMPLE.withCull(seed % 2 == 0 ? Cull.NONE : Cull.FRONT);
        Frame expected = Pictures.draw(REFERENCE, scene, view, options);
        Frame actual = Pictures.draw(TILED, scene, view, options);

        assertThat(count(actual, i -> actual.ids()[i] >= 0)).isGreaterThan(300);
        assertThat(count(actual, i -> Pictures.difference(actual.pixels()[i], expected.pixels()[i]) > 2))
                .isLessThan(3);
        assertThat(Pictures.draw(VECTOR, scene, view, options).pixels()).isEqualTo(actual.pixels());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void givesTheSameBytesForAnyThreadCountAndWithVectorKernels(int seed) throws ReflectiveOperationException {
        RandomScenes random = new RandomScenes(200 + seed);
        Scene scene = random.scene(List.of(AlphaMode.OPAQUE, AlphaMode.OPAQUE, AlphaMode.MASK, AlphaMode.BLEND));
        View view = random.view();
        RenderOptions options =
                options(random).withShading(List.of(Shading.values()).get(seed % 6));
        Frame expected = Pictures.draw(TILED, scene, view, options);
        assertThat(count(expected, i -> expected.ids()[i] >= 0)).isPositive();
        // That rasterizer changes its kernels with each scene, and keeps its buffers.
        AtomicInteger calls = ChangeOver.to(seed % 2 == 1, CHANGING_OVER);
        for (Rasterizer other : List.of(THREADED, VECTOR, CHANGING_OVER)) {
            Frame actual = Pictures.draw(other, scene, view, options);
            assertThat(actual.pixels()).isEqualTo(expected.pixels());
            assertThat(actual.depths()).isEqualTo(expected.depths());
            assertThat(actual.ids()).isEqualTo(expected.ids());
        }
        assertThat(calls).as("calls of the kernels that were changed to").hasPositiveValue();
    }

    private static RenderOptions options(RandomScenes random) {
        return Pictures.ONE_SAMPLE
                .withSamples(random.oneOf(List.of(1, 1, 4)))
                .withCull(random.oneOf(List.of(Cull.values())))
                .withVisibility(random.oneOf(
                        List.of(Visibility.ZBUFFER, Visibility.ZBUFFER, Visibility.ZBUFFER, Visibility.PAINTER)));
    }

    private static long count(Frame frame, IntPredicate condition) {
        return IntStream.range(0, frame.pixels().length).filter(condition).count();
    }
}
