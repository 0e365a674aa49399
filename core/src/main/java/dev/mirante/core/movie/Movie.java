package dev.mirante.core.movie;

import dev.mirante.core.format.OutputFile;
import dev.mirante.core.internal.Checks;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.render.Frame;
import dev.mirante.core.scene.Color;
import dev.mirante.core.work.Cancellation;
import dev.mirante.projection.Viewport;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * Frames of one size at an even rate. They are drawn as they are written, so a long movie takes no more memory than a
 * short one.
 *
 * <pre>{@code
 * List<View> turn = request.resolveTurn(scene, engine.plugins(), Angle.degrees(360), 100, step -> {});
 * Movie.of(request.viewport(), turn.size(), 25, i -> engine.render(scene, turn.get(i)))
 *         .save(Path.of("turn.mp4"), engine.plugins());
 * }</pre>
 */
public final class Movie {
    private final Viewport size;
    private final int count;
    private final int framesPerSecond;
    private final IntFunction<Frame> frames;
    private final Color background;
    private final Runnable progress;

    private Movie(
            Viewport size,
            int count,
            int framesPerSecond,
            IntFunction<Frame> frames,
            Color background,
            Runnable progress) {
        this.size = size;
        this.count = (int) Checks.positive("frames", count);
        this.framesPerSecond = (int) Checks.positive("frames per second", framesPerSecond);
        this.frames = frames;
        this.background = background;
        this.progress = progress;
    }

    /**
     * Returns a movie on a white background.
     *
     * @param frames draws the frame of a number from 0. It may be asked in any order and more than once, and may return
     *     the same object each time
     */
    public static Movie of(Viewport size, int count, int framesPerSecond, IntFunction<Frame> frames) {
        return new Movie(size, count, framesPerSecond, frames, Color.WHITE, () -> {});
    }

    /** Returns the format that an output's extension names, in any letter case, if it is a movie's. */
    public static Optional<MovieFormat> formatOf(Path output, Plugins plugins) {
        String name = String.valueOf(output.getFileName()).toLowerCase(Locale.ROOT);
        return plugins.all(MovieFormat.class).stream()
                .filter(format -> format.extensions().stream().anyMatch(extension -> name.endsWith("." + extension)))
                .findFirst();
    }

    /** Returns this movie with the colour that its frames were drawn on, which a palette keeps exact or transparent. */
    public Movie withBackground(Color color) {
        return new Movie(size, count, framesPerSecond, frames, color, progress);
    }

    /** Returns this movie with something to do after each frame is written. */
    public Movie withProgress(Runnable step) {
        return new Movie(size, count, framesPerSecond, frames, background, step);
    }

    /** Returns the size of the frames. */
    public Viewport size() {
        return size;
    }

    /** Returns the number of frames. */
    public int count() {
        return count;
    }

    /** Returns the rate. */
    public int framesPerSecond() {
        return framesPerSecond;
    }

    /** Returns the colour that the frames were drawn on. */
    public Color background() {
        return background;
    }

    /** Draws one frame, which is valid until the next is drawn. */
    public Frame frame(int index) {
        Cancellation.check();
        Frame frame = frames.apply(Objects.checkIndex(index, count));
        if (frame.width() != size.width() || frame.height() != size.height()) {
            throw new IllegalArgumentException("frame " + index + " is " + frame.width() + "x" + frame.height()
                    + ", in a movie of " + size.width() + "x" + size.height());
        }
        return frame;
    }

    /** Draws each frame in turn for a format to write, and reports the progress. */
    public void play(Consumer<Frame> writer) {
        for (int index = 0; index < count; index++) {
            writer.accept(frame(index));
            progress.run();
        }
    }

    /**
     * Writes this movie in the format that the extension names, whole or not at all.
     *
     * @throws IllegalArgumentException if no format has the extension, or that format cannot hold this movie
     * @throws dev.mirante.core.format.FileException if the file cannot be written
     */
    public void save(Path output, Plugins plugins) {
        MovieFormat format = formatOf(output, plugins)
                .orElseThrow(() -> new IllegalArgumentException(output + ": a movie's extension is one of "
                        + plugins.all(MovieFormat.class).stream()
                                .flatMap(known -> known.extensions().stream())
                                .toList()));
        format.check(this);
        OutputFile.write(output, out -> format.write(this, out));
    }
}
