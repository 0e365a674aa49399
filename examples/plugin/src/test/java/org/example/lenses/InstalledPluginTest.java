package org.example.lenses;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.testkit.Needs;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the real command in a JVM of its own, which knows this plugin only from its jar. */
class InstalledPluginTest {
    private static final String MAIN = "dev.mirante.cli.Main";
    private static final Path CLASSES = Path.of("target", "classes").toAbsolutePath();

    /** A direction on the horizon at 45° to the right lands at 200 + 200 tan 22.5° = 282.8427. */
    private static final List<String> EXPLAIN = List.of(
            "explain",
            "--size=400x400",
            "--view=front",
            "--camera=dollyzoom fovy=90 height=2",
            "--projection=panini fov=180",
            "--point=1,0,0");

    @TempDir
    Path folder;

    private record Result(int status, String out, String err) {}

    @Test
    void aFolderOfPluginsAddsAllToTheList() throws Exception {
        assertThat(run(onModulePath(mirante()), List.of("plugins")).out())
                .contains("fisheye")
                .doesNotContain("panini");
        assertThat(run(onModulePath(mirante()), List.of("plugins", install())).out())
                .contains("panini", "dollyzoom", "gooch", "vignette", "fov=degrees");
    }

    @Test
    void aFolderOfPluginsServesExplain() throws Exception {
        assertExplains(run(onModulePath(mirante()), joined(EXPLAIN, List.of(install()))));
    }

    @Test
    void theModulePathNeedsOnlyProvides() throws Exception {
        Path jar = Jars.pack(List.of(CLASSES), name -> !name.startsWith("META-INF"), folder.resolve("lenses.jar"));

        assertExplains(run(onModulePath(joined(mirante(), List.of(jar))), EXPLAIN));
    }

    @Test
    void theClassPathNeedsOnlyTheListsOfServices() throws Exception {
        Path jar = Jars.pack(List.of(CLASSES), InstalledPluginTest::isNotModular, folder.resolve("lenses.jar"));

        assertExplains(run(onClassPath(joined(mirante(), List.of(jar))), EXPLAIN));
    }

    @Test
    void aMergedJarHoldsThemBesideTheBuiltInOnes() throws Exception {
        Path jar = Jars.pack(
                joined(mirante(), List.of(CLASSES)), InstalledPluginTest::isNotModular, folder.resolve("all.jar"));

        assertThat(run(onClassPath(List.of(jar)), List.of("plugins")).out())
                .contains("panini", "dollyzoom", "cabinet", "awt");
    }

    @Test
    void aBrokenPluginIsNamedAndTheRestStillLoad() throws Exception {
        Jars.pack(List.of(CLASSES), name -> !name.contains("DollyZoom"), folder.resolve("plugins/cut.jar"));

        Result result = run(onModulePath(mirante()), List.of("plugins", "--plugins=plugins"));

        assertThat(result.status()).isZero();
        assertThat(result.out()).contains("panini", "lookat").doesNotContain("dollyzoom");
        assertThat(result.err()).contains("org.example.lenses.DollyZoomPlugin").hasLineCount(1);
    }

    @Test
    void twoCopiesOfAPluginAreAnErrorThatNamesBothJars() throws Exception {
        Jars.pack(List.of(CLASSES), name -> true, folder.resolve("plugins/lenses-2.jar"));

        Result result = run(onModulePath(mirante()), List.of("plugins", install()));

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err())
                .contains("'dollyzoom'", "lenses.jar", "lenses-2.jar")
                .hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"awt", "lwjgl"})
    void bothDrawOnEitherBackend(String backend) throws Exception {
        Files.writeString(folder.resolve("wall.obj"), "v -1 -9 0\nv 1 -9 0\nv 1 9 0\nv -1 9 0\nf 1 2 3 4\n");
        List<String> render = List.of(
                "render", "wall.obj", "-o", "wall.png", "--background=transparent", "--backend=" + backend, install());

        List<String> launch = joined(
                List.of("--enable-native-access=org.lwjgl,org.lwjgl.opengl,org.lwjgl.glfw,org.lwjgl.egl"),
                onModulePath(mirante()));

        Result result = run(launch, joined(render, EXPLAIN.subList(1, EXPLAIN.size() - 1)));

        Needs.that(!(result.status() == 1 && result.err().contains("OpenGL")), "OpenGL: " + result.err());
        assertThat(result).isEqualTo(new Result(0, "", ""));
        BufferedImage picture = ImageIO.read(folder.resolve("wall.png").toFile());
        for (int y : new int[] {5, 200, 395}) {
            assertThat(picture.getRGB(281, y) >>> 24)
                    .as("inside the wall's edge")
                    .isEqualTo(255);
            assertThat(picture.getRGB(284, y) >>> 24)
                    .as("outside the wall's edge")
                    .isZero();
        }
    }

    private static void assertExplains(Result result) {
        assertThat(result.err()).isEmpty();
        assertThat(result.out()).containsPattern("pixel +282\\.8427 +200\\.0000");
    }

    private String install() throws IOException {
        Jars.pack(List.of(CLASSES), name -> true, folder.resolve("plugins/lenses.jar"));
        return "--plugins=plugins";
    }

    private Result run(List<String> launch, List<String> arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        int status = new ProcessBuilder(joined(joined(List.of(java, "-XX:TieredStopAtLevel=1"), launch), arguments))
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Result(status, Files.readString(out), Files.readString(err));
    }

    /** Returns the command and its libraries: the tests' class path, without this module and what only tests use. */
    private static List<Path> mirante() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .filter(entry -> !entry.matches(".*(junit|assertj|byte-buddy|opentest|apiguardian|surefire|testkit).*"))
                .map(Path::of)
                .filter(entry -> !entry.startsWith(CLASSES.getParent()))
                .toList();
    }

    private static List<String> onModulePath(List<Path> modules) {
        return List.of(
                "--module-path",
                pathOf(modules),
                "--add-modules",
                "ALL-MODULE-PATH",
                "--module",
                "dev.mirante.cli/" + MAIN);
    }

    private static List<String> onClassPath(List<Path> entries) {
        return List.of("--class-path", pathOf(entries), MAIN);
    }

    private static String pathOf(List<Path> entries) {
        return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    private static boolean isNotModular(String entry) {
        return !entry.endsWith("module-info.class") && !entry.equals("META-INF/MANIFEST.MF");
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
