package dev.mirante.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The exported toolkit is enough to write a rasterizer: a stranger's module can hold the reference one. */
class ReferenceModuleTest {
    private static final Path SOURCES = Path.of("src/main/java/dev/mirante/raster/reference");
    private static final String DESCRIPTOR = """
            module org.example.stranger {
                requires dev.mirante.core;
                requires static org.jspecify;
                provides dev.mirante.core.render.RasterizerPlugin with dev.mirante.raster.reference.ReferencePlugin;
            }
            """;

    @TempDir
    Path folder;

    @Test
    void compilesAgainstExportedPackagesAlone() throws IOException {
        assertThat(errorsWith("")).isEmpty();
        assertThat(folder.resolve("out/dev/mirante/raster/reference/ReferenceRasterizer.class"))
                .exists();
    }

    @Test
    void whereWhatOnlyMirantesModulesShareIsOutOfReach() throws IOException {
        assertThat(errorsWith("dev.mirante.core.lanes.Lanes lanes;"))
                .contains("package.not.visible: dev.mirante.core.lanes");
    }

    private String errorsWith(String member) throws IOException {
        Path descriptor = Files.writeString(folder.resolve("module-info.java"), DESCRIPTOR);
        Path extra = Files.writeString(folder.resolve("Extra.java"), "package extra; class Extra {" + member + "}");
        List<String> line =
                new ArrayList<>(List.of("-XDrawDiagnostics", "-proc:none", "-nowarn", "-encoding", "UTF-8"));
        line.addAll(List.of(
                "--module-path", modulePath(), "-d", folder.resolve("out").toString()));
        try (Stream<Path> sources = Files.list(SOURCES)) {
            Stream.concat(sources, Stream.of(descriptor, extra)).forEach(source -> line.add(source.toString()));
        }
        ByteArrayOutputStream report = new ByteArrayOutputStream();
        ToolProvider.getSystemJavaCompiler().run(null, report, report, line.toArray(String[]::new));
        return report.toString(StandardCharsets.UTF_8);
    }

    /** Returns the tests' class path without this module's own classes. */
    private static String modulePath() {
        Path own = Path.of("target").toAbsolutePath();
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty() && !Path.of(entry).startsWith(own))
                .collect(Collectors.joining(File.pathSeparator));
    }
}
