package dev.mirante.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PackageCyclesTest {
    /** The root package of core was released holding both its top, the engine, and these, which lie far below. */
    private static final Map<String, String> MOVED = Map.of(
            "dev.mirante.core.Limits", "(the base of core)",
            "dev.mirante.core.MiranteException", "(the base of core)",
            "dev.mirante.core.EngineOptions", "dev.mirante.core.render");

    @TempDir
    Path folder;

    static List<String> modules() throws IOException {
        return Pattern.compile("<module>(.+)</module>")
                .matcher(Files.readString(Checkout.ROOT.resolve("pom.xml")))
                .results()
                .map(found -> found.group(1))
                .filter(module -> Files.isDirectory(Checkout.ROOT.resolve(module + "/src/main/java")))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aModulesPackagesFormNoCycle(String module) throws IOException {
        PackageGraph graph =
                PackageGraph.of(Checkout.ROOT.resolve(module + "/src/main"), module.equals("core") ? MOVED : Map.of());

        assertThat(graph.cycles()).isEmpty();
    }

    @Test
    void theRealSourcesAreRead() throws IOException {
        assertThat(PackageGraph.of(Checkout.ROOT.resolve("core/src/main"), Map.of())
                        .cycles())
                .as("core without its allowance")
                .isNotEmpty();
    }

    @Test
    void aCycleIsFoundThroughEveryKindOfReference() throws IOException {
        write("x.a", "A", "import x.b.B; class A {}");
        write("x.b", "B", "import static x.c.C.Inner.VALUE; class B {}");
        write("x.c", "C", "import x.d.*; class C {}");
        write("x.d", "D", "class D { char quote = '\"'; String url = \"//\"; x.a.A a; }");
        write("x.e", "E", "import x.a.A; class E {}");

        assertThat(PackageGraph.of(folder, Map.of()).cycles())
                .containsExactly(
                        List.of("x.a.A names x.b.B", "x.b.B names x.c.C", "x.c.C names x.d.*", "x.d.D names x.a.A"));
    }

    @Test
    void commentsAndStringsCloseNoCycle() throws IOException {
        write("x.a", "A", "import x.b.B; class A {}");
        write("x.b", "B", "/** {@link x.a.A} */ class B { String name = \"\\\" x.a.A\"; } // x.a.A");

        assertThat(PackageGraph.of(folder, Map.of()).cycles()).isEmpty();
    }

    @Test
    void aMovedTypeCountsWhereItWasMovedTo() throws IOException {
        Map<String, String> moved = Map.of("x.Low", "base");
        write("x", "Top", "import x.a.A; class Top {}");
        write("x.a", "A", "import x.Low; class A {}");
        write("x", "Low", "class Low {}");
        assertThat(PackageGraph.of(folder, Map.of()).cycles()).hasSize(1);
        assertThat(PackageGraph.of(folder, moved).cycles()).isEmpty();

        write("x", "Low", "class Low { Top top; }");
        assertThat(PackageGraph.of(folder, moved).cycles()).hasSize(1);
    }

    private void write(String packageName, String type, String code) throws IOException {
        Path place = Files.createDirectories(folder.resolve(packageName.replace('.', '/')));
        Files.writeString(place.resolve(type + ".java"), "package " + packageName + ";\n" + code);
    }
}
