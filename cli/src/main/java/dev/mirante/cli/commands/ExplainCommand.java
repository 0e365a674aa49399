package dev.mirante.cli.commands;

import dev.mirante.cli.console.Outputs;
import dev.mirante.cli.console.Status;
import dev.mirante.cli.console.UsageException;
import dev.mirante.cli.flags.EngineFlags;
import dev.mirante.cli.flags.ModelFlags;
import dev.mirante.cli.flags.Session;
import dev.mirante.cli.flags.ViewFlags;
import dev.mirante.clipping.LineClipper;
import dev.mirante.clipping.PolygonClipper;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.render.LineClipperPlugin;
import dev.mirante.core.render.PolygonClipperPlugin;
import dev.mirante.core.scene.Scene;
import dev.mirante.explain.Explanation;
import dev.mirante.explain.figure.Figures;
import dev.mirante.explain.figure.Panel;
import dev.mirante.explain.report.Reports;
import dev.mirante.math.Vec3;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows a view's matrices, and a model, points, lines and polygons on their way through them. */
@Command(
        name = "explain",
        description = "Show the pipeline step by step: its matrices, its clipping, and figures of both.",
        modelTransformer = ExplainPassesOver.class)
@SuppressWarnings("NullAway.Init") // picocli sets the spec.
final class ExplainCommand extends Subcommand {
    @Parameters(paramLabel = "MODEL", arity = "0..*", description = "Small models whose vertices to follow.")
    List<Path> models = new ArrayList<>();

    @Mixin
    ViewFlags viewFlags = new ViewFlags();

    @Option(
            names = "--point",
            paramLabel = "X,Y,Z[,W]",
            description = "A point of the world to follow, or with W = 0 a direction; may be repeated.")
    List<String> points = new ArrayList<>();

    @Option(
            names = "--line",
            paramLabel = "X,Y,Z,X,Y,Z",
            description = "A line to follow through its clipper; may be repeated.")
    List<String> lines = new ArrayList<>();

    @Option(
            names = "--polygon",
            paramLabel = "X,Y,Z,...",
            description = "A polygon to follow through its clipper; may be repeated.")
    List<String> polygons = new ArrayList<>();

    @Option(names = "--json", description = "Print JSON, with every digit.")
    boolean json;

    @Option(names = "--latex", description = "Print a LaTeX document.")
    boolean latex;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Draw the figures, as .svg or .pdf.")
    @Nullable
    Path output;

    @Option(names = "--split", description = "Give each figure a file of its own, named after the output.")
    boolean split;

    @Mixin
    ModelFlags modelFlags = new ModelFlags();

    @Mixin
    EngineFlags engineFlags = new EngineFlags();

    @Spec
    CommandSpec spec;

    @Override
    int run() {
        if (json && latex) {
            throw new UsageException("--json and --latex both print to stdout: choose one");
        }
        if (split && output == null) {
            throw new UsageException("--split needs -o, after which the files are named");
        }
        try (Session session = new Session(console(), engineFlags.applyTo(engineOptions()))) {
            Outputs outputs = outputsFor(models);
            if (output != null) {
                checkHoldsDrawings(session, output);
                outputs.claim(output);
            }
            Explanation explanation = explain(session, session.load(models, outputs::protect));
            if (output != null) {
                draw(session, explanation, output, outputs);
            }
            if (json) {
                console().result(ExplanationJson.of(explanation));
            } else {
                console().result((latex ? Reports.latex(explanation) : Reports.text(explanation)).stripTrailing());
            }
        }
        return Status.DONE;
    }

    private Explanation explain(Session session, Scene model) {
        if (!models.isEmpty()) {
            modelFlags.pose(model);
            if (spec.commandLine().getParseResult().hasMatchedOption("--section")) {
                console().warning("--section is passed over: explain follows the whole model");
            }
        }
        Explanation explanation = Explanation.of(viewFlags.request().resolve(model, session.plugins()))
                .withUp(viewFlags.up)
                .withModel(model);
        for (String point : points) {
            explanation = explanation.withPoint(ExplainValues.point(point));
        }
        LineClipper lineClipper = session.plugins()
                .create(LineClipperPlugin.class, session.options().lineClipper(), LineClipperPlugin::create);
        for (String line : lines) {
            List<Vec3> ends = ExplainValues.line(line);
            explanation = explanation.withLine(ends.get(0), ends.get(1), lineClipper);
        }
        PolygonClipper polygonClipper = session.plugins()
                .create(PolygonClipperPlugin.class, session.options().polygonClipper(), PolygonClipperPlugin::create);
        for (String polygon : polygons) {
            explanation = explanation.withPolygon(ExplainValues.polygon(polygon), polygonClipper);
        }
        return explanation;
    }

    private void draw(Session session, Explanation explanation, Path file, Outputs outputs) {
        List<Panel> panels = Figures.of(explanation, session.engine());
        if (!split) {
            outputs.checkIsNoInput(file);
            session.formats().save(Figures.sheet(panels), file);
            return;
        }
        List<Path> files =
                panels.stream().map(panel -> outputs.claim(fileOf(panel, file))).toList();
        for (int i = 0; i < panels.size(); i++) {
            session.formats().save(panels.get(i).drawing(), files.get(i));
        }
    }

    private static void checkHoldsDrawings(Session session, Path file) {
        if (!session.formats().pictureFormat(file).pictureType().isAssignableFrom(Drawing.class)) {
            throw new UsageException(file + ": the figures are line drawings: name a .svg, .pdf or .dxf file");
        }
    }

    private static Path fileOf(Panel panel, Path output) {
        String name = String.valueOf(output.getFileName());
        int dot = name.lastIndexOf('.');
        return output.resolveSibling(
                name.substring(0, dot) + "-" + panel.series() + "-" + panel.name() + name.substring(dot));
    }
}
