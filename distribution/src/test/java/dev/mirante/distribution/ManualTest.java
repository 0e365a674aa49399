package dev.mirante.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?![a-z]+:)([^)#\\s]+)[^)]*\\)");

    private static SnippetCompiler compiler;

    @BeforeAll
    static void startCompiler() throws IOException {
        compiler = new SnippetCompiler(Checkout.exportedPackages());
    }

    static List<Snippet> snippets() throws IOException {
        List<Snippet> snippets = new ArrayList<>();
        for (Path page : Checkout.pages()) {
            snippets.addAll(Snippet.in(page.getFileName().toString(), Files.readString(page)));
        }
        return snippets;
    }

    @ParameterizedTest
    @MethodSource("snippets")
    void everyJavaBlockCompiles(Snippet snippet) throws IOException {
        assertThat(compiler.errorsIn(snippet)).as(snippet.place()).isEmpty();
    }

    @Test
    void aBlockThatMisusesTheApiIsCaught() throws IOException {
        List<Snippet> snippets = Snippet.in("page.md", """
                <!-- given: Vec3 eye -->
                ```java
                double length = eye.length();
                ```
                Then:
                ```java
                engine.paint(scene);
                ```
                """);

        assertThat(snippets).extracting(Snippet::place).containsExactly("page.md:2", "page.md:6");
        assertThat(compiler.errorsIn(snippets.get(0))).isEmpty();
        assertThat(compiler.errorsIn(snippets.get(1)))
                .singleElement()
                .asString()
                .contains("paint");
    }

    @Test
    void everyLinkAndPictureLeadsToAFile() throws IOException {
        List<Path> targets = new ArrayList<>();
        for (Path page : Checkout.pages()) {
            LOCAL_LINK
                    .matcher(Files.readString(page).replaceAll("(?s)```.*?```|`[^`\\n]*`", ""))
                    .results()
                    .forEach(link -> targets.add(page.resolveSibling(link.group(1))));
        }

        assertThat(targets).filteredOn(Files::notExists).isEmpty();
    }
}
