package dev.mirante.benchmarks.light;

import dev.mirante.benchmarks.Against;
import dev.mirante.benchmarks.raster.Flight;
import dev.mirante.benchmarks.raster.FrameBenchmark;
import dev.mirante.benchmarks.raster.Loop;
import dev.mirante.benchmarks.raster.Workload;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Environment;
import dev.mirante.core.scene.Light;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** What richer light costs: a frame of 1280 by 720 with one sample, beside the same frame without it. */
@State(Scope.Benchmark)
@Warmup(iterations = 14, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(jvmArgsAppend = FrameBenchmark.VECTOR_API)
public class LightBenchmark {
    private static final Viewport SIZE = Viewport.of(1280, 720);
    private static final List<Light> SUNNY =
            List.of(Light.ambient().withIntensity(0.2), Light.directional(new Vec3(0.3, -1, 0.25)));

    /** The light that is added. */
    public enum Richer {
        /** A sun's shadows inside Sponza, for a camera that walks. */
        SPONZA_SHADOWS,

        /** An environment round DamagedHelmet, in place of a lamp. */
        HELMET_ENVIRONMENT
    }

    @Param
    public Richer richer;

    private Loop plain;
    private Loop rich;

    @Setup
    public void open() {
        boolean sponza = richer == Richer.SPONZA_SHADOWS;
        Flight flight = sponza ? Workload.SPONZA.create().turningBy(Angle.degrees(1)) : Workload.HELMET.create();
        RenderOptions without = sponza ? flight.options().withLights(SUNNY) : flight.options();
        RenderOptions with = sponza
                ? without.withShadows(true)
                : without.withLights(List.of()).withEnvironment(Environment.sky());
        plain = new Loop(flight.drawnWith(without), SIZE, EngineOptions.DEFAULT);
        rich = new Loop(flight.drawnWith(with), SIZE, EngineOptions.DEFAULT);
    }

    @TearDown
    public void close() {
        plain.close();
        rich.close();
    }

    @Benchmark
    @Against("plain")
    public Frame rich() {
        return rich.next();
    }

    @Benchmark
    public Frame plain() {
        return plain.next();
    }
}
