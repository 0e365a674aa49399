package dev.mirante.formats.ply;

import dev.mirante.core.format.FileException;
import java.io.IOException;

/** The numbers after a PLY header, row by row. */
interface Values {
    /** Starts a row, which is counted from 0. */
    void beginRow(Element element, long row) throws IOException;

    double next(Scalar type) throws IOException;

    /** Warns of anything that is left, which means that the header's counts are too small. */
    void finish() throws IOException;

    /** Returns the exception for something wrong in the current row. */
    FileException error(String reason);
}
