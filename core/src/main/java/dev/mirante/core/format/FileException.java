package dev.mirante.core.format;

import dev.mirante.core.MiranteException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file that cannot be read or written. The message is the file, a colon and the {@link #reason}. */
public final class FileException extends MiranteException {
    private static final long serialVersionUID = 1L;

    /** A path is not serializable; its text is. */
    private final String name;

    private final transient @Nullable Path file;
    private final String reason;

    /** Creates the exception. */
    public FileException(Path file, String reason) {
        this(file, reason, null);
    }

    /** Creates the exception, with what led to it. */
    public FileException(Path file, String reason, @Nullable Throwable cause) {
        super(oneLine(file.toString()) + ": " + oneLine(reason), cause);
        this.name = file.toString();
        this.file = file;
        this.reason = oneLine(reason);
    }

    /** Returns the exception for a failure of input or output, with the cause in plain words. */
    public static FileException of(Path file, IOException cause) {
        return new FileException(file, describe(cause), cause);
    }

    /** Returns the file, as the caller named it. */
    public Path file() {
        return file != null ? file : Path.of(name);
    }

    /** Returns what is wrong, in one line and without the file's name, such as {@code line 4: 'x' is not a number}. */
    public String reason() {
        return reason;
    }

    private static String describe(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof EOFException) {
            return "the file is cut short";
        }
        String text = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return Objects.requireNonNullElse(text, cause.getClass().getSimpleName());
    }

    /** Messages quote files, which must not be able to add lines or to command a terminal. */
    static String oneLine(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (Character.isISOControl(characters[i])) {
                characters[i] = Character.isWhitespace(characters[i]) ? ' ' : '?';
            }
        }
        return new String(characters);
    }
}
