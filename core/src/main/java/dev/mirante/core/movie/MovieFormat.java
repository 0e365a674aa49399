package dev.mirante.core.movie;

import dev.mirante.core.plugin.Plugin;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes one kind of file of moving pictures, which is chosen by the output's extension. */
public interface MovieFormat extends Plugin {
    /** Returns the extensions of such files, in lower case and without the dot. */
    List<String> extensions();

    /**
     * Checks, before any frame is drawn, that this format can hold a movie.
     *
     * @throws IllegalArgumentException if it cannot, with the value at fault and its range
     */
    default void check(Movie movie) {}

    /** Writes a movie that passed the check to a buffered stream, and leaves the stream open. */
    void write(Movie movie, OutputStream out) throws IOException;
}
