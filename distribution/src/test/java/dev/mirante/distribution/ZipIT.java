package dev.mirante.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.distribution.Installation.Result;
import dev.mirante.distribution.Installation.Running;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(
        value = {OS.LINUX, OS.MAC},
        disabledReason = "needs bash")
class ZipIT {
    private static final Result SILENCE = new Result(0, "", "");
    private static final int WHITE = 0xFFFFFFFF;

    private static Installation mirante;

    @TempDir
    Path work;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        mirante = Installation.unpack(folder.resolve("My Programs"), name -> true);
    }

    @BeforeEach
    void copyModel() throws IOException {
        Files.writeString(work.resolve("square.obj"), "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nf 1 2 3 4\n");
    }

    @Test
    void holdsScriptsLibrariesAndAFolderForPlugins() {
        assertThat(mirante.home().resolve("bin/mirante")).isExecutable();
        assertThat(mirante.home().resolve("bin/mirante.cmd")).content().contains("\r\n");
        assertThat(mirante.home().resolve("plugins")).isDirectory();
        assertThat(mirante.home().resolve("lib"))
                .isDirectoryContaining("glob:**/mirante-core-*.jar")
                .isDirectoryNotContaining("glob:**/{junit,joml,gdx,mirante-testkit,mirante-example}*.jar");
    }

    @Test
    void rendersInSilenceWithNoDisplay() throws Exception {
        assertThat(mirante.run(work, "mirante render square.obj -o a.png")).isEqualTo(SILENCE);

        assertShowsTheSquare("a.png");
    }

    @Test
    void rendersWithNoLwjglJar(@TempDir Path folder) throws Exception {
        Installation bare = Installation.unpack(folder.resolve("bare"), name -> !name.contains("lwjgl"));

        assertThat(bare.run(work, "MIRANTE_CACHE= mirante render square.obj -o a.png"))
                .isEqualTo(SILENCE);
        assertShowsTheSquare("a.png");
    }

    @Test
    void aPlainRenderLoadsNoOpenGlWindowToolkitOrLog() throws Exception {
        mirante.run(work, "JAVA_OPTS=-Xlog:class+load:file=classes.txt mirante render square.obj -o a.png");

        assertThat(work.resolve("classes.txt"))
                .content()
                .contains("dev.mirante.cli.Main")
                .doesNotContain(
                        " org.lwjgl.", " java.awt.Toolkit ", " javax.swing.", " ch.qos.logback.classic.LoggerContext ");
    }

    @Test
    void classesComeFromTheArchive() throws Exception {
        mirante.run(work, "JAVA_OPTS=-Xlog:class+load:file=classes.txt mirante render square.obj -o a.png");

        assertThat(Files.readAllLines(work.resolve("classes.txt")))
                .filteredOn(line -> line.contains(" dev.mirante.core.Mirante "))
                .singleElement()
                .asString()
                .contains("shared objects");
    }

    @Test
    void commandsThatMixArchivedClassesWithOthersWork() throws Exception {
        Result result = mirante.run(work, """
                set -e
                mirante explain --projection cabinet --point=1,0,0
                mirante plugins --json
                mirante sheet square.obj -o sheet.svg
                mirante animate square.obj --size 32x32 --frames 2 --simd off -o turn.gif
                """);

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out()).contains("pixel", "cabinet");
        assertThat(names()).contains("sheet.svg", "turn.gif");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            render square.obj -o ./                      | 1
            render square.obj -o a.png --size 1920x1080  | 1
            render square.obj -o a.png --size=4000x4000  | 4
            render big.stl -o a.png                      | 4
            render scan/a.gltf -o a.png                  | 4
            render scan -o out/                          | 4
            bench square.obj --simd off                  | 4
            view square.obj                              | 4
            """)
    void onlyShortWorkGoesWithoutTheOptimizingCompiler(String arguments, int tier) throws Exception {
        Result result = mirante.run(work, """
                mkdir scan && head -c 9000000 /dev/zero | tee big.stl >scan/a.bin && touch scan/a.gltf
                MIRANTE_CACHE= JAVA_OPTS='-XX:+PrintFlagsFinal --version' mirante %s 2>&1
                """.formatted(arguments));

        assertThat(result.out()).containsPattern("TieredStopAtLevel += " + tier);
    }

    @Test
    void aPipeGetsOurMessageAndNoNoticeOfTheVectorApi() throws Exception {
        Result result = mirante.run(work, "mirante bench missing.obj 2>&1 | cat");

        assertThat(result.out()).isEqualTo("mirante: missing.obj: no such file\n");
    }

    @Test
    void aSavedViewIsNotTakenForTheViewCommand() throws Exception {
        Files.writeString(work.resolve("view"), "# mirante view 1\n--view front\n");

        assertThat(mirante.run(work, "mirante render @view square.obj -o a.png"))
                .isEqualTo(SILENCE);
    }

    @Test
    void vectorKernelsDrawTheSameBytes() throws Exception {
        Result result = mirante.run(work, "for s in on off; do mirante render square.obj --simd $s -o $s.png; done");

        assertThat(work.resolve("on.png")).as(result.err()).hasSameBinaryContentAs(work.resolve("off.png"));
    }

    @Test
    void namesWithAnyLettersWorkInTheCLocale() throws Exception {
        Result result = mirante.run(work, """
                export LC_ALL=C
                mv square.obj 'praça 東.obj'
                mirante render 'praça 東.obj' -o 'é.png' && mv 'é.png' a.png && mirante info --json 'praça 東.obj'
                rm 'praça 東.obj'
                """);

        assertThat(result.out()).as(result.err()).startsWith("{\"file\": \"praça 東.obj\", \"triangles\": 2,");
        assertShowsTheSquare("a.png");
    }

    @Test
    void knowsItsVersionThroughALink() throws Exception {
        Result result = mirante.run(work, "ln -s \"$(command -v mirante)\" link && ./link --version && rm link");

        assertThat(result).isEqualTo(new Result(0, "mirante " + System.getProperty("mirante.version") + "\n", ""));
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "needs bash 4")
    void bashCompletesFlagsAndTheirWords() throws Exception {
        Result result = mirante.run(work, """
                source <(mirante completion)
                try() {
                  COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
                  _complete_mirante
                  echo "${COMPREPLY[@]}"
                }
                try mirante ren
                try mirante render --backg
                try mirante render --style hid
                try mirante render --projection cabi
                try mirante render --camera loo
                try mirante render -o squ
                try mirante info squ
                """);

        assertThat(result.out().lines())
                .containsExactly(
                        "render", "--background", "hidden-line", "cabinet", "lookat", "square.obj", "square.obj");
    }

    @Test
    void tooLittleMemoryIsOneLineAndKeepsTheOldPicture() throws Exception {
        Files.writeString(work.resolve("a.png"), "old");

        Result result = mirante.run(work, "JAVA_OPTS=-Xmx64m mirante render square.obj --size 9000x9000 -o a.png");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).hasLineCount(1).contains("out of memory", "-Xmx");
        assertThat(work.resolve("a.png")).hasContent("old");
        assertThat(names()).containsExactly("a.png", "square.obj");
    }

    @Test
    void aWriteThatRunsOutOfRoomKeepsTheOldPicture() throws Exception {
        Files.writeString(work.resolve("a.png"), "old");

        Result result = mirante.run(work, "ulimit -f 1; MIRANTE_CACHE= mirante render square.obj -o a.png");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).hasLineCount(1).contains("a.png: cannot be written");
        assertThat(work.resolve("a.png")).hasContent("old");
        assertThat(names()).containsExactly("a.png", "square.obj");
    }

    @Test
    void beingStoppedLeavesOnlyWholePictures() throws Exception {
        Running batch = mirante.start(work, """
                for i in $(seq 200); do cp square.obj $i.obj; done
                exec mirante render *.obj --size 2000x2000 -o ./
                """);
        while (batch.process().isAlive() && names().stream().noneMatch(name -> name.endsWith(".tmp"))) {
            Thread.sleep(1);
        }
        batch.process().destroy();
        Result result = batch.finish();

        assertThat(result.status()).isEqualTo(128 + 15);
        assertThat(result.err()).isEqualTo("mirante: interrupted\n");
        assertThat(names()).allMatch(name -> name.matches("\\w+\\.(obj|png)"));
        for (String name : names()) {
            if (name.endsWith(".png")) {
                assertShowsTheSquare(name);
            }
        }
    }

    private void assertShowsTheSquare(String name) throws IOException {
        BufferedImage picture = ImageIO.read(work.resolve(name).toFile());
        assertThat(picture.getRGB(0, 0)).isEqualTo(WHITE);
        assertThat(picture.getRGB(picture.getWidth() / 2, picture.getHeight() / 2))
                .isNotEqualTo(WHITE);
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(work)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
