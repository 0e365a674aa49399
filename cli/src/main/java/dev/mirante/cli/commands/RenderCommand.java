package dev.mirante.cli.commands;

import dev.mirante.camera.View;
import dev.mirante.capture.Assembly;
import dev.mirante.cli.console.Outputs;
import dev.mirante.cli.console.Status;
import dev.mirante.cli.console.UsageException;
import dev.mirante.cli.flags.EngineFlags;
import dev.mirante.cli.flags.LookFlags;
import dev.mirante.cli.flags.ModelFlags;
import dev.mirante.cli.flags.SceneFlags;
import dev.mirante.cli.flags.Session;
import dev.mirante.cli.flags.Values;
import dev.mirante.cli.flags.ViewFlags;
import dev.mirante.core.Mirante;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.format.Formats;
import dev.mirante.core.format.OutputFile;
import dev.mirante.core.format.PictureFormat;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.viewing.EmptyPicture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws models to files: all in one picture, or each in a picture of its own. */
@Command(
        name = "render",
        description = "Draw models to a .png, .jpg, .svg, .dxf or .pdf file, or each to its own in a folder.")
final class RenderCommand extends Subcommand {
    /** One picture to make, and where its arrays and its table of nodes go. */
    private record Job(
            List<Path> models,
            Path picture,
            Map<Frame.Output, Path> arrays,
            @Nullable Path nodes) {
        List<Path> files() {
            return Stream.concat(Stream.concat(Stream.of(picture), arrays.values().stream()), Stream.ofNullable(nodes))
                    .toList();
        }
    }

    @Parameters(paramLabel = "MODEL", arity = "1..*", description = "Model files; with -o DIR/, also folders of them.")
    List<Path> models = new ArrayList<>();

    /** Text, since a path would forget the slash that marks a folder. */
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The picture, or DIR/ for one picture per model.")
    String output = "";

    @Option(names = "--format", paramLabel = "EXT", description = "The pictures' extension with -o DIR/. Default: png.")
    @Nullable
    String extension;

    @Option(
            names = "--depth",
            paramLabel = "F.npy|F.png",
            description = "Also write depths, as float32; inf where empty.")
    @Nullable
    Path depths;

    @Option(names = "--ids", paramLabel = "F.npy|F.png", description = "Also write node ids, as int32; -1 where empty.")
    @Nullable
    Path ids;

    @Option(
            names = "--normals",
            paramLabel = "F.npy",
            description = "Also write unit normals in the world; 0 where empty.")
    @Nullable
    Path normals;

    @Option(
            names = "--nodes",
            paramLabel = "F.json",
            description = "Also write each id's node: its name, path and file.")
    @Nullable
    Path nodes;

    @Option(
            names = "--depth-scale",
            paramLabel = "N",
            description = "Steps to a unit of depth in a .png. Default: 1000.")
    double depthScale = Formats.DEPTH_SCALE;

    @Option(
            names = "--arcs",
            description = "In a line drawing, write polygons that stand for circles as circles and arcs.")
    boolean arcs;

    @Option(names = "--json", description = "Print a line for each model: its output or error, warnings and seconds.")
    boolean json;

    @Mixin
    SceneFlags sceneFlags = new SceneFlags();

    @Mixin
    ModelFlags modelFlags = new ModelFlags();

    @Mixin
    ViewFlags viewFlags = new ViewFlags();

    @Mixin
    LookFlags lookFlags = new LookFlags();

    @Mixin
    EngineFlags engineFlags = new EngineFlags();

    @Override
    int run() throws IOException {
        try (Session session = new Session(console(), engineFlags.applyTo(engineOptions()))) {
            RenderOptions look = lookFlags.resolve(RenderOptions.DEFAULT, viewFlags, session);
            viewFlags.check(session);
            Jobs jobs = new Jobs(console(), session.options().limits(), json);
            return Jobs.isFolder(output) ? renderEach(jobs, session, look) : renderTogether(jobs, session, look);
        }
    }

    private int renderTogether(Jobs jobs, Session session, RenderOptions look) {
        if (extension != null) {
            throw new UsageException("--format goes with -o DIR/; a single picture's extension names its format");
        }
        Job job = new Job(models, Path.of(output), arrays(), nodes);
        checkFormat(session, job.picture());
        job.arrays().values().forEach(session.formats()::checkArrayFormat);
        jobs.one(models, job.picture(), () -> render(job, session, look, guard(models)));
        return Status.DONE;
    }

    private int renderEach(Jobs jobs, Session session, RenderOptions look) throws IOException {
        String suffix = "." + (extension != null ? extension.replaceFirst("^\\.", "") : defaultExtension(session));
        checkFormat(session, Path.of("picture" + suffix));
        Batch batch = Batch.of(models, session.plugins());
        Outputs outputs = guard(batch.models());
        Path folder = Outputs.makeFolder(Path.of(output));
        Stream.concat(arrays().values().stream(), Stream.ofNullable(nodes)).forEach(RenderCommand::makeArrayFolder);
        if (batch.mayReplaceAReference(folder, suffix)) {
            batch.models().forEach(model -> session.findReferences(model, outputs::protect));
        }
        Function<Path, Path> pictureOf = model -> folder.resolve(batch.nameOf(model) + suffix);
        return jobs.each(batch.models(), pictureOf, model -> {
            String name = batch.nameOf(model);
            Map<Frame.Output, Path> arrays = arrays();
            arrays.replaceAll((which, place) -> place.resolve(name + "." + Values.word(which) + ".npy"));
            Path table = nodes == null ? null : nodes.resolve(name + ".nodes.json");
            viewFlags.orientFor(model, session);
            render(new Job(List.of(model), pictureOf.apply(model), arrays, table), session, look, outputs);
        });
    }

    private Outputs guard(List<Path> inputs) {
        Outputs outputs = outputsFor(inputs);
        lookFlags.inputs().forEach(outputs::protect);
        Stream.ofNullable(viewFlags.calibrationFile).forEach(outputs::protect);
        return outputs;
    }

    private void render(Job job, Session session, RenderOptions anyWayUp, Outputs outputs) {
        job.files().forEach(outputs::claim);
        Assembly assembly = sceneFlags.load(session, job.models(), outputs::protect);
        job.files().forEach(outputs::checkIsNoInput);
        Scene scene = modelFlags.pose(assembly.scene());
        View view = viewFlags.request().resolve(scene, session.plugins());
        viewFlags.unmetFit(view).ifPresent(console()::warning);
        RenderOptions look = anyWayUp.withUp(viewFlags.up);
        Formats formats = session.formats().withDepthScale(depthScale);
        Mirante engine = session.engine();
        Map<Path, OutputFile.Content> files = new LinkedHashMap<>();
        PictureFormat format = formats.pictureFormat(job.picture());
        if (format.pictureType() == Drawing.class) {
            Drawing drawing = engine.draw(scene, view, look).withTitle(titleOf(job.models()));
            files.put(job.picture(), formats.content(arcs ? drawing.withArcs() : drawing, job.picture()));
        } else {
            Stream<Frame.Output> wanted = Stream.concat(job.arrays().keySet().stream(), format.outputs().stream());
            Frame frame = engine.render(scene, view, look, wanted.toArray(Frame.Output[]::new));
            files.put(job.picture(), formats.content(frame, job.picture()));
            job.arrays().forEach((which, file) -> files.put(file, formats.content(frame, which, file)));
        }
        if (job.nodes() != null) {
            files.put(job.nodes(), assembly.nodeTable());
        }
        EmptyPicture.reason(scene, view, look)
                .ifPresent(reason -> console().warning(job.picture() + " is empty: " + reason));
        OutputFile.writeAll(files);
    }

    private void checkFormat(Session session, Path picture) {
        PictureFormat format = session.formats().pictureFormat(picture);
        boolean lines = format.pictureType() == Drawing.class;
        if (engineFlags.backend != null && session.pictureType() != format.pictureType()) {
            throw new UsageException("the format " + format.name() + " holds " + (lines ? "lines" : "pixels")
                    + ", which the backend " + session.options().backend().name() + " does not draw");
        }
        if (lines && !arrays().isEmpty()) {
            throw new UsageException((normals != null ? "--normals, " : "")
                    + "--depth and --ids need a picture of pixels, not " + format.name());
        }
        if (lines) {
            lookFlags.warnOfDrawing(console());
        }
        if (arcs && !lines) {
            throw new UsageException("--arcs needs a line drawing (.svg, .dxf or .pdf), not " + format.name());
        }
    }

    private Map<Frame.Output, Path> arrays() {
        Map<Frame.Output, Path> arrays = new EnumMap<>(Frame.Output.class);
        if (depths != null) {
            arrays.put(Frame.Output.DEPTH, depths);
        }
        if (ids != null) {
            arrays.put(Frame.Output.IDS, ids);
        }
        if (normals != null) {
            arrays.put(Frame.Output.NORMALS, normals);
        }
        return arrays;
    }

    private static void makeArrayFolder(Path folder) {
        if (folder.toString().matches(".*\\.(npy|png|json)")) {
            throw new UsageException(
                    "with -o DIR/, --normals, --nodes, --depth and --ids take folders too, not " + folder);
        }
        Outputs.makeFolder(folder);
    }

    private static String defaultExtension(Session session) {
        return session.pictureType() == Drawing.class ? "svg" : "png";
    }

    private static String titleOf(List<Path> models) {
        return models.stream().map(model -> String.valueOf(model.getFileName())).collect(Collectors.joining(", "));
    }
}
