package dev.mirante.formats.movie;

import dev.mirante.core.internal.Checks;
import dev.mirante.core.movie.Movie;
import dev.mirante.core.movie.MovieFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** GIF. One palette, from a few frames along the way, serves them all, so that colours do not flicker. */
public final class GifFormat implements MovieFormat {
    /** A GIF counts in hundredths of a second, and browsers slow down a frame of less than two. */
    private static final int MOST_FRAMES_PER_SECOND = 50;

    private static final int LONGEST_SIDE = 65_535;
    private static final int PALETTE_FRAMES = 20;

    public GifFormat() {}

    @Override
    public String name() {
        return "gif";
    }

    @Override
    public String description() {
        return "GIF of 256 colours, which loops and may be transparent";
    }

    @Override
    public List<String> extensions() {
        return List.of("gif");
    }

    @Override
    public void check(Movie movie) {
        Checks.within("fps", movie.framesPerSecond(), 1, MOST_FRAMES_PER_SECOND);
        if (Math.max(movie.size().width(), movie.size().height()) > LONGEST_SIDE) {
            throw new IllegalArgumentException("a GIF's sides must be " + LONGEST_SIDE + " pixels or less");
        }
    }

    @Override
    public void write(Movie movie, OutputStream out) throws IOException {
        ColorCensus census = new ColorCensus();
        int samples = Math.min(movie.count(), PALETTE_FRAMES);
        for (int sample = 0; sample < samples; sample++) {
            census.add(movie.frame(sample * (movie.count() - 1) / Math.max(1, samples - 1)));
        }
        Palette palette = new Palette(movie.background().toArgb(), census.choose(Palette.FREE_COLORS));
        try (GifWriter writer = new GifWriter(out, palette, movie.framesPerSecond())) {
            movie.play(writer::add);
        }
    }
}
