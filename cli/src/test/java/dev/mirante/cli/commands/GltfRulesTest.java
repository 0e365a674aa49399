package dev.mirante.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files that each rest on one rule of glTF, most beside a twin that needs no such rule. */
class GltfRulesTest {
    @TempDir
    Path folder;

    private Path model(String name) throws IOException {
        Path file = folder.resolve(name + ".gltf");
        try (InputStream in =
                Objects.requireNonNull(GltfRulesTest.class.getResourceAsStream("gltf/" + name + ".gltf"))) {
            Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
        }
        return file;
    }

    private BufferedImage render(String name, Object... flags) throws IOException {
        Path picture = folder.resolve("out.png");
        List<Object> arguments = new ArrayList<>(List.of("render", model(name), "-o", picture, "--samples", 1));
        arguments.addAll(List.of(flags));
        Run run = Run.of(arguments.toArray());
        assertThat(run.err()).isEmpty();
        return Samples.picture(picture);
    }

    @ParameterizedTest
    @CsvSource({
        "light-sun, 228, 228",
        "light-sun-and-spot-facing-away, 228, 228",
        "specgloss-red-factor, 221, 171",
        "specgloss-red-texture, 221, 171",
        "normal-plain, 229, 229",
        "normal-tangent-flipped-transform, 229, 229",
        "emissive-lines, 255, 0"
    })
    void theCenterHasItsColor(String name, int red, int others) throws IOException {
        int center = render(name, "--size", "65x65", "--view", "front").getRGB(32, 32);
        assertThat((center >> 16) & 0xFF).isCloseTo(red, within(1));
        assertThat((center >> 8) & 0xFF).isCloseTo(others, within(1));
        assertThat(center & 0xFF).isCloseTo(others, within(1));
    }

    /** The frame is 8 by 3, and the square is at x = 3.5. */
    @ParameterizedTest
    @ValueSource(strings = {"64x64", "64x200", "240x60"})
    void aCamerasFrameIsSeenWholeAtAnySize(String size) throws IOException {
        BufferedImage picture = render("camera-wide", "--size", size, "--camera", "file:0");
        double scale = Math.min(picture.getWidth() / 8.0, picture.getHeight() / 3.0);
        int pixel = picture.getRGB((int) (picture.getWidth() / 2.0 + 3.5 * scale), picture.getHeight() / 2);
        assertThat((pixel >> 16) & 0xFF).isGreaterThan(200);
        assertThat(pixel & 0xFF).isLessThan(60);
    }

    @Test
    void anIndexMayBeWrittenAsADecimal() throws IOException {
        assertThat(Run.of("info", "--json", model("instancing-index-as-decimal"))
                        .out())
                .contains("\"triangles\": 4,");
    }

    @Test
    void whatIsScaledToNothingIsNotFramed() throws IOException {
        assertThat(Run.of("info", "--json", model("zero-scale-far")).out())
                .contains("\"min\": [0.0, 0.0, 0.0], \"max\": [1.0, 1.0, 1.0]");
    }
}
