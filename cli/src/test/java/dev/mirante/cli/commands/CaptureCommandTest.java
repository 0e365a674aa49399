package dev.mirante.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command {@code capture}, and the flags that {@code render} shares with it. */
class CaptureCommandTest {
    private static final int WHITE = 0xFFFFFFFF;

    @TempDir
    Path folder;

    private Path square;

    @BeforeEach
    void writeModel() throws IOException {
        square = Samples.write(folder, "square.obj", Samples.SQUARE);
    }

    @Test
    void aSetIsKeptOnlyWhileItsFlagsAndFilesAreTheSame() throws IOException {
        assertThat(capture("--poses", "ring count=3").err()).contains("drew 3 poses");
        assertThat(Samples.namesIn(folder.resolve("set")))
                .containsExactly(
                        "annotations.json",
                        "depth",
                        "ids",
                        "images",
                        "nodes.json",
                        "normals",
                        "records",
                        "sparse",
                        "transforms.json");
        assertThat(capture("--poses", "ring count=3", "--threads", 1).err()).contains("drew 0 poses, and kept 3");
        assertThat(capture("--poses", "ring count=3", "--size", "24x16").err()).contains("drew 3 poses");
        assertThat(capture("--poses", "ring count=3", "--color", "red").err()).contains("drew 3 poses");
        Samples.write(folder, "square.obj", Samples.SQUARE.replace("f 1 2 3 4", "f 1 2 3"));
        assertThat(capture("--poses", "ring count=3", "--color", "red").err()).contains("drew 3 poses");
    }

    @Test
    void aCameraPathGivesPoses() throws IOException {
        Path path = Samples.write(folder, "tour.path", "# mirante path 1\n0 one-point\n1 three-point\n");
        assertThat(capture("--poses", path, "--frames", 2).status()).isZero();
        assertThat(Samples.namesIn(folder.resolve("set/images"))).containsExactly("0000.png", "0001.png");
    }

    @Test
    void wrongArgumentsAreNamed() {
        assertThat(capture("--poses", "spere").err()).contains("did you mean 'sphere'");
        assertThat(capture("--poses", "none/transforms.json").err()).contains("no such file");
        assertThat(capture("--poses", "ring", "--part", "9/8").err()).contains("from 1 to 8");
        assertThat(capture("--poses", "ring", "--place", "cup.obj at=1,0,0").err())
                .contains("names no model");
        assertThat(folder.resolve("set")).doesNotExist();
        capture("--poses", "ring count=1");
        assertThat(capture("--poses", folder.resolve("set/sparse/0")).err()).contains("may not replace");
    }

    @Test
    void modelsAreScaledTurnedMovedAndColored() throws IOException {
        // The second square becomes 1 wide and 2 high, then lies down, and ends from x = 2 to 4 and y = 1 to 2.
        render(
                square,
                "--place",
                "1 scale=0.5,1,1 turn=0,0,90 at=3,1.5,0",
                "--color",
                "red",
                "--shading",
                "unlit",
                "--size",
                "8x8",
                "--camera",
                "lookat eye=0,0,5 target=0,0,0",
                "--projection",
                "ortho height=8",
                "--nodes",
                folder.resolve("nodes.json"));
        assertThat(Samples.covered(folder.resolve("a.png"), WHITE)).isEqualTo(6);
        assertThat(Samples.picture(folder.resolve("a.png")).getRGB(6, 2, 2, 1, null, 0, 2))
                .containsOnly(0xFFFF0000);
        assertThat(folder.resolve("nodes.json")).content().contains("\"id\" : 2", "square.obj");
    }

    @Test
    void upFollowsEachModelsFormat() throws IOException {
        Samples.write(
                folder,
                "wall.stl",
                "solid\nfacet normal 0 -1 0\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 0 1\nendloop\nendfacet\nendsolid\n");
        Run.of(
                "render",
                folder,
                "--up",
                "auto",
                "--view",
                "front",
                "--size",
                "20x20",
                "--samples",
                1,
                "-o",
                folder + "/out/");
        assertThat(Samples.covered(folder.resolve("out/square.png"), WHITE)).isEqualTo(18 * 18);
        assertThat(Samples.covered(folder.resolve("out/wall.png"), WHITE)).isBetween(17 * 18 / 2L, 18 * 19 / 2L);
    }

    @Test
    void aCalibrationGivesTheSizeAndTheLens() throws IOException {
        Path file = Samples.write(
                folder,
                "camera.yml",
                "width: 30\nheight: 20\nK: [10, 0, 9.5, 0, 10, 9.5, 0, 0, 1]\nD: [0, 0, 0, 0, 0]\n");
        render("--calibration", file, "--camera", "opencv tvec=0,0,5");
        assertThat(Samples.picture(folder.resolve("a.png")).getWidth()).isEqualTo(30);
        assertThat(Samples.covered(folder.resolve("a.png"), WHITE)).isEqualTo(16);
        assertThat(Samples.picture(folder.resolve("a.png")).getRGB(8, 8)).isNotEqualTo(WHITE);
    }

    @Test
    void anEmptyPictureGetsOneWarningThatSaysWhy() {
        Map.of(
                        "eye=0,0,5 target=0,0,9|perspective", "behind the camera",
                        "eye=0,0,5 target=0,0,9|fisheye fov=90", "behind the camera",
                        "eye=0,0,5 target=0,0,9|ortho height=3 near=0", "behind the camera",
                        "eye=9,0,5 target=9,0,0|perspective", "beside",
                        "eye=9,0,5 target=9,0,0|ortho height=1", "beside",
                        "eye=0,0,5 target=0,0,0|perspective near=6", "near (6)",
                        "eye=0,0,0.5 target=0,0,0|perspective near=0.6", "near (0.6)",
                        "eye=0,0,0.5 target=0,0,0|perspective far=0.4", "far (0.4)")
                .forEach((view, reason) -> assertThat(look(view).err().lines())
                        .as(view)
                        .singleElement()
                        .asString()
                        .contains("is empty", reason));
        assertThat(look("eye=0,0,0.5 target=0,0,0|perspective").err())
                .as("a face that fills the picture")
                .isEmpty();
    }

    @Test
    void aLineOfJsonHoldsWhatWasLoggedToo() {
        assertThat(render("--json", "--size", "8x8", "--camera", "vrc vpn=0,0,1 vup=0,0,1")
                        .out()
                        .lines())
                .singleElement()
                .asString()
                .contains("a.png", "\"warnings\": [\"vrc: vup");
    }

    private Run look(String view) {
        String[] specs = view.split("\\|", -1);
        return render("--size", "16x16", "--camera", "lookat " + specs[0], "--projection", specs[1]);
    }

    private Run render(Object... more) {
        return run(more, "render", "-o", folder.resolve("a.png"), square);
    }

    private Run capture(Object... more) {
        return run(more, "capture", square, "--size", "16x16", "-o", folder.resolve("set"));
    }

    private static Run run(Object[] more, Object... first) {
        return Run.of(Stream.concat(Arrays.stream(first), Arrays.stream(more)).toArray());
    }
}
