package dev.mirante.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.mirante.core.format.PictureFormat;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Picture;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailuresTest {
    @TempDir
    Path folder;

    private Path square;
    private Path picture;

    @BeforeEach
    void writeModelAndOldPicture() throws IOException {
        square = Samples.write(folder, "square.obj", Samples.SQUARE);
        picture = Samples.write(folder, "picture.png", "old");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --sise        | 3x3                     | did you mean --size?
            --size        | 0x3                     | each 1 or more
            --size        | 99999x99999             | past the limit of 268435456 pixels
            --max-pixels  | 100                     | past the limit of 100 pixels
            --style       | wirefame                | did you mean 'wireframe'?
            --view        | isometirc               | did you mean 'isometric'?
            --camera      | lokat                   | did you mean 'lookat'?
            --camera      | lookat eey=1,2,3        | did you mean 'eye'?
            --camera      | file:0                  | has no cameras
            --projection  | ortho near=9 far=2      | near
            --backend     | lwgl                    | choose from
            --backend     | svg                     | holds pixels
            --rasterizer  | tilled                  | did you mean 'tiled'?
            --threads     | 0                       | from 1 to 1024
            --threads     | 1.5                     | not a whole number
            --samples     | 3                       | must be 1 or 4
            --line-width  | NaN                     | not a finite number
            --section     | 1,2,3                   | a,b,c,d
            --section     | 0,0,0,1                 | may not all be 0
            --background  | mauve                   | is not a colour
            --light       | pont                    | did you mean 'point'?
            --light       | point                   | needs position=x,y,z
            --light       | ambient position=0,0,0  | has no parameter 'position'
            --format      | jpg                     | -o DIR/
            -o            | picture.pgn             | did you mean 'png'?
            """)
    void aBadArgumentIsOneLineWithStatusTwo(String flag, String value, String advice) throws IOException {
        assertFails(Run.of("render", square, "-o", picture, flag, value), 2, advice);
    }

    @Test
    void aMisspeltCommandGetsTheNearestOne() throws IOException {
        assertFails(Run.of("rendre", square), 2, "did you mean 'render'?");
    }

    @Test
    void aMalformedModelNamesItsFileAndLine() throws IOException {
        Files.writeString(square, "v 0 0 0\nv 1 x 0\n");

        assertFails(Run.of("render", square, "-o", picture), 1, square + ": line 2");
    }

    @Test
    void aLimitCanBeLowered() throws IOException {
        assertFails(Run.of("render", square, "-o", picture, "--max-triangles", 1), 1, "limit");
    }

    @Test
    void aLineBreakInANameDoesNotBreakTheLine() throws IOException {
        assertFails(Run.of("info", "a\nb\u001b[2J.obj"), 1, "b");
    }

    @Test
    void onlyVerboseShowsTheStack() {
        assertThat(Run.of("--verbose", "info", folder.resolve("missing.obj")).err())
                .contains("\tat dev.mirante.");
    }

    @Test
    void theOutputMayNotBeAModelUnderAnyName() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.npy"), square);

        Run run = Run.of("render", square, "-o", picture, "--depth", link);

        Files.delete(link);
        assertFails(run, 2, "may not be one of the inputs");
        assertThat(square).hasContent(Samples.SQUARE);
    }

    @Test
    void theOutputMayNotBeTheModelsTexture(@TempDir Path textured) throws IOException {
        Path texture = textured.resolve("spot.png");
        Run.of("render", square, "--size", "4x4", "-o", texture);
        byte[] before = Files.readAllBytes(texture);
        Samples.write(textured, "spot.mtl", "newmtl hide\nmap_Kd spot.png\n");
        Path model = Samples.write(textured, "spot.obj", "mtllib spot.mtl\nusemtl hide\n" + Samples.SQUARE);

        assertFails(Run.of("render", model, "-o", texture), 2, "may not be one of the inputs");
        assertThat(texture).hasBinaryContent(before);
    }

    @Test
    void referencesCanBeConfined(@TempDir Path uploads) throws IOException {
        Path outside = Samples.write(folder, "outside.mtl", "newmtl red\nKd 1 0 0\n");
        Path model = Samples.write(uploads, "a.obj", "mtllib " + outside + "\nusemtl red\n" + Samples.SQUARE);

        assertThat(Run.of("info", model).err()).isEmpty();
        assertThat(Run.of("info", model, "--confine", uploads).err()).contains("warning", "within " + uploads);
    }

    @Test
    void twoOutputsMayNotBeOneFile() throws IOException {
        Path both = folder.resolve("both.npy");

        assertFails(Run.of("render", square, "-o", picture, "--depth", both, "--ids", both), 2, "two outputs");
    }

    @Test
    void aMissingFolderIsFoundBeforeAnythingIsWritten() throws IOException {
        assertFails(Run.of("render", square, "-o", picture, "--ids", folder.resolve("no/i.npy")), 1, "no folder");
    }

    @Test
    void anUnwritableFolderIsNamed(@TempDir Path locked) throws IOException {
        locked.toFile().setWritable(false);
        assumeFalse(Files.isWritable(locked), "this user may write anywhere");

        assertFails(Run.of("render", square, "-o", locked.resolve("a.png")), 1, "permission denied");
    }

    @Test
    void aFullDiskIsNamed() throws IOException {
        assumeTrue(Files.exists(Path.of("/dev/full")), "needs /dev/full");

        assertFails(Run.of("render", square, "--size", "8x8", "-o", "/dev/full"), 1, "cannot be written");
    }

    @Test
    void aPluginThatThrowsIsNamed(@TempDir Path plugins) throws IOException {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(plugins.resolve("faulty.jar")))) {
            jar.putNextEntry(new JarEntry("META-INF/services/" + PictureFormat.class.getName()));
            jar.write(FaultyFormat.class.getName().getBytes(StandardCharsets.UTF_8));
        }

        Run run = Run.of("render", square, "--size", "8x8", "--plugins", plugins, "-o", folder.resolve("a.faulty"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains("out of ink, in " + FaultyFormat.class.getName());
        assertThat(Samples.namesIn(folder)).containsExactly("picture.png", "square.obj");
    }

    /** A third party's format that fails when it has begun to write. */
    public static final class FaultyFormat implements PictureFormat {
        @Override
        public String name() {
            return "faulty";
        }

        @Override
        public String description() {
            return "Fails";
        }

        @Override
        public List<String> extensions() {
            return List.of("faulty");
        }

        @Override
        public Class<Frame> pictureType() {
            return Frame.class;
        }

        @Override
        public void write(Picture picture, OutputStream out) throws IOException {
            out.write(new byte[100_000]);
            throw new IllegalStateException("out of ink");
        }
    }

    private void assertFails(Run run, int status, String advice) throws IOException {
        assertThat(run.err()).hasLineCount(1).startsWith("mirante: ").containsIgnoringCase(advice);
        assertThat(run.err()).doesNotContain("Exception", "\u001b");
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out()).isEmpty();
        assertThat(picture).hasContent("old");
        assertThat(Samples.namesIn(folder)).containsExactly("picture.png", "square.obj");
    }
}
