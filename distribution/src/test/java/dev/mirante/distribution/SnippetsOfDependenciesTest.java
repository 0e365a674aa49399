package dev.mirante.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The consumer project is built from the manual's Maven snippet. This holds the Gradle snippet to that one. */
class SnippetsOfDependenciesTest {
    @Test
    void gradleGetsWhatMavenGets() throws IOException {
        List<String> maven = find(
                "<artifactId>(.+)</artifactId>\\s*<version>(.+)</version>\\s*(<scope>runtime)?",
                found -> (found.group(3) == null ? "implementation " : "runtimeOnly ") + found.group(1) + ":"
                        + found.group(2));
        List<String> gradle =
                find("(\\w+)\\(\"dev\\.mirante:(.+)\"\\)", found -> found.group(1) + " " + found.group(2));

        assertThat(gradle).isNotEmpty().isEqualTo(maven);
    }

    private static List<String> find(String pattern, Function<MatchResult, String> text) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(Checkout.ROOT.resolve("docs/embedding.md")))
                .results()
                .map(text)
                .toList();
    }
}
