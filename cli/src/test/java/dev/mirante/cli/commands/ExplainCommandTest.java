package dev.mirante.cli.commands;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.cli.flags.ArgumentFiles;
import dev.mirante.cli.flags.LookFlags;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

class ExplainCommandTest {
    private static final String AT_ORIGIN = "--camera=lookat eye=0,0,0 target=0,0,-1";
    private static final String FRUSTUM = "--projection=frustum left=-1 right=1 bottom=-1 top=1 near=1 far=3";

    @TempDir
    Path folder;

    @Test
    void jsonHoldsTheMatricesByRowsAndAPointInEverySpace() {
        Run run = Run.of("explain", "--json", "--size=200x100", AT_ORIGIN, FRUSTUM, "--point=-1,1,-2");

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .startsWith("{\"view\": [[1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0], ")
                .contains(
                        "[0.0, 0.0, -2.0, -3.0], [0.0, 0.0, -1.0, 0.0]], \"steps\": [{\"name\": \"T(-eye)\", \"matrix\": [[")
                .contains("{\"world\": [-1.0, 1.0, -2.0], \"eye\": [-1.0, 1.0, -2.0], \"clip\": [-1.0, 1.0, 1.0, 2.0],"
                        + " \"ndc\": [-0.5, 0.5, 0.5], \"pixel\": [50.0, 25.0], \"depth\": 0.75, \"outcode\": 0,"
                        + " \"visible\": true");
    }

    @Test
    void aPointOutsideKeepsItsPixelAndOneBehindTheEyeHasNone() {
        Run run = Run.of("explain", "--json", "--size=200x100", AT_ORIGIN, FRUSTUM, "--point=4,0,-2", "--point=0,0,2");

        assertThat(run.out())
                .contains("\"pixel\": [300.0, 50.0], \"depth\": 0.75, \"outcode\": 2, \"visible\": false")
                .contains("\"ndc\": null, \"pixel\": null, \"depth\": null, \"outcode\": 31, \"visible\": false");
    }

    @Test
    void aCurvedLensHasPixelsButNoClipSpace() {
        Run run = Run.of("explain", "--json", "--size=200x100", AT_ORIGIN, "--projection=equirect", "--point=5,0,0");

        assertThat(run.out())
                .contains("\"projection\": null", "\"clip\": null, \"ndc\": null, \"pixel\": [150.0, 50.0]")
                .contains("\"outcode\": null, \"visible\": true");
    }

    @Test
    void theTableFollowsFoleysExampleStepByStep() {
        Run run = Run.of(
                "explain",
                "--camera=vrc vrp=-2,0,-2 vpn=1,0,1 vup=0,1,0 prp=2,0,2 prp-space=world window=-2,2,-4,2 front=0 back=-10",
                "--point=1,2,-1");

        assertThat(run.out().replaceAll(" +", " "))
                .contains("Kind of view: two-point", "Step 1: T(-VRP)")
                .contains("after R 1.4142 2.0000 2.8284", "after SH 1.4142 2.5000 -2.8284")
                .contains("after Sper 0.2555 0.3011 -0.1807", "(outside right, top, near)", "visible no");
    }

    @Test
    void aWrongSpecIsABadArgument() {
        Run run = Run.of("explain", "--projection=perspective fov=50");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("did you mean 'fovy'").hasLineCount(1);
    }

    @Test
    void stepsStillEndInClipSpaceAndThePipelineInTheViewport() {
        String json = Run.of("explain", "--json", "--size=200x100", AT_ORIGIN, FRUSTUM)
                .out();

        assertThat(names(json, "\"steps\"", "\"points\"")).containsExactly("T(-eye)", "R", "P");
        assertThat(names(json, "\"pipeline\"", "\"quantities\""))
                .containsExactly("T(-eye)", "R", "Sfov", "Pcube", "Viewport");
    }

    @ParameterizedTest
    @CsvSource({
        "liang-barsky, '\"p\": -4.0, \"q\": -2.0, \"t\": [0.5, 1.0]'",
        "cohen-sutherland, '\"outcodes\": [1, 0]'"
    })
    void linesAndPolygonsGoThroughTheClippersThatAreNamed(String clipper, String firstStep) {
        Run run = Run.of(
                "explain",
                "--json",
                AT_ORIGIN,
                FRUSTUM,
                "--line-clipper",
                clipper,
                "--line",
                "-4,0,-2,0,0,-2",
                "--line=9,0,-2,9,1,-2",
                "--polygon",
                "-4,0,-2, 0,0,-2, 0,1,-2");

        assertThat(run.out())
                .containsSubsequence(
                        "\"lines\"", firstStep, "\"result\": [[-2.0, 0.0, -2.0], [0.0, 0.0, -2.0]]", "\"result\": []")
                .containsSubsequence(
                        "\"polygons\"",
                        "\"plane\": \"far\"",
                        "\"result\": [[-2.0, 0.5, -2.0], [-2.0, 0.0, -2.0], [0.0, 0.0, -2.0], [0.0, 1.0, -2.0]]");
    }

    @Test
    void theTextNamesTheProjectionBothWholeAndInItsFactors() {
        assertThat(Run.of("explain", AT_ORIGIN, FRUSTUM, "--point=-1,1,-2")
                        .out()
                        .replaceAll(" +", " "))
                .contains(
                        "P = Pcube * Sfov",
                        "after Pcube -1.0000 1.0000 1.0000 2.0000",
                        "after P -1.0000 1.0000 1.0000 2.0000");
    }

    @Test
    void aPointAtInfinityGivesItsVanishingPoint() {
        assertThat(Run.of("explain", "--json", "--size=200x100", AT_ORIGIN, FRUSTUM, "--point=1,0,-2,0")
                        .out())
                .contains(
                        "\"pixel\": [150.0, 50.0], \"depth\": null, \"outcode\": null, \"visible\": false, \"w\": 0.0");
    }

    @Test
    void everyFlagOfTheLookAndThePoseIsPassedOver() throws IOException {
        List<String> flags = new ArrayList<>(List.of(AT_ORIGIN, FRUSTUM, "--animation", "walk", "--time", "2"));
        for (OptionSpec flag : CommandSpec.forAnnotatedObject(new LookFlags()).options()) {
            List<String> once =
                    flag.arity().min() == 0 ? List.of(flag.longestName()) : List.of(flag.longestName(), "any value");
            flags.addAll(once);
            flags.addAll(flag.negatable() ? List.of(flag.longestName().replaceFirst("^--", "--no-")) : once);
        }
        Path view = Files.writeString(folder.resolve("saved.view"), ArgumentFiles.format(flags));

        assertThat(Run.of("explain", "@" + view)).isEqualTo(Run.of("explain", AT_ORIGIN, FRUSTUM));
        assertThat(Run.of("explain", "--help").out()).doesNotContain("--style");
    }

    @Test
    void anUpVectorThatGivesNoRollIsWarnedOf() {
        Run run = Run.of("explain", "--camera=vrc vpn=0,1,0 vup=0,1,0");

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("warning", "vup", "parallel").hasLineCount(1);
    }

    @Test
    void figuresGoToOneFileOrToOneEach() {
        assertThat(Run.of("explain", FRUSTUM, "-o", folder.resolve("all.pdf")).status())
                .isZero();
        assertThat(Run.of("explain", FRUSTUM, "--split", "-o", folder.resolve("f.svg"))
                        .status())
                .isZero();

        assertThat(folder.resolve("all.pdf")).content(ISO_8859_1).startsWith("%PDF");
        assertThat(folder.resolve("f-pipeline-step-4.svg")).content().contains(">Step 4: Pcube</text>");
        assertThat(folder.resolve("f.svg")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --line=1,2,3                             | x,y,z,x,y,z
            --polygon=1,2,3,4,5,6                    | three corners
            --point=1,2,x                            | 'x'
            --point=0,0,0,0                          | all zeros
            --json --latex                           | choose one
            --split                                  | needs -o
            -o x.png                                 | line drawings
            --projection=fisheye --line=0,0,0,1,1,1  | curved lens
            """)
    void badArgumentsAreNamed(String arguments, String message) {
        Run run = Run.of((Object[]) ("explain " + arguments).split(" ", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).hasLineCount(1);
        assertThat(run.out()).isEmpty();
    }

    private static List<String> names(String json, String from, String to) {
        return Pattern.compile("\"name\": \"([^\"]+)\"")
                .matcher(json.substring(json.indexOf(from), json.indexOf(to)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
