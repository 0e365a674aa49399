package dev.mirante.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class BomTest {
    @Test
    void listsEveryLibraryAndNoOther() throws IOException {
        List<String> expected = Checkout.libraries().stream()
                .map(folder -> folder.getFileName().toString())
                .toList();

        assertThat(find("bom/pom.xml", "<artifactId>mirante-(?!bom)([\\w-]+)<"))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void hasTheVersionOfTheModules() throws IOException {
        String ownVersion = "<artifactId>mirante-(?:bom|parent)</artifactId>\\s*<version>([^<]+)<";

        assertThat(find("bom/pom.xml", ownVersion)).hasSize(1).isEqualTo(find("pom.xml", ownVersion));
    }

    private static List<String> find(String file, String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(Checkout.ROOT.resolve(file)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
