package dev.mirante.cli.commands;

import dev.mirante.camera.View;
import dev.mirante.cli.console.Json;
import dev.mirante.cli.console.Status;
import dev.mirante.cli.console.UsageException;
import dev.mirante.cli.flags.EngineFlags;
import dev.mirante.cli.flags.LookFlags;
import dev.mirante.cli.flags.Session;
import dev.mirante.cli.flags.Turntable;
import dev.mirante.cli.flags.Values;
import dev.mirante.cli.flags.ViewFlags;
import dev.mirante.core.Mirante;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Angle;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times whole frames, from clearing to finished pixels, while the camera makes one turn about its target. */
@Command(name = "bench", description = "Time frames while the camera makes one turn about a model.")
final class BenchCommand extends Subcommand {
    private static final int MOST_FRAMES = 100_000;

    @Parameters(paramLabel = "MODEL", description = "A model file.")
    Path model = Path.of("");

    @Option(names = "--frames", paramLabel = "N", description = "Frames in the turn. Default: 60.")
    int frames = 60;

    @Option(
            names = "--warm-up",
            paramLabel = "SECONDS",
            description = "Time to draw before measuring. Default: until frame times have settled.")
    @Nullable
    Double warmUpSeconds;

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Mixin
    ViewFlags viewFlags = new ViewFlags();

    @Mixin
    LookFlags lookFlags = new LookFlags();

    @Mixin
    EngineFlags engineFlags = new EngineFlags();

    @Override
    int run() {
        Values.within("--frames", frames, 1, MOST_FRAMES);
        if (warmUpSeconds != null && warmUpSeconds < 0) {
            throw new UsageException("--warm-up (" + warmUpSeconds + ") must be 0 or more");
        }
        try (Session session = new Session(console(), engineFlags.applyTo(engineOptions()))) {
            RenderOptions look = lookFlags.resolve(RenderOptions.DEFAULT.withSamples(1), viewFlags, session);
            viewFlags.check(session);
            Scene scene = session.load(List.of(model), reference -> {});
            Turntable turntable = new Turntable(viewFlags.view(session.engine(), scene), scene.bounds(), viewFlags.up);
            List<View> turn = IntStream.range(0, frames)
                    .mapToObj(frame -> turntable.at(Angle.degrees(360.0 * frame / frames)))
                    .toList();
            report(measure(session, scene, look.withUp(viewFlags.up), turn), session, scene);
        }
        return Status.DONE;
    }

    private FrameTimes measure(Session session, Scene scene, RenderOptions look, List<View> turn) {
        Mirante engine = session.engine();
        if (session.pictureType() == Drawing.class) {
            return measureWarm(turn, view -> engine.draw(scene, view, look));
        }
        Frame frame = Frame.of(viewFlags.size.width(), viewFlags.size.height());
        try (Renderer renderer = engine.newRenderer()) {
            return measureWarm(turn, view -> renderer.render(scene, view, look, frame));
        }
    }

    private FrameTimes measureWarm(List<View> turn, Consumer<View> draw) {
        WarmUp warmUp = new WarmUp(turn, draw);
        if (warmUpSeconds == null) {
            warmUp.untilSettled();
        } else {
            warmUp.drawFor(warmUpSeconds);
        }
        return FrameTimes.measure(turn, draw);
    }

    private void report(FrameTimes times, Session session, Scene scene) {
        String backend = session.options().backend().name();
        long triangles = scene.count(Mesh.Primitive.TRIANGLES);
        if (json) {
            console()
                    .result(Json.object()
                            .put("backend", backend)
                            .put("frames", frames)
                            .put("median_ms", times.medianMillis())
                            .put("p99_ms", times.percentileMillis(99))
                            .put("allocated_bytes_per_frame", times.bytesPerFrame()));
            return;
        }
        console()
                .result(String.format(
                        Locale.ROOT,
                        "%s, %dx%d, %d triangles, %d frames\n  median     %.2f ms (%.1f frames a second)\n  p99        %.2f ms",
                        backend,
                        viewFlags.size.width(),
                        viewFlags.size.height(),
                        triangles,
                        frames,
                        times.medianMillis(),
                        1000 / times.medianMillis(),
                        times.percentileMillis(99)));
        times.bytesPerFrame().ifPresent(bytes -> console().result("  allocated  " + bytes + " bytes a frame"));
    }
}
