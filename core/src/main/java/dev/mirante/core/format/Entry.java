package dev.mirante.core.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** Bytes that can be read again and again, and the way from them to those that they refer to. */
interface Entry {
    /** Returns the name for messages. */
    Path path();

    /** Returns what is equal for all names of the same bytes. */
    Object identity();

    long size();

    InputStream open() throws IOException;

    /**
     * Finds what a reference in these bytes leads to.
     *
     * @throws IOException if there is no such thing, or it may not be opened
     */
    Entry find(String reference) throws IOException;
}
