package dev.mirante.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mirante.core.format.FileException;
import dev.mirante.core.format.OutputFile;
import dev.mirante.core.render.Frame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class OutputTest extends Loading {
    /** Stops in the middle of writing. */
    static final class Child {
        private Child() {}

        public static void main(String[] arguments) {
            OutputFile.write(Path.of("a.png"), out -> {
                out.write(new byte[200_000]);
                System.out.println("writing");
                while (!Thread.interrupted()) {
                    LockSupport.park();
                }
            });
        }
    }

    @Test
    void aFullDiskLeavesTheEarlierOutput() {
        Path output = write("a.png", "earlier");
        assertThatThrownBy(() -> OutputFile.write(output, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(FileException.class)
                .hasMessage(output + ": cannot be written: No space left on device");
        assertOnlyTheEarlierOutput();
    }

    @Test
    void runningOutOfMemoryLeavesTheEarlierOutput() {
        assertThatThrownBy(() -> OutputFile.write(write("a.png", "earlier"), out -> {
                    throw new OutOfMemoryError();
                }))
                .isInstanceOf(OutOfMemoryError.class);
        assertOnlyTheEarlierOutput();
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void beingToldToEndLeavesTheEarlierOutput() throws IOException, InterruptedException {
        write("a.png", "earlier");
        Process child = ChildJava.start(folder, Child.class.getName(), List.of());
        try {
            assertThat(child.inputReader().lines().anyMatch("writing"::equals)).isTrue();
            assertThat(folder.toFile().list()).hasSize(2);
        } finally {
            child.destroy();
            child.waitFor();
        }
        assertOnlyTheEarlierOutput();
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aLinkAndPermissionsAreKept() throws IOException {
        Path target = Files.setPosixFilePermissions(write("a.png", "x"), PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.png"), target);
        OutputFile.write(link, out -> out.write('y'));
        assertThat(link).isSymbolicLink();
        assertThat(target).hasContent("y");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void anInputIsNoOutputByAnyName() throws IOException {
        Path input = write("a.png", "texture");
        for (Path output : List.of(folder.resolve("./a.png"), Files.createLink(folder.resolve("b.png"), input))) {
            assertThatThrownBy(() -> OutputFile.check(output, List.of(input)))
                    .hasMessageContaining("one of the inputs");
        }
    }

    @Test
    void aWrongPlaceOrExtensionIsNamed() {
        Frame frame = Frame.of(1, 1);
        assertThatThrownBy(() -> formats().save(frame, folder.resolve("no/a.png")))
                .hasMessageContaining("no folder");
        assertThatThrownBy(() -> formats().save(frame, folder.resolve("a.pgn"))).hasMessageContainingAll("pgn", "png");
        assertThatThrownBy(() -> OutputFile.check(folder, List.of())).hasMessageContaining("it is a folder");
        assertThat(folder).isEmptyDirectory();
    }

    private void assertOnlyTheEarlierOutput() {
        assertThat(folder.toFile().list()).containsExactly("a.png");
        assertThat(folder.resolve("a.png")).hasContent("earlier");
    }
}
