package dev.mirante.benchmarks.projection;

import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.CurvedProjection;
import dev.mirante.projection.DistortedLens;
import dev.mirante.projection.Distortion;
import dev.mirante.projection.Equirectangular;
import dev.mirante.projection.Fisheye;
import dev.mirante.projection.Pinhole;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Takes 1,000 directions through a curved lens to their pixels, or the pixels back. */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class LensBenchmark {
    private static final Viewport VIEWPORT = Viewport.of(1920, 1080);

    @Param({"fisheye", "equirect", "distortion"})
    public String kind = "fisheye";

    private CurvedProjection lens;
    private List<Vec2> pixels;
    private List<Vec3> directions;

    @Setup
    public void prepare() {
        lens = switch (kind) {
            case "fisheye" -> new Fisheye(Angle.degrees(180), 1, 2);
            case "equirect" -> new Equirectangular(1, 2);
            default ->
                new DistortedLens(
                        new Pinhole(new Vec2(1000, 1000), VIEWPORT.center(), 1, 2),
                        Distortion.radialTangential(-0.3, 0.1, 0.001, -0.002));
        };
        Random random = new Random(1);
        pixels = Stream.generate(
                        () -> new Vec2(random.nextDouble(VIEWPORT.width()), random.nextDouble(VIEWPORT.height())))
                .filter(pixel -> lens.directionAt(pixel, VIEWPORT).isPresent())
                .limit(1000)
                .toList();
        directions = pixels.stream()
                .map(pixel -> lens.directionAt(pixel, VIEWPORT).orElseThrow())
                .toList();
    }

    @Benchmark
    public void toPixels(Blackhole results) {
        for (Vec3 direction : directions) {
            results.consume(lens.pixelOf(direction, VIEWPORT));
        }
    }

    @Benchmark
    public void toDirections(Blackhole results) {
        for (Vec2 pixel : pixels) {
            results.consume(lens.directionAt(pixel, VIEWPORT));
        }
    }
}
