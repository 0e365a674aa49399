package dev.mirante.examples.libgdx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class OneLwjglTest {
    /** libGDX asks for an older LWJGL than Mirante's backend does, and for parts of it that Mirante does not use. */
    @Test
    void everyLwjglJarAndNativeLibraryHasTheVersionThatTheManualStates() {
        List<String> jars = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> String.valueOf(Path.of(entry).getFileName()))
                .filter(name -> name.startsWith("lwjgl-"))
                .toList();
        assertThat(jars).anyMatch(name -> name.startsWith("lwjgl-stb")).allMatch(name -> name.contains("-3.4.3"));
    }
}
