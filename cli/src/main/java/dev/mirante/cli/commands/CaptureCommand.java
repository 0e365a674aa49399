package dev.mirante.cli.commands;

import dev.mirante.capture.Assembly;
import dev.mirante.capture.Capture;
import dev.mirante.capture.CapturePose;
import dev.mirante.capture.PoseSampler;
import dev.mirante.capture.Poses;
import dev.mirante.cli.console.Outputs;
import dev.mirante.cli.console.Progress;
import dev.mirante.cli.console.Status;
import dev.mirante.cli.console.UsageException;
import dev.mirante.cli.flags.EngineFlags;
import dev.mirante.cli.flags.Exhibit;
import dev.mirante.cli.flags.LookFlags;
import dev.mirante.cli.flags.ModelFlags;
import dev.mirante.cli.flags.PathFile;
import dev.mirante.cli.flags.SceneFlags;
import dev.mirante.cli.flags.Session;
import dev.mirante.cli.flags.Shots;
import dev.mirante.cli.flags.Values;
import dev.mirante.cli.flags.ViewFlags;
import dev.mirante.core.format.FileException;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.viewing.ViewRequest;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes a data set. */
@Command(
        name = "capture",
        description = "Make a calibrated data set: pictures, depths, normals, ids, cameras and masks.")
@SuppressWarnings("NullAway.Init") // picocli sets the spec.
final class CaptureCommand extends Subcommand {
    private static final int PATH_FRAMES_PER_SECOND = 25;

    @Parameters(paramLabel = "MODEL", arity = "1..*", description = "Model files.")
    List<Path> models = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR/",
            required = true,
            description = "The set's folder. Pictures that the same command has finished there are kept.")
    Path folder = Path.of("");

    @Option(
            names = "--poses",
            paramLabel = "POSES",
            required = true,
            description = "A sampler, as in \"sphere count=50\", ring or \"random seed=1\"; a COLMAP model's folder; a"
                    + " transforms.json; or a camera path.")
    String poses = "";

    @Option(names = "--frames", paramLabel = "N", description = "The poses along a camera path. Default: 25 a second.")
    @Nullable
    Integer frames;

    @Option(
            names = "--objects",
            paramLabel = "WHAT",
            description = "What is annotated: each file (default), or each node.")
    Capture.Grouping objects = Capture.Grouping.FILE;

    @Option(names = "--depth-png", description = "Also write depths as 16-bit PNGs, with their scale in depth.json.")
    boolean depthPng;

    @Option(
            names = "--depth-scale",
            paramLabel = "N",
            description = "Their steps to a unit. Default: 1000, if that fits.")
    @Nullable
    Double depthScale;

    @Option(
            names = "--skip",
            paramLabel = "WHAT",
            split = ",",
            description = "Leave out any of depth, normals, ids, annotations, colmap and transforms.")
    List<Capture.Output> skipped = new ArrayList<>();

    @Option(names = "--part", paramLabel = "K/N", description = "Draw only the Kth of N parts of the set, as in 2/8.")
    String part = "1/1";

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

    @CommandLine.Spec
    CommandSpec command;

    @Override
    int run() {
        checkFlags();
        try (Session session = new Session(console(), engineFlags.applyTo(engineOptions()))) {
            RenderOptions look = lookFlags.resolve(RenderOptions.DEFAULT, viewFlags, session);
            viewFlags.check(session);
            Path source = sourceOfPoses(session);
            Set<Path> inputs = new LinkedHashSet<>(models);
            Assembly assembly = sceneFlags.load(session, models, inputs::add);
            Capture capture = configured(
                            Capture.of(assembly, posesOf(source, modelFlags.pose(assembly.scene()), session)))
                    .withOptions(look.withUp(viewFlags.up))
                    .resuming(Fingerprint.of(command, inputs));
            Outputs outputs = outputsFor(List.copyOf(inputs));
            Fingerprint.filesNamedIn(command).forEach(outputs::protect);
            capture.filesIn(folder).forEach(outputs::checkIsNoInput);
            try (Reporter reporter = new Reporter()) {
                reporter.finished(capture.withListener(reporter).writeTo(folder, session.engine()));
            }
        }
        return Status.DONE;
    }

    private void checkFlags() {
        if (viewFlags.camera != null || viewFlags.namedView != null) {
            throw new UsageException("--poses gives the cameras, so it does not go with --camera or --view");
        }
        if (!part.matches("[0-9]{1,9}/[0-9]{1,9}")) {
            throw new UsageException("--part must be written K/N, as in 2/8, not '" + part + "'");
        }
        if (frames != null) {
            Values.within("--frames", frames, 1, Shots.MOST);
        }
    }

    private Capture configured(Capture plain) {
        String[] partOfParts = part.split("/", -1);
        Capture capture =
                plain.withObjects(objects).withPart(Integer.parseInt(partOfParts[0]), Integer.parseInt(partOfParts[1]));
        capture = depthPng ? capture.with(Capture.Output.DEPTH_PNG) : capture;
        capture = depthScale != null ? capture.withDepthScale(depthScale) : capture;
        for (Capture.Output output : skipped) {
            capture = capture.without(output);
        }
        return capture;
    }

    /** Returns the file or folder that holds the poses, or null for a sampler, whose name wins over a file's. */
    private @Nullable Path sourceOfPoses(Session session) {
        boolean sampler = session.plugins().all(PoseSampler.class).stream()
                .anyMatch(plugin -> poses.strip().equals(plugin.name()));
        if (sampler || !new File(poses).exists()) {
            if (poses.strip().split("\\s", 2)[0].matches(".*[./\\\\].*")) {
                throw new FileException(Path.of(poses), "no such file");
            }
            session.check(PoseSampler.class, Spec.parse(poses));
            return null;
        }
        Path source = Outputs.identity(Path.of(poses));
        Path set = Outputs.identity(folder);
        if (source.equals(set)
                || source.startsWith(set.resolve("sparse"))
                || (!isPath(source) && set.equals(source.getParent()))) {
            throw new UsageException(folder + ": the set may not replace the one that its poses come from");
        }
        return Path.of(poses);
    }

    private List<CapturePose> posesOf(@Nullable Path source, Scene scene, Session session) {
        ViewRequest request = viewFlags.lensRequest();
        if (source != null && isPath(source)) {
            PathFile path = PathFile.read(source);
            Shots shots = Shots.along(
                    path,
                    new Exhibit(models, scene, request, session.plugins()),
                    frames != null ? frames : path.framesAt(PATH_FRAMES_PER_SECOND));
            return Poses.of(
                    IntStream.range(0, shots.count()).mapToObj(shots.views()).toList());
        }
        if (frames != null) {
            throw new UsageException("--frames goes with a camera path; a sampler has count=N");
        }
        if (source == null) {
            return Poses.sample(Spec.parse(poses), request, scene, session.plugins());
        }
        List<CapturePose> read = Poses.read(source, request, scene);
        if (viewFlags.hasSize()
                && read.stream().anyMatch(pose -> !pose.view().viewport().equals(viewFlags.size))) {
            console().warning("--size is passed over: " + source + " has sizes of its own");
        }
        if (request.projection().filter(spec -> spec.values().isEmpty()).isPresent()) {
            console().warning("--projection is passed over: " + source + " has lenses of its own");
        }
        return read;
    }

    private static boolean isPath(Path source) {
        String name = String.valueOf(source.getFileName()).toLowerCase(Locale.ROOT);
        return !Files.isDirectory(source) && !name.matches(".*\\.json|(cameras|images|points3d)\\.(txt|bin)");
    }

    private final class Reporter implements Capture.Listener, AutoCloseable {
        private @Nullable Progress progress;

        @Override
        public void started(int count) {
            progress = console().progress("poses", count);
        }

        @Override
        public void written(CapturePose pose) {
            if (progress != null) {
                progress.step();
            }
        }

        @Override
        public void warned(String warning) {
            console().warning(warning);
        }

        void finished(Capture.Result result) {
            close();
            console()
                    .message(
                            "drew " + result.drawn() + (result.drawn() == 1 ? " pose" : " poses")
                                    + (result.kept() == 0 ? "" : ", and kept " + result.kept() + " of an earlier run")
                                    + (result.missing() == 0
                                            ? ""
                                            : "; the annotations and the COLMAP model wait for " + result.missing()
                                                    + " of other parts: with all in one folder, run the command again without --part"));
        }

        @Override
        public void close() {
            if (progress != null) {
                progress.close();
            }
        }
    }
}
