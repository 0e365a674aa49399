package dev.mirante.cli.console;

import dev.mirante.core.format.FileException;
import dev.mirante.core.format.OutputFile;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks the files that a command will write, before it spends time on them. */
public final class Outputs {
    private final Map<Path, Path> inputs = new HashMap<>();
    private final Set<Path> claimed = new HashSet<>();

    public Outputs(List<Path> inputs) {
        inputs.forEach(this::protect);
    }

    /** Returns a folder for outputs, which is made if it is missing. */
    public static Path makeFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (FileAlreadyExistsException e) {
            throw new FileException(folder, "cannot be made a folder: a file of that name is in the way", e);
        } catch (IOException e) {
            throw new FileException(
                    folder, "cannot be made: " + FileException.of(folder, e).reason(), e);
        }
        if (!Files.isWritable(folder)) {
            throw new FileException(folder, "cannot be written: permission denied");
        }
        return folder;
    }

    /** Adds an input that has come to light, such as a model's texture. */
    public void protect(Path input) {
        inputs.put(identity(input), input);
    }

    /** Returns a file, having checked that it is no input, not claimed already, and can be written. */
    public Path claim(Path file) {
        checkIsNoInput(file);
        if (!claimed.add(identity(file)) && (Files.isRegularFile(file) || !Files.exists(file))) {
            throw new UsageException(file + ": two outputs may not be one file");
        }
        OutputFile.check(file, List.of());
        return file;
    }

    /** Checks a file against all inputs that are known by now. */
    public void checkIsNoInput(Path file) {
        Path input = inputs.get(identity(file));
        if (input != null) {
            throw new UsageException(file + ": the output may not be one of the inputs"
                    + (input.equals(file) ? "" : " (" + input + ")"));
        }
    }

    /** Returns a file's one true name. A hard link is no danger: an output replaces the link, not its content. */
    public static Path identity(Path file) {
        try {
            if (Files.exists(file)) {
                return file.toRealPath();
            }
            Path folder = file.toAbsolutePath().getParent();
            return folder == null ? file : folder.toRealPath().resolve(file.getFileName());
        } catch (IOException unreachable) {
            return file.toAbsolutePath().normalize();
        }
    }
}
