package dev.mirante.cli.flags;

import dev.mirante.core.EngineOptions;
import dev.mirante.core.render.Simd;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that assemble an engine, its limits included. */
public final class EngineFlags {
    @Option(names = "--backend", paramLabel = "SPEC", description = "awt (default), lwjgl or svg.")
    @Nullable
    public String backend;

    @Option(names = "--rasterizer", paramLabel = "SPEC", description = "tiled (default) or reference.")
    String rasterizer = EngineOptions.DEFAULT.rasterizer().toString();

    @Option(names = "--line-clipper", paramLabel = "SPEC", description = "liang-barsky (default) or cohen-sutherland.")
    String lineClipper = EngineOptions.DEFAULT.lineClipper().toString();

    @Option(names = "--polygon-clipper", paramLabel = "SPEC", description = "sutherland-hodgman (default).")
    String polygonClipper = EngineOptions.DEFAULT.polygonClipper().toString();

    @Option(names = "--threads", paramLabel = "N", description = "Threads at work on a picture. Default: all cores.")
    int threads = EngineOptions.DEFAULT.threads();

    @Option(names = "--simd", paramLabel = "WHEN", description = "Vector kernels: auto (default), on or off.")
    Simd simd = Simd.AUTO;

    @Mixin
    LimitFlags limits = new LimitFlags();

    /** Returns some options with these flags applied. Their backend stays unless one was asked for. */
    public EngineOptions applyTo(EngineOptions base) {
        return (backend == null ? base : base.withBackend(backend))
                .withRasterizer(rasterizer)
                .withLineClipper(lineClipper)
                .withPolygonClipper(polygonClipper)
                .withThreads(threads)
                .withSimd(simd)
                .withLimits(limits.limits());
    }
}
