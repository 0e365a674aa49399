package dev.mirante.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mirante.core.Limits;
import dev.mirante.core.format.FileException;
import dev.mirante.core.format.Formats;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.scene.Scene;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests that write files into a folder of their own and load them as a user would. */
public abstract class Loading {
    /** The vertices of a right triangle of area 1/2 that faces +z, in OBJ. */
    protected static final String VERTICES = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";

    static final Plugins PLUGINS = Plugins.discover(List.of());

    @TempDir
    protected Path folder;

    protected final List<String> warnings = new ArrayList<>();
    protected Limits limits = Limits.DEFAULT;

    protected Formats formats() {
        return Formats.of(PLUGINS, limits);
    }

    protected Path write(String name, String text) {
        return write(name, text.getBytes(UTF_8));
    }

    protected Path write(String name, byte[] bytes) {
        try {
            Path file = folder.resolve(name);
            Files.createDirectories(file.getParent());
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    protected Scene load(Path file) {
        return formats().load(file, warnings::add);
    }

    protected Scene load(String name, String text) {
        return load(write(name, text));
    }

    /** Returns why a file is refused, having checked that the message is one line that names it. */
    protected String refusal(Path file) {
        FileException refusal = assertThrows(FileException.class, () -> load(file));
        assertThat(refusal.getMessage()).startsWith(file + ": ").hasLineCount(1).doesNotContain("reader failed");
        return refusal.reason();
    }

    protected String refusal(String name, String text) {
        return refusal(write(name, text));
    }
}
