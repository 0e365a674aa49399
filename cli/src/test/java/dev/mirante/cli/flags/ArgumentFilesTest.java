package dev.mirante.cli.flags;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mirante.cli.commands.Run;
import dev.mirante.cli.commands.Samples;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentFilesTest {
    @TempDir
    Path folder;

    @Test
    void whatIsWrittenIsReadBack() throws IOException {
        List<String> arguments = List.of(
                "--camera", "lookat eye=-1,2,3", "--background", "#fff", "", "it's \"C:\\a b\"", "@x", "é", "“a”");

        String text = ArgumentFiles.format(arguments);

        assertThat(text).startsWith("# mirante view 1\n");
        assertThat(expand(file(text))).isEqualTo(arguments);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileFromAWindowsEditorIsRead(String encoding) throws IOException {
        Path file = Files.writeString(
                folder.resolve("view"), "\uFEFF# mirante view 1\r\n-o\tC:\\é.png\r\n", Charset.forName(encoding));

        assertThat(expand("@" + file)).containsExactly("-o", "C:\\é.png");
    }

    @Test
    void aNewerFormatIsRefusedByName() throws IOException {
        Run run = Run.of("plugins", file("# mirante view 2\n--json\n"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains("format 2", "reads format 1");
    }

    @Test
    void aNamedViewReplacesOnlyAnEarlierFilesCamera() throws IOException {
        String saved = file("--camera orbit --projection=ortho --up z");

        assertThat(expand(saved, "--view", "top")).containsExactly("--up", "z", "--view", "top");
        assertThat(expand("--view", "top", saved)).contains("--camera", "--projection=ortho");
        assertThat(expand("--projection", "ortho", "--view", "top")).hasSize(4);
        assertThat(expand(file("--projection ortho --view top"))).hasSize(4);
    }

    @Test
    void aNameMayBeginWithAnAtSign() throws IOException {
        assertThat(expand("@@a.obj", "--", "@b.obj")).containsExactly("@a.obj", "--", "@b.obj");
    }

    @ParameterizedTest
    @ValueSource(strings = {"“orbit yaw=3”", "‘orbit yaw=3’", "„orbit yaw=3“", "”orbit yaw=3”", "\"orbit yaw=3”"})
    void curlyQuotesAreQuotes(String quoted) throws IOException {
        assertThat(expand(file("--camera " + quoted + " Bob’s.stl ’90s.stl\n--camera=" + quoted)))
                .containsExactly("--camera", "orbit yaw=3", "Bob’s.stl", "’90s.stl", "--camera=orbit yaw=3");
        assertThatThrownBy(() -> expand(file("--camera “orbit"))).hasMessageContaining("curly quote “ is not closed");
    }

    @Test
    void anOpenQuoteNamesItsLine() {
        assertThatThrownBy(() -> expand(file("--up z\n--camera \"orbit\n"))).hasMessageContaining("line 2");
    }

    @Test
    void aFileThatIncludesItselfIsRefused() {
        assertThatThrownBy(() -> expand(file("'@" + folder.resolve("view") + "'")))
                .hasMessageContaining("include itself");
    }

    private String file(String text) throws IOException {
        return "@" + Samples.write(folder, "view", text);
    }

    private static List<String> expand(String... arguments) throws IOException {
        return ArgumentFiles.expand(List.of(arguments)).arguments();
    }
}
