package dev.mirante.cli.commands;

import dev.mirante.camera.View;
import dev.mirante.cli.console.Failures;
import dev.mirante.cli.console.Outputs;
import dev.mirante.cli.console.Progress;
import dev.mirante.cli.console.Status;
import dev.mirante.cli.console.UsageException;
import dev.mirante.cli.flags.EngineFlags;
import dev.mirante.cli.flags.LookFlags;
import dev.mirante.cli.flags.Session;
import dev.mirante.cli.flags.Values;
import dev.mirante.cli.flags.ViewFlags;
import dev.mirante.core.Mirante;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.format.FileException;
import dev.mirante.core.format.Formats;
import dev.mirante.core.format.PictureFormat;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Scene;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
        description = "Draw models to a .png, .jpg, .svg or .dxf file, or each to its own in a folder.")
final class RenderCommand extends Subcommand {
    /** One picture to make, and where its depths and ids go. */
    private record Job(List<Path> models, Path picture, Map<Frame.Output, Path> arrays) {
        List<Path> files() {
            return Stream.concat(Stream.of(picture), arrays.values().stream()).toList();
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

    @Option(names = "--depth", paramLabel = "F.npy", description = "Also write depths, as float32; inf where empty.")
    @Nullable
    Path depths;

    @Option(names = "--ids", paramLabel = "F.npy", description = "Also write node ids, as int32; -1 where empty.")
    @Nullable
    Path ids;

    @Mixin
    ViewFlags viewFlags = new ViewFlags();

    @Mixin
    LookFlags lookFlags = new LookFlags();

    @Mixin
    EngineFlags engineFlags = new EngineFlags();

    @Override
    int run() throws IOException {
        RenderOptions look = lookFlags.applyTo(RenderOptions.DEFAULT, viewFlags.up);
        try (Session session = new Session(console(), engineFlags.applyTo(engineOptions()))) {
            viewFlags.check(session);
            boolean folder = output.endsWith("/") || output.endsWith(File.separator);
            return folder || (!output.isEmpty() && Files.isDirectory(Path.of(output)))
                    ? renderEach(session, look)
                    : renderTogether(session, look);
        }
    }

    private int renderTogether(Session session, RenderOptions look) {
        if (extension != null) {
            throw new UsageException("--format goes with -o DIR/; a single picture's extension names its format");
        }
        Job job = new Job(models, Path.of(output), arrays());
        checkFormat(session, job.picture());
        render(job, session, look, outputsFor(models));
        return Status.DONE;
    }

    private int renderEach(Session session, RenderOptions look) throws IOException {
        String suffix = "." + (extension != null ? extension.replaceFirst("^\\.", "") : defaultExtension(session));
        checkFormat(session, Path.of("picture" + suffix));
        Batch batch = Batch.of(models, session.plugins());
        Outputs outputs = outputsFor(batch.models());
        Path folder = Outputs.makeFolder(Path.of(output));
        arrays().values().forEach(RenderCommand::makeArrayFolder);
        if (batch.mayReplaceAReference(folder, suffix)) {
            batch.models().forEach(model -> session.findReferences(model, outputs::protect));
        }

        int failed = 0;
        try (Progress progress = console().progress("models", batch.models().size())) {
            for (Path model : batch.models()) {
                String name = batch.nameOf(model);
                Map<Frame.Output, Path> arrays = arrays();
                arrays.replaceAll((which, place) -> place.resolve(name + "." + Values.word(which) + ".npy"));
                Job job = new Job(List.of(model), folder.resolve(name + suffix), arrays);
                failed += attempt(model, () -> render(job, session, look, outputs)) ? 0 : 1;
                progress.step();
            }
        }
        int total = batch.models().size();
        console()
                .message("drew " + (total - failed) + " of " + total + (total == 1 ? " model" : " models")
                        + (failed == 0 ? "" : "; " + failed + " failed"));
        return failed == 0 ? Status.DONE : Status.FAILED;
    }

    private boolean attempt(Path model, Runnable work) {
        try {
            work.run();
            return true;
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            console().failure((e instanceof FileException ? "" : model + ": ") + Failures.describe(e), e);
            return false;
        }
    }

    private void render(Job job, Session session, RenderOptions look, Outputs outputs) {
        job.files().forEach(outputs::claim);
        Scene scene = session.load(job.models(), outputs::protect);
        job.files().forEach(outputs::checkIsNoInput);
        View view = viewFlags.request().resolve(scene, session.plugins());
        Formats formats = session.formats();
        Mirante engine = session.engine();
        if (formats.pictureFormat(job.picture()).pictureType() == Drawing.class) {
            formats.save(engine.draw(scene, view, look).withTitle(titleOf(job.models())), job.picture());
        } else {
            Frame frame = engine.render(scene, view, look, job.arrays().keySet().toArray(Frame.Output[]::new));
            formats.save(frame, job.picture());
            job.arrays().forEach((which, file) -> formats.save(frame, which, file));
        }
    }

    private void checkFormat(Session session, Path picture) {
        PictureFormat format = session.formats().pictureFormat(picture);
        boolean lines = format.pictureType() == Drawing.class;
        if (engineFlags.backend != null && session.pictureType() != format.pictureType()) {
            throw new UsageException("the format " + format.name() + " holds " + (lines ? "lines" : "pixels")
                    + ", which the backend " + session.options().backend().name() + " does not draw");
        }
        if (lines && !arrays().isEmpty()) {
            throw new UsageException("--depth and --ids need a picture of pixels, not " + format.name());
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
        return arrays;
    }

    private static void makeArrayFolder(Path folder) {
        if (folder.toString().endsWith(".npy")) {
            throw new UsageException("with -o DIR/, --depth and --ids take folders too, not " + folder);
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
