package dev.mirante.cli.commands;

import dev.mirante.cli.console.Outputs;
import dev.mirante.cli.console.Progress;
import dev.mirante.cli.console.Status;
import dev.mirante.cli.console.UsageException;
import dev.mirante.cli.flags.EngineFlags;
import dev.mirante.cli.flags.Exhibit;
import dev.mirante.cli.flags.LookFlags;
import dev.mirante.cli.flags.PathFile;
import dev.mirante.cli.flags.Session;
import dev.mirante.cli.flags.Shots;
import dev.mirante.cli.flags.Values;
import dev.mirante.cli.flags.ViewFlags;
import dev.mirante.core.format.OutputFile;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Scene;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws a moving camera's pictures, as one GIF or as numbered files. */
@Command(name = "animate", description = "Draw a turntable or a camera path, as a GIF or as numbered PNGs.")
final class AnimateCommand extends Subcommand {
    private static final int TURNTABLE_FRAMES = 100;
    private static final int PALETTE_FRAMES = 20;

    @Parameters(paramLabel = "MODEL", arity = "1..*", description = "Model files.")
    List<Path> models = new ArrayList<>();

    /** Text, since a path would forget the slash that marks a folder. */
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "NAME.gif; NAME.png for NAME-0000.png and so on; or DIR/ for DIR/frame-0000.png.")
    String output = "";

    @Option(names = "--path", paramLabel = "FILE", description = "A camera path. Default: one turn about the up axis.")
    @Nullable
    Path pathFile;

    @Option(names = "--frames", paramLabel = "N", description = "Default: 100 for a turn, or as a path's times need.")
    @Nullable
    Integer frames;

    @Option(names = "--fps", paramLabel = "N", description = "Frames per second; 50 at most in a GIF. Default: 25.")
    int framesPerSecond = 25;

    @Mixin
    ViewFlags viewFlags = new ViewFlags();

    @Mixin
    LookFlags lookFlags = new LookFlags();

    @Mixin
    EngineFlags engineFlags = new EngineFlags();

    @Override
    int run() {
        boolean gif = output.toLowerCase(Locale.ROOT).endsWith(".gif");
        checkFlags(gif);
        RenderOptions look = lookFlags.applyTo(RenderOptions.DEFAULT, viewFlags.up);
        try (Session session = new Session(console(), engineFlags.applyTo(engineOptions()))) {
            viewFlags.check(session);
            Outputs outputs = outputsFor(models);
            PathFile path = pathFile == null ? null : PathFile.read(pathFile);
            if (pathFile != null) {
                outputs.protect(pathFile);
            }
            Scene scene = session.load(models, outputs::protect);
            Exhibit exhibit = new Exhibit(models, scene, viewFlags.request(), session.plugins());
            Shots shots = path == null
                    ? Shots.turntable(exhibit, frames != null ? frames : TURNTABLE_FRAMES)
                    : Shots.along(path, exhibit, frames != null ? frames : path.framesAt(framesPerSecond));
            List<Path> files = gif ? List.of(Path.of(output)) : numberedFiles(shots.count(), session);
            files.forEach(outputs::claim);
            try (Renderer renderer = session.engine().newRenderer()) {
                Frame frame = Frame.of(viewFlags.size.width(), viewFlags.size.height());
                IntFunction<Frame> draw = index -> {
                    renderer.render(scene, shots.views().apply(index), look, frame);
                    return frame;
                };
                if (gif) {
                    writeGif(shots.count(), draw, look);
                } else {
                    eachFrame(shots.count(), index -> session.formats().save(draw.apply(index), files.get(index)));
                }
            }
        }
        return Status.DONE;
    }

    private void checkFlags(boolean gif) {
        Values.within("--fps", framesPerSecond, 1, gif ? GifWriter.MOST_FRAMES_PER_SECOND : 1000);
        if (frames != null) {
            Values.within("--frames", frames, 1, Shots.MOST);
        }
        if (gif && Math.max(viewFlags.size.width(), viewFlags.size.height()) > GifWriter.LONGEST_SIDE) {
            throw new UsageException("a GIF's sides must be " + GifWriter.LONGEST_SIDE + " pixels or less");
        }
        if (pathFile != null && (viewFlags.camera != null || viewFlags.namedView != null)) {
            throw new UsageException("--path gives the cameras, so it does not go with --camera or --view");
        }
    }

    private List<Path> numberedFiles(int count, Session session) {
        boolean folder = output.endsWith("/")
                || output.endsWith(File.separator)
                || (!output.isEmpty() && Files.isDirectory(Path.of(output)));
        Path first = folder ? Outputs.makeFolder(Path.of(output)).resolve("frame.png") : Path.of(output);
        String name = String.valueOf(first.getFileName());
        int dot = name.lastIndexOf('.');
        if (dot < 0 || session.formats().pictureFormat(first).pictureType() != Frame.class) {
            throw new UsageException(output + ": an animation is NAME.gif, NAME.png, NAME.jpg or DIR/");
        }
        String pattern = "-%0" + Math.max(4, Integer.toString(count - 1).length()) + "d";
        return IntStream.range(0, count)
                .mapToObj(index ->
                        name.substring(0, dot) + String.format(Locale.ROOT, pattern, index) + name.substring(dot))
                .map(first::resolveSibling)
                .toList();
    }

    /** One palette, from a few frames along the way, serves them all, so that colours do not flicker. */
    private void writeGif(int count, IntFunction<Frame> draw, RenderOptions look) {
        ColorCensus census = new ColorCensus();
        int samples = Math.min(count, PALETTE_FRAMES);
        for (int sample = 0; sample < samples; sample++) {
            census.add(draw.apply(sample * (count - 1) / Math.max(1, samples - 1)));
        }
        Palette palette = new Palette(look.background().toArgb(), census.choose(Palette.FREE_COLORS));
        OutputFile.write(Path.of(output), out -> {
            try (GifWriter writer = new GifWriter(out, palette, framesPerSecond)) {
                eachFrame(count, index -> writer.add(draw.apply(index)));
            }
        });
    }

    private void eachFrame(int count, IntConsumer work) {
        try (Progress progress = console().progress("frames", count)) {
            for (int index = 0; index < count; index++) {
                work.accept(index);
                progress.step();
            }
        }
    }
}
