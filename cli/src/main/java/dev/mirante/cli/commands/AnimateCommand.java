package dev.mirante.cli.commands;

import dev.mirante.camera.View;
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
import dev.mirante.core.animation.Playback;
import dev.mirante.core.format.PictureFormat;
import dev.mirante.core.movie.Movie;
import dev.mirante.core.movie.MovieFormat;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.viewing.EmptyPicture;
import dev.mirante.math.Angle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws a moving camera's pictures, as one movie or as numbered files. */
@Command(
        name = "animate",
        description = "Draw a turntable, a camera path or a model's animation, as GIF, MP4 or numbered PNGs.")
final class AnimateCommand extends Subcommand {
    private static final int TURNTABLE_FRAMES = 100;

    /** One movie to make. */
    private record Job(List<Path> models, @Nullable PathFile path, Path file, Outputs outputs) {}

    @Parameters(paramLabel = "MODEL", arity = "1..*", description = "Model files; with -o DIR/, also folders of them.")
    List<Path> models = new ArrayList<>();

    /** Text, since a path would forget the slash that marks a folder. */
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "NAME.gif or NAME.mp4; NAME.png for NAME-0000.png and so on; or DIR/ for DIR/frame-0000.png.")
    String output = "";

    @Option(names = "--path", paramLabel = "FILE", description = "A camera path. Default: one turn about the up axis.")
    @Nullable
    Path pathFile;

    @Option(
            names = "--frames",
            paramLabel = "N",
            description = "Default: 100 for a turn, or as a path or a clip lasts.")
    @Nullable
    Integer frames;

    @Option(names = "--fps", paramLabel = "N", description = "Frames per second; 50 at most in a GIF. Default: 25.")
    int framesPerSecond = 25;

    @Option(names = "--turn", description = "Turn about a model that plays an --animation. Default: stand still.")
    boolean turn;

    @Option(
            names = "--format",
            paramLabel = "EXT",
            description = "With -o DIR/, make a movie of each model. Default for a folder of models: gif.")
    @Nullable
    String extension;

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
        checkFlags();
        try (Session session = new Session(console(), engineFlags.applyTo(engineOptions()))) {
            RenderOptions look = lookFlags.resolve(RenderOptions.DEFAULT, viewFlags, session);
            viewFlags.check(session);
            Jobs jobs = new Jobs(console(), session.options().limits(), json);
            boolean folder = Jobs.isFolder(output);
            if (folder && (extension != null || models.stream().anyMatch(Files::isDirectory))) {
                return animateEach(jobs, session, look);
            }
            if (extension != null) {
                throw new UsageException("--format goes with -o DIR/; a single movie's extension names its format");
            }
            Path file = folder ? Outputs.makeFolder(Path.of(output)).resolve("frame.png") : Path.of(output);
            checkFormat(file, session, look);
            PathFile path = readPath();
            jobs.one(models, Path.of(output), () -> animate(new Job(models, path, file, guard(models)), session, look));
        }
        return Status.DONE;
    }

    private int animateEach(Jobs jobs, Session session, RenderOptions look) throws IOException {
        String suffix = "." + (extension != null ? extension.replaceFirst("^\\.", "") : "gif");
        checkFormat(Path.of("movie" + suffix), session, look);
        PathFile path = readPath();
        Batch batch = Batch.of(models, session.plugins());
        Outputs outputs = guard(batch.models());
        Path folder = Outputs.makeFolder(Path.of(output));
        if (batch.mayReplaceAReference(folder, suffix) || batch.mayReplaceAReference(folder, "-0000" + suffix)) {
            batch.models().forEach(model -> session.findReferences(model, outputs::protect));
        }
        Function<Path, Path> fileOf = model -> folder.resolve(batch.nameOf(model) + suffix);
        return jobs.each(batch.models(), fileOf, model -> {
            viewFlags.orientFor(model, session);
            animate(new Job(List.of(model), path, fileOf.apply(model), outputs), session, look);
        });
    }

    private void animate(Job job, Session session, RenderOptions anyWayUp) {
        RenderOptions look = anyWayUp.withUp(viewFlags.up);
        Scene scene =
                sceneFlags.load(session, job.models(), job.outputs()::protect).scene();
        Optional<Playback> playback = modelFlags.play(scene).current();
        double start = playback.map(Playback::time).orElse(0.0);
        IntConsumer pose =
                index -> playback.ifPresent(playing -> playing.seek(start + (double) index / framesPerSecond));
        Shots shots = shotsOf(job, scene, playback, pose, session);
        try (Renderer renderer = session.engine().newRenderer();
                Progress progress = console().progress("frames", shots.count())) {
            Frame frame = Frame.of(viewFlags.size.width(), viewFlags.size.height(), frameOutputs(job, session));
            IntFunction<View> views = index -> {
                pose.accept(index);
                return shots.views().apply(index);
            };
            viewFlags.unmetFit(views.apply(0)).ifPresent(console()::warning);
            warnIfEmpty(job, scene, views, shots.count(), look);
            Movie movie = Movie.of(viewFlags.size, shots.count(), framesPerSecond, index -> {
                renderer.render(scene, views.apply(index), look, frame);
                return frame;
            });
            save(movie.withBackground(look.background()).withProgress(progress::step), job, session);
        }
    }

    private static Frame.Output[] frameOutputs(Job job, Session session) {
        return Movie.formatOf(job.file(), session.plugins()).isPresent()
                ? new Frame.Output[0]
                : session.formats().pictureFormat(job.file()).outputs().toArray(Frame.Output[]::new);
    }

    private Shots shotsOf(Job job, Scene scene, Optional<Playback> playback, IntConsumer pose, Session session) {
        PathFile path = job.path();
        if (path != null) {
            Exhibit exhibit = new Exhibit(job.models(), scene, viewFlags.lensRequest(), session.plugins());
            return Shots.along(path, exhibit, frames != null ? frames : path.framesAt(framesPerSecond));
        }
        long length = playback.map(playing -> Math.round(playing.clip().seconds() * framesPerSecond))
                .orElse((long) TURNTABLE_FRAMES);
        if (frames == null && length > Shots.MOST) {
            throw new UsageException("the animation would take " + length + " frames, and the most is " + Shots.MOST);
        }
        Exhibit exhibit = new Exhibit(job.models(), scene, viewFlags.request(), session.plugins());
        Angle angle = Angle.degrees(turn || playback.isEmpty() ? 360 : 0);
        return Shots.turning(exhibit, angle, frames != null ? frames : (int) Math.max(1, length), pose);
    }

    /** A path may look away for a while, so only a movie that is empty at its start, its end and between is reported. */
    private void warnIfEmpty(Job job, Scene scene, IntFunction<View> views, int count, RenderOptions look) {
        Optional<String> reason = Optional.empty();
        for (int quarter = 4; quarter >= 0 && (quarter == 4 || reason.isPresent()); quarter--) {
            reason = EmptyPicture.reason(scene, views.apply(quarter * (count - 1) / 4), look);
        }
        reason.ifPresent(why -> console().warning(job.file() + " is empty: " + why));
    }

    private void save(Movie movie, Job job, Session session) {
        if (Movie.formatOf(job.file(), session.plugins()).isPresent()) {
            movie.save(job.outputs().claim(job.file()), session.plugins());
            return;
        }
        FrameFiles files = new FrameFiles(job.file(), movie.count());
        files.all().forEach(job.outputs()::claim);
        Iterator<Path> next = files.all().iterator();
        movie.play(frame -> session.formats().save(frame, next.next()));
        files.leftOver().ifPresent(console()::warning);
    }

    private void checkFlags() {
        Values.within("--fps", framesPerSecond, 1, 1000);
        if (frames != null) {
            Values.within("--frames", frames, 1, Shots.MOST);
        }
        if (pathFile != null && (viewFlags.camera != null || viewFlags.namedView != null || turn)) {
            throw new UsageException(
                    "--path gives the cameras, so it does not go with " + (turn ? "--turn" : "--camera or --view"));
        }
    }

    private void checkFormat(Path file, Session session, RenderOptions look) {
        Movie blank = Movie.of(viewFlags.size, 1, framesPerSecond, index -> Frame.of(1, 1));
        try {
            Movie.formatOf(file, session.plugins())
                    .ifPresent(format -> format.check(blank.withBackground(look.background())));
        } catch (IllegalArgumentException e) {
            throw new UsageException(
                    file.getFileName() + ": " + String.valueOf(e.getMessage()).replaceFirst("^fps", "--fps"));
        }
        List<String> known = Stream.concat(
                        session.plugins().all(MovieFormat.class).stream().map(MovieFormat::extensions),
                        session.plugins().all(PictureFormat.class).stream()
                                .filter(format -> format.pictureType() == Frame.class)
                                .map(PictureFormat::extensions))
                .flatMap(List::stream)
                .toList();
        if (known.stream()
                .noneMatch(ending -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + ending))) {
            throw new UsageException((extension != null ? "--format " + extension : output) + ": an animation is NAME."
                    + String.join(", NAME.", known) + " or DIR/");
        }
    }

    private @Nullable PathFile readPath() {
        return pathFile == null ? null : PathFile.read(pathFile);
    }

    private Outputs guard(List<Path> inputs) {
        Outputs outputs = outputsFor(inputs);
        lookFlags.inputs().forEach(outputs::protect);
        Stream.concat(Stream.ofNullable(pathFile), Stream.ofNullable(viewFlags.calibrationFile))
                .forEach(outputs::protect);
        return outputs;
    }
}
