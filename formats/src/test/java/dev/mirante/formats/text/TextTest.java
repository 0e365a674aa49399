package dev.mirante.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.core.scene.Scene;
import dev.mirante.formats.Loading;
import dev.mirante.formats.Measures;
import dev.mirante.formats.Samples;
import dev.mirante.math.Vec3;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest extends Loading {
    private static final Map<String, String> MODELS =
            Map.of("a.obj", Samples.OBJ, "a.stl", Samples.STL, "a.ply", Samples.PLY);

    private static final List<UnaryOperator<String>> HABITS = List.of(
            text -> text,
            text -> text.replace("\n", "\r\n"),
            text -> text.replace('\n', '\r'),
            text -> text.replace("\n", " \r\r\n\n"),
            text -> text.replace(' ', '\t'),
            text -> text.replace(' ', '\u00a0'),
            text -> text.replace('.', ','),
            String::strip);

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false", "UTF-8, true", "windows-1252, false", "UTF-16LE, true",
        "UTF-16LE, false", "UTF-16BE, true", "UTF-16BE, false", "UTF-32LE, true"
    })
    void howAFileWasSavedChangesNothing(Charset charset, boolean marked) {
        MODELS.forEach((name, text) -> HABITS.forEach(habit -> {
            Scene scene = load(write(name, ((marked ? "\ufeff" : "") + habit.apply(text)).getBytes(charset)));
            assertThat(Measures.corners(scene)).containsExactly(Vec3.ZERO, new Vec3(1.5, 0, 0), new Vec3(0, -2.5, 0));
            assertThat(scene.roots().get(0).name()).isEqualTo(name.equals("a.ply") ? "a" : "pièce");
        }));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"+1.5", "1,5", "15e-1", "0.15E+01", ".15e1", "15.e-1", "1.5D+00", "1.50000000000000000000000001"
            })
    void aNumberMayBeSpeltInManyWays(String number) {
        assertThat(load("a.obj", "v " + number + " 0 0").bounds().min().x()).isEqualTo(1.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,234.5", "1.2.3", "1.5mm", "-", ".", "1e", "0x10", "--1"})
    void whatIsNoNumberIsQuoted(String word) {
        assertThat(refusal("a.obj", "v " + word + " 0 0")).startsWith("line 1: '" + word + "' is not a");
    }

    /** The file is several buffers long, so lines and line ends straddle refills. */
    @Test
    void numbersAgreeWithJavasOwnParser() {
        double[] values = new Random(1)
                .doubles(20_000, -30, 30)
                .map(e -> Math.copySign(Math.pow(10, e), Math.sin(99 * e)))
                .toArray();
        StringBuilder text = new StringBuilder();
        for (double value : values) {
            text.append("v ").append(value).append(" 0 0\r\n");
        }
        List<Vec3> points = Measures.corners(load("a.obj", text.toString()));
        for (int i = 0; i < values.length; i++) {
            assertThat(points.get(i).x()).isCloseTo(values[i], within(1e-7 * Math.abs(values[i])));
        }
        assertThat(refusal("a.obj", text + "v x")).startsWith("line 20001: ");
    }

    /** Floats are half a metre apart at this northing. */
    @Test
    void surveyCoordinatesKeepTheirMillimeters() {
        String[] rows = {
            "512345.001 5412345.002 301.003", "512347.004 5412345.005 301.006", "512345.007 5412348.008 302"
        };
        Map<String, String> files = Map.of(
                "a.obj", "v 0 0 0\nv " + String.join("\nv ", rows) + "\nf 2 3 4",
                "a.stl", "solid\nfacet\nvertex " + String.join("\nvertex ", rows) + "\nendfacet\nendsolid",
                "a.ply", Samples.plyHeader("ascii", 3, 1) + String.join("\n", rows) + "\n3 0 1 2");
        files.forEach((name, text) -> assertThat(Measures.corners(load(name, text))
                        .get(1)
                        .distanceTo(new Vec3(512347.004, 5412345.005, 301.006)))
                .isLessThan(1e-6));
    }
}
