package dev.mirante.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mirante.core.format.FileException;
import dev.mirante.core.format.OutputFile;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Frame.Output;
import dev.mirante.core.work.CancelledException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Depths, ids and normals, and their replacement together with a picture. */
class ArraysTest extends Loading {
    private final Frame frame = Frame.of(1, 2, Output.DEPTH, Output.IDS, Output.NORMALS);

    ArraysTest() {
        frame.depths()[1] = 2.5f;
        frame.ids()[1] = 300;
        frame.normals()[4] = -0.6f;
        frame.normals()[5] = 0.8f;
    }

    @Test
    void normalsAreRowsByColumnsByThreeFloats() throws IOException {
        formats().save(frame, Output.NORMALS, folder.resolve("n.npy"));

        byte[] file = Files.readAllBytes(folder.resolve("n.npy"));
        float[] values = new float[6];
        ByteBuffer.wrap(file, 128, 24)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer()
                .get(values);
        assertThat(new String(file, ISO_8859_1)).contains("'<f4'", "(2, 1, 3)").hasSize(128 + 24);
        assertThat(values).containsExactly(0, 0, 0, 0, -0.6f, 0.8f);
    }

    @Test
    void aPngHasSixteenBitsAndZeroForNothing() throws IOException {
        assertThat(png(Output.DEPTH, 1000)).containsExactly(0, 2500);
        assertThat(png(Output.DEPTH, 5000)).containsExactly(0, 12500);
        assertThat(png(Output.IDS, 1)).containsExactly(0, 301);
        assertThat(png(Output.NORMALS, 1)).containsExactly(0, 0, 0, 32768, 13107, 58982);
    }

    @Test
    void whatDoesNotFitOrIsMisnamedIsRefused() {
        assertThatThrownBy(() -> png(Output.DEPTH, 30_000)).hasMessageContaining("scale of 26000 or less");
        for (String name : new String[] {"d.JPG", "d.tiff", "d.exr"}) {
            assertThatThrownBy(() -> formats().save(frame, Output.DEPTH, folder.resolve(name)))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining(".npy or .png");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFailureInTheLastFileLeavesAllAsTheyWere() {
        assertAllKept(FileException.class, out -> {
            throw new IOException("No space left on device");
        });
    }

    @Test
    void aFailureToRenameTheLastPutsTheOthersBack() {
        assertAllKept(FileException.class, out -> write("last/in the way", ""));
    }

    @Test
    void aCancellationLeavesAllAsTheyWere() {
        try {
            assertAllKept(
                    CancelledException.class, out -> Thread.currentThread().interrupt());
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void successLeavesOnlyTheNewFiles() {
        OutputFile.writeAll(files(out -> out.write('n')));

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("old", "new", "last");
        assertThat(folder.resolve("old")).hasContent("n");
    }

    private void assertAllKept(Class<? extends Exception> failure, OutputFile.Content last) {
        Map<Path, OutputFile.Content> files = files(last);

        assertThatThrownBy(() -> OutputFile.writeAll(files)).isInstanceOf(failure);
        assertThat(folder.toFile().list((parent, name) -> !name.equals("last"))).containsExactly("old");
        assertThat(folder.resolve("old").toFile()).hasContent("before");
    }

    private Map<Path, OutputFile.Content> files(OutputFile.Content last) {
        Map<Path, OutputFile.Content> files = new LinkedHashMap<>();
        files.put(write("old", "before"), out -> out.write('n'));
        files.put(folder.resolve("new"), out -> out.write('n'));
        files.put(folder.resolve("last"), last);
        return files;
    }

    private int[] png(Output which, double scale) throws IOException {
        Path file = folder.resolve("a.png");
        formats().withDepthScale(scale).save(frame, which, file);
        int[] samples = new int[which == Output.NORMALS ? 6 : 2];
        return ImageIO.read(file.toFile()).getRaster().getPixels(0, 0, 1, 2, samples);
    }
}
