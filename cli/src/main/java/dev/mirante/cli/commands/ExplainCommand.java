package dev.mirante.cli.commands;

import dev.mirante.camera.View;
import dev.mirante.camera.ViewKind;
import dev.mirante.camera.WindowPoint;
import dev.mirante.cli.console.Json;
import dev.mirante.cli.console.Status;
import dev.mirante.cli.flags.ViewFlags;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Step;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows a view's matrices, and points on their way through them. */
@Command(name = "explain", description = "Show the pipeline's matrices, and points on their way through it.")
final class ExplainCommand extends Subcommand {
    @Mixin
    ViewFlags viewFlags = new ViewFlags();

    @Option(names = "--point", paramLabel = "X,Y,Z", description = "A point of the world to follow; may be repeated.")
    List<Vec3> points = new ArrayList<>();

    @Option(names = "--json", description = "Print JSON, with every digit.")
    boolean json;

    @Override
    int run() {
        View view = viewFlags
                .request()
                .resolve(new Scene(), Plugins.discover(engineOptions().pluginFolders()));
        ViewKind kind = ViewKind.of(view, viewFlags.up);
        List<PointTrace> traces =
                points.stream().map(point -> new PointTrace(point, view)).toList();
        if (json) {
            console().result(json(view, kind, traces).toString());
        } else {
            new Explanation(view, kind).lines(traces).forEach(console()::result);
        }
        return Status.DONE;
    }

    private static Json json(View view, ViewKind kind, List<PointTrace> traces) {
        return Json.object()
                .put("view", view.eyeFromWorld())
                .put("projection", view.isPlanar() ? view.clipFromEye() : null)
                .put("steps", view.steps().stream().map(ExplainCommand::json).toList())
                .put("points", traces.stream().map(ExplainCommand::json).toList())
                .put("kind", kind.label());
    }

    private static Json json(Step step) {
        return Json.object().put("name", step.name()).put("matrix", step.matrix());
    }

    private static Json json(PointTrace trace) {
        return Json.object()
                .put("world", trace.world())
                .put("eye", trace.eye())
                .put("clip", trace.clip())
                .put("ndc", trace.ndc())
                .put("pixel", trace.window().map(WindowPoint::pixel))
                .put("depth", trace.window().map(WindowPoint::depth))
                .put("outcode", trace.regionCode())
                .put("visible", trace.isVisible());
    }
}
