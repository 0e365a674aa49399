package dev.mirante.formats.ply;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.formats.Colors;
import dev.mirante.formats.Loading;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlyColorsTest extends Loading {
    private static final List<Integer> COLORS = List.of(0xC82828, 0x28A048, 0x3040D0, 0x808080);

    @ParameterizedTest
    @CsvSource({
        "char, 255",
        "uchar, 255",
        "short, 255",
        "ushort, 255",
        "int, 255",
        "uint, 255",
        "int64, 255",
        "float, 255",
        "short, 32767",
        "short, 65535",
        "ushort, 65535",
        "int, 65535",
        "uint, 65535",
        "float, 65535",
        "int, 2147483647",
        "uint, 4294967295"
    })
    void theValuesTellWhichScaleATypeHolds(String type, long white) {
        assertThat(colors(type, List.of("red", "green", "blue"), level -> "" + level * white / 255, ""))
                .isEqualTo(COLORS);
    }

    @ParameterizedTest
    @CsvSource({"char, 1, 8", "short, 257, 16", "int, 16843009, 32"})
    void unsignedColorsInASignedTypeWrapRound(String type, int step, int bits) {
        IntFunction<String> signed = level -> "" + ((level * step) << (32 - bits) >> (32 - bits));

        assertThat(colors(type, List.of("r", "g", "b"), signed, "")).isEqualTo(COLORS);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 4})
    void splatsOfAnyDegreeHaveTheirMeanColor(int degree) {
        int rest = 3 * ((degree + 1) * (degree + 1) - 1);
        List<String> names = IntStream.range(-3, rest)
                .mapToObj(i -> i < 0 ? "f_dc_" + (i + 3) : "f_rest_" + i)
                .toList();
        IntFunction<String> coefficient = level -> "" + (level / 255.0 - 0.5) * 2 * Math.sqrt(Math.PI);

        assertThat(colors("float", names, coefficient, " 0.7".repeat(rest))).isEqualTo(COLORS);
        assertThat(warnings).singleElement().asString().contains("splats are drawn as plain points");
    }

    private List<Integer> colors(String type, List<String> names, IntFunction<String> value, String more) {
        String properties = names.stream()
                .map(name -> "property " + type + " " + name + "\n")
                .collect(Collectors.joining());
        String rows = COLORS.stream()
                .map(rgb -> rgb + " 0 0 " + value.apply(rgb >> 16) + " " + value.apply((rgb >> 8) & 0xFF) + " "
                        + value.apply(rgb & 0xFF) + more + "\n")
                .collect(Collectors.joining());
        return Colors.of(load(
                "a.ply",
                "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n"
                        + properties + "end_header\n" + rows));
    }
}
