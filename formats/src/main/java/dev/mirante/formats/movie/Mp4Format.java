package dev.mirante.formats.movie;

import dev.mirante.core.internal.Checks;
import dev.mirante.core.movie.Movie;
import dev.mirante.core.movie.MovieFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** MP4 with H.264. The encoder is loaded only when a movie is written. */
public final class Mp4Format implements MovieFormat {
    /** What H.264's highest level allows a side, near enough. */
    private static final int LONGEST_SIDE = 8192;

    public Mp4Format() {}

    @Override
    public String name() {
        return "mp4";
    }

    @Override
    public String description() {
        return "MP4 with H.264, in full colour and opaque";
    }

    @Override
    public List<String> extensions() {
        return List.of("mp4");
    }

    @Override
    public void check(Movie movie) {
        Checks.within("an MP4's width", movie.size().width(), 1, LONGEST_SIDE);
        Checks.within("an MP4's height", movie.size().height(), 1, LONGEST_SIDE);
        if (movie.background().alpha() < 1) {
            throw new IllegalArgumentException(
                    "an MP4 cannot have a transparent background: choose a colour, or GIF or PNG");
        }
    }

    @Override
    public void write(Movie movie, OutputStream out) throws IOException {
        Mp4Writer.write(movie, out);
    }
}
