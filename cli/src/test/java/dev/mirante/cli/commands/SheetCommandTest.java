package dev.mirante.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetCommandTest {
    @TempDir
    Path folder;

    private Path model;
    private Path sheet;

    @BeforeEach
    void writeWedge() throws IOException {
        model = Samples.write(
                folder, "nut&bolt.obj", "v 0 0 0\nv 4 0 0\nv 0 2 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n");
        sheet = folder.resolve("sheet.svg");
    }

    private Run sheet(String flags) {
        return Run.of(Stream.concat(Stream.of("sheet", model, "-o", sheet), Stream.of(flags.split(" ")))
                .toArray());
    }

    @Test
    void aSheetIsA4InMillimetersAndNamedAfterItsFile() {
        assertThat(sheet("--unit in")).isEqualTo(new Run(0, "", ""));

        assertThat(sheet)
                .content()
                .contains("width=\"297mm\" height=\"210mm\"", ">nut&amp;bolt.obj</text>", ">1:1<", ">THIRD ANGLE<")
                .contains(">101.6 x 50.8 x 25.4<");
    }

    @Test
    void everyFlagReachesTheSheet() {
        Run run = sheet("--unit cm --up z --paper a3 --angle first --scale 5:2 --title Wedge --section=1,0,0,-1");

        assertThat(run).isEqualTo(new Run(0, "", ""));
        assertThat(sheet)
                .content()
                .contains("420mm", ">40 x 10 x 20<", ">FIRST ANGLE<", ">2.5:1<", ">Wedge<", ">SECTION A-A<");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--scale 1:0 | must be two positive numbers",
                "--scale 1000:1 | do not fit on A4",
                "--section=1,0,0,-9 | section A misses the model"
            })
    void aBadRequestGetsOneLineAndNoFile(String flags, String reason) {
        Run run = sheet(flags);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(reason).hasLineCount(1);
        assertThat(sheet).doesNotExist();
    }
}
