package dev.mirante.cli.commands;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.core.scene.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A white square, seen from the front, under the flags of light and look. */
class LightAndLookTest {
    @TempDir
    Path folder;

    private Path model;
    private Path picture;

    /** Red of 1/4 in the half where z is negative, and blue of 1/4 in the other. */
    private Path halves;

    @BeforeEach
    void writeInputs() throws IOException {
        Samples.write(folder, "white.mtl", "newmtl white\nKd 1 1 1\nKs 0 0 0\n");
        model = Samples.write(folder, "square.obj", "mtllib white.mtl\nusemtl white\n" + Samples.SQUARE);
        picture = folder.resolve("out.png");
        String row = "\u0080\0\0\177".repeat(3) + "\0\0\u0080\177".repeat(3);
        halves = Files.writeString(
                folder.resolve("halves.hdr"), "#?RADIANCE\n\n-Y 3 +X 6\n" + row.repeat(3), ISO_8859_1);
    }

    @Test
    void exposureCountsStops() throws IOException {
        assertThat(draw("--shading=UnLit", "--exposure=-2")[1])
                .isEqualTo(Color.gray(0.25).toArgb());
    }

    @Test
    void effectsApplyInOrderAndNoneDropsThem() throws IOException {
        String red = "--effect=fog density=1000 color=red";
        String blue = "--effect=fog density=1000 color=blue";

        assertThat(draw(red, blue)[1]).isEqualTo(0xFF0000FF);
        assertThat(draw(blue, red)[1]).isEqualTo(0xFFFF0000);
        assertThat(draw(red, "--effect=none")).isEqualTo(draw());
    }

    @Test
    void anEnvironmentIsTurnedStrengthenedAndShown() throws IOException {
        String[] shown = {"--environment=" + halves, "--background=environment"};

        assertThat(draw(shown[0], shown[1])[0])
                .isEqualTo(Color.linear(0.25, 0, 0).toArgb());
        assertThat(draw(shown[0], shown[1], "--environment-turn=180", "--environment-strength=4")[0])
                .isEqualTo(0xFF0000FF);
    }

    @Test
    void aPictureLiesBehindAndIsNoOutput() throws IOException {
        draw("--background=#123456");
        Path photo = Files.move(picture, folder.resolve("photo.png"));

        assertThat(draw("--background=" + photo)[0]).isEqualTo(0xFF123456);
        for (String flag : List.of("--background", "--environment")) {
            for (String command : List.of("render", "animate")) {
                Path input = Files.copy(
                        photo, folder.resolve(command + flag + (command.equals("render") ? ".png" : ".gif")));
                assertThat(Run.of(command, model, flag, input, "-o", input).err())
                        .contains("one of the inputs");
            }
        }
    }

    @Test
    void otherFlagsOverrideTheStudio() throws IOException {
        draw();
        int[] plain = Samples.pixels(picture);
        draw("--look=studio");
        assertThat(Samples.pixels(picture)).isNotEqualTo(plain);

        draw(
                "--environment=none",
                "--no-shadows",
                "--no-ground",
                "--effect=none",
                "--tone-map=none",
                "--exposure=0",
                "--background=white",
                "--fit=box",
                "--look=studio");
        assertThat(Samples.pixels(picture)).isEqualTo(plain);
    }

    @Test
    void anExrHoldsMoreThanWhite() throws IOException {
        List<byte[]> files = new ArrayList<>();
        for (int intensity : new int[] {4, 9}) {
            picture = folder.resolve(intensity + ".exr");
            assertThat(render("--light=ambient intensity=" + intensity, "--samples=1")
                            .status())
                    .isZero();
            files.add(Files.readAllBytes(picture));
        }
        assertThat(files.get(0)).isNotEqualTo(files.get(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | png | --environment-turn=9            | warning: --environment-turn is ignored without an --environment
            0 | svg | --effect=bloom                  | warning: --effect is ignored in a line drawing
            0 | svg | --shadows                       | warning: --shadows is ignored in a line drawing
            2 | png | --background=environment        | needs an --environment
            2 | png | --background=blau               | is not a colour
            1 | png | --background=gone.png           | gone.png
            2 | png | --environment=skye              | sky
            1 | png | --environment=gone.hdr          | gone.hdr
            2 | png | --shading=phnog                 | phong
            2 | png | --shading=auto bands=3          | bands
            2 | png | --effect=blom                   | bloom
            2 | png | --exposure=100                  | exposure (100)
            2 | png | --light=ambient size=1          | size
            2 | png | --light=point position=0,0,1 size=-1 | size
            """)
    void whatCannotBeDoneIsSaidInOneLine(int status, String extension, String flag, String message) {
        picture = folder.resolve("out." + extension);
        Run run = render(flag);

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err().lines().findFirst().orElseThrow()).contains(message);
    }

    @Test
    void shadowsNeedSomethingToFallOn() {
        assertThat(render("--style=wireframe", "--shadows").err()).contains("warning: --shadows is ignored");
        assertThat(render("--style=wireframe", "--no-shadows").err()).isEmpty();
    }

    @Test
    void aStageThatTheBackendDoesNotUseIsWarnedOf() {
        picture = folder.resolve("out.svg");

        assertThat(render("--backend=svg", "--rasterizer=reference").err())
                .contains("warning", "rasterizer", "ignored");
    }

    @Test
    void pluginsListsShadingsAndEffects() {
        assertThat(Run.of("plugins").out()).contains("\nshadings\n", "\neffects\n", "  toon ", "  fog ");
    }

    private Run render(String... flags) {
        List<Object> arguments = new ArrayList<>(List.of("render", model, "--size=48x24", "-o", picture));
        arguments.addAll(List.of("--camera=lookat eye=0,0,9 target=0,0,0", "--projection=perspective fovy=20"));
        arguments.addAll(List.of(flags));
        return Run.of(arguments.toArray());
    }

    /** Returns the pixels in a corner and in the middle. */
    private int[] draw(String... flags) throws IOException {
        assertThat(render(flags)).isEqualTo(new Run(0, "", ""));
        int[] pixels = Samples.pixels(picture);
        return new int[] {pixels[0], pixels[12 * 48 + 24]};
    }
}
