package dev.mirante.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.testkit.Needs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Types into real shells, in the terminal that {@code script} gives them. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "needs util-linux's script")
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CompletionTest {
    private static final List<String> NAMES = List.of(
            "$(touch x).stl",
            "a`touch x`.stl",
            "b;touch x;.stl",
            "c two words.stl",
            "d'$(touch x)'\".stl",
            "e*[1].stl",
            "f${PWD}.stl",
            "g>x");

    @TempDir
    Path home;

    @ParameterizedTest
    @ValueSource(strings = {"bash --norc --noprofile -i", "zsh -f -i"})
    void namesStayTextAndWordsAreCompleted(String shell) throws Exception {
        for (String program : List.of("script", shell.split(" ", -1)[0])) {
            Needs.that(Stream.of("/bin", "/usr/bin").anyMatch(bin -> Files.exists(Path.of(bin, program))), program);
        }
        Path models = Files.createDirectory(home.resolve("models"));
        for (String name : NAMES) {
            Files.createFile(models.resolve(name));
        }
        Files.writeString(home.resolve("completion"), Run.of("completion").out());
        Process terminal = terminal(shell, models);
        try {
            type(terminal, "eval \"$(cat ~/completion)\"; mirante() { printf '<%s>' \"$@\" >>~/said; echo >>~/said; }");
            for (String start : List.of("\\$", "a", "b", "c", "d", "e", "f", "g")) {
                type(terminal, "mirante render " + start + "\t");
            }
            type(terminal, "mirante ren\t--backg\t'#fff' --style hid\t--projection=cabi\t-o c\t@b\t--no-sha\t");
            type(terminal, "mirante render \t\t\u0015mirante info -o \t\t\u0015true");
        } finally {
            terminal.getOutputStream().close();
            terminal.destroy();
            terminal.waitFor();
        }

        List<String> said = Files.readAllLines(home.resolve("said"));
        assertThat(models.resolve("x")).doesNotExist();
        assertThat(said.subList(0, NAMES.size()))
                .isEqualTo(NAMES.stream().map(name -> "<render><" + name + ">").toList());
        assertThat(said.get(NAMES.size()))
                .isEqualTo("<render><--background><#fff><--style><hidden-line><--projection=cabinet>"
                        + "<-o><c two words.stl><@b;touch x;.stl><--no-shadows>");
    }

    private Process terminal(String shell, Path folder) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("script", "-qc", shell, "/dev/null");
        builder.environment().put("HOME", home.toString());
        builder.environment().put("TERM", "dumb");
        builder.environment().put("INPUTRC", "/dev/null");
        return builder.directory(folder.toFile()).redirectErrorStream(true).start();
    }

    /** Types a line, and waits until it has run. What the terminal echoes of the line never spells the sum. */
    private static void type(Process terminal, String line) throws IOException {
        terminal.getOutputStream().write((line + "; echo done$((1 + 1))\n").getBytes(UTF_8));
        terminal.getOutputStream().flush();
        InputStream screen = terminal.getInputStream();
        StringBuilder seen = new StringBuilder();
        while (seen.indexOf("done2") < 0) {
            int next = screen.read();
            assertThat(next).as("the shell lives, after %s", seen).isNotNegative();
            seen.append((char) next);
        }
    }
}
