package dev.mirante.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.core.format.FileException;
import dev.mirante.math.Box;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;

/** The base of Jazzer's targets. Whatever references it invents, they cannot leave the test's folder. */
public abstract class Fuzzing extends Loading {
    @BeforeEach
    void confine() {
        limits = limits.withReferenceFolder(folder);
        write("a.png", Samples.picture("png", 0xFF8080FF, 0x008080FF));
    }

    /** A file must give a scene with finite bounds, or a refusal that the reader meant. */
    protected void checkLoadsOrIsRefused(Path file) {
        try {
            Box bounds = formats().load(file, warning -> {}).bounds();
            assertThat(bounds.isEmpty() || bounds.size().isFinite()).isTrue();
        } catch (FileException e) {
            if (e.getCause() != null && !(e.getCause() instanceof IOException)) {
                throw e;
            }
        }
    }
}
