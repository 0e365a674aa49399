package dev.mirante.cli;

import dev.mirante.core.MiranteException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks the files that a command will write, before it spends time on them. */
final class Outputs {
    private final Map<Object, Path> inputs = new HashMap<>();
    private final Set<Object> claimed = new HashSet<>();

    Outputs(List<Path> inputs) {
        inputs.forEach(input -> this.inputs.put(identity(input), input));
    }

    /** Returns a file, having checked that it is no input, not claimed already, and in a folder that can be written. */
    Path claim(Path file) {
        Object identity = identity(file);
        if (inputs.containsKey(identity)) {
            throw new UsageException(file + ": the output may not be the input " + inputs.get(identity));
        }
        if (!claimed.add(identity)) {
            throw new UsageException(file + ": two outputs may not be one file");
        }
        if (Files.isDirectory(file)) {
            throw new MiranteException(file + ": is a folder");
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new MiranteException(file + ": there is no folder " + file.getParent());
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new MiranteException(file + ": cannot be written: permission denied");
        }
        return file;
    }

    /** Returns what is equal for all names of one file, through links and in any letter case that the disk ignores. */
    private static Object identity(Path file) {
        try {
            if (Files.exists(file)) {
                Object key =
                        Files.readAttributes(file, BasicFileAttributes.class).fileKey();
                return key != null ? key : file.toRealPath();
            }
            Path folder = file.toAbsolutePath().getParent();
            return folder == null ? file : folder.toRealPath().resolve(file.getFileName());
        } catch (IOException unreachable) {
            return file.toAbsolutePath().normalize();
        }
    }
}
