package dev.mirante.formats.text;

import dev.mirante.core.format.FileException;
import dev.mirante.core.format.ModelFile;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Streams a text file line by line, whatever its encoding and line ends, through one buffer and one {@link Line}. */
public final class Lines implements Closeable {
    private static final int FIRST_CAPACITY = 1 << 16;
    private static final int LONGEST_POSSIBLE = 1 << 29;

    private final ModelFile file;
    private final InputStream in;
    private final boolean joinsLines;
    private final long longest;
    private final Line line;

    private byte[] buffer = new byte[FIRST_CAPACITY];
    private int start;
    private int filled;
    private long linesRead;
    private long lineFeeds;
    private boolean beyondAscii;

    private Lines(ModelFile file, boolean joinsLines) throws IOException {
        this.file = file;
        this.joinsLines = joinsLines;
        longest = Math.min(file.limits().lineLength(), LONGEST_POSSIBLE);
        line = new Line(file);
        in = Encodings.narrowed(file.open(), file.head());
    }

    /** Opens a file. */
    public static Lines of(ModelFile file) throws IOException {
        return new Lines(file, false);
    }

    /** Opens a file in which a backslash at the end of a line continues it. */
    public static Lines continuedByBackslash(ModelFile file) throws IOException {
        return new Lines(file, true);
    }

    /** Returns the cursor that {@link #next} moves from line to line. */
    public Line line() {
        return line;
    }

    /** Moves to the next line that is not blank, and returns whether there is one. */
    public boolean next() throws IOException {
        while (start < filled || fill()) {
            readLine();
            if (line.hasWord()) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns the bytes after the current line, for a file that goes on in binary. If no earlier line ended in a line
     * feed, one after this line's carriage return is data.
     */
    public InputStream remainder() {
        int from = lineFeeds == 1 && linesRead > 1 && buffer[start - 1] == '\n' ? start - 1 : start;
        return new SequenceInputStream(new ByteArrayInputStream(buffer, from, filled - from), in);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private void readLine() throws IOException {
        long number = linesRead + 1;
        beyondAscii = false;
        int length = lengthFrom(0, number);
        int next = afterLineEnd(length);
        for (int part = 0; joinsLines && next > length && eraseContinuation(start + part, start + length); ) {
            part = next;
            length = lengthFrom(part, number);
            next = afterLineEnd(length);
        }
        if (beyondAscii) {
            line.reset(Encodings.decode(buffer, start, start + length), number);
            line.keepStored(ByteBuffer.wrap(buffer, start, length));
        } else {
            line.reset(buffer, start, start + length, number);
        }
        start += next;
        lineFeeds += buffer[start - 1] == '\n' ? 1 : 0;
    }

    /** Returns how far the next line end is from the line's start. Offsets survive a refill; indices do not. */
    private int lengthFrom(int offset, long number) throws IOException {
        int length = offset;
        do {
            length = scan(start + length) - start;
            if (length > longest) {
                throw tooLong(number);
            }
        } while (start + length == filled && fill());
        linesRead++;
        return length;
    }

    private int scan(int from) {
        byte[] bytes = buffer;
        int end = filled;
        for (int i = from; i < end; i++) {
            byte b = bytes[i];
            if (b <= '\r') {
                if (b == '\n' || b == '\r') {
                    return i;
                }
                beyondAscii |= b < 0;
            }
        }
        return end;
    }

    private int afterLineEnd(int length) throws IOException {
        if (start + length == filled) {
            return length;
        }
        boolean pair = buffer[start + length] == '\r'
                && (start + length + 1 < filled || fill())
                && buffer[start + length + 1] == '\n';
        return length + (pair ? 2 : 1);
    }

    private boolean eraseContinuation(int from, int to) {
        int last = to - 1;
        while (last >= from && Line.isBlank(buffer[last])) {
            last--;
        }
        if (last < from || buffer[last] != '\\') {
            return false;
        }
        // In Shift-JIS, GBK and Big5, the second byte of a letter can be that of a backslash.
        if (last > from && buffer[last - 1] < 0 && !Encodings.isUtf8(buffer, from, last)) {
            return false;
        }
        // A comment that ends in a Windows folder must not swallow the next line.
        for (int i = from; i < last; i++) {
            if (buffer[i] == '#') {
                return false;
            }
        }
        buffer[last] = ' ';
        return true;
    }

    private boolean fill() throws IOException {
        if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, filled - start);
            filled -= start;
            start = 0;
        } else if (filled == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * filled);
        }
        int count = in.read(buffer, filled, Math.min(FIRST_CAPACITY, buffer.length - filled));
        filled += Math.max(0, count);
        return count > 0;
    }

    private FileException tooLong(long number) {
        return file.error("line " + number + ": its length is past the limit of " + longest + " bytes");
    }
}
