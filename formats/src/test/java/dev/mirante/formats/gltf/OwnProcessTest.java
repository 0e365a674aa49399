package dev.mirante.formats.gltf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.core.Limits;
import dev.mirante.core.format.FileException;
import dev.mirante.core.format.Formats;
import dev.mirante.core.plugin.Plugins;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What only a new JVM can show: a small heap, the classes that are loaded, and all that is printed. */
class OwnProcessTest extends Reading {
    /** Prints one line for each file. */
    static final class Program {
        private Program() {}

        public static void main(String[] files) {
            Formats formats = Formats.of(Plugins.discover(List.of()), Limits.DEFAULT);
            for (String file : files) {
                try {
                    formats.load(Path.of(file), warning -> {});
                    System.out.println("read");
                } catch (FileException e) {
                    System.out.println(e.reason());
                }
            }
        }
    }

    private static List<String> run(String option, List<Path> files) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, option, "-Xmx256m", "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Program.class.getName()));
        files.forEach(file -> command.add(file.toString()));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.contains("JAVA") && name.endsWith("OPTIONS"));
        return new String(builder.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
    }

    private static Draft zeros(int count) {
        return Draft.triangle().remove("/accessors/0/bufferView").set("/accessors/0/count", count);
    }

    private static Draft instanced(int count) {
        Draft draft = Draft.triangle();
        int zeros = draft.add("accessors", "{type: 'VEC3', componentType: 5126, count: " + count + "}");
        return draft.set("/nodes/0/extensions/EXT_mesh_gpu_instancing/attributes/TRANSLATION", zeros);
    }

    @Test
    void refusesBeforeAllocatingAndPrintsNothingElse() throws IOException {
        List<Draft> drafts = List.of(
                Draft.triangle().set("/nodes/0/rotation", "[0, 0, 0, 1.1]").set("/unknown", 1),
                Draft.triangle().set("/accessors/0/count", 300_000_000),
                zeros(Integer.MAX_VALUE),
                zeros(300_000_000),
                RefusalTest.chain(1000, 10),
                RefusalTest.chain(60, 2).remove("/nodes/59/mesh"),
                RefusalTest.chain(3, 1400),
                instanced(100_000_000));
        List<Path> files = new ArrayList<>();
        drafts.forEach(draft -> files.add(write(files.size() + ".glb", draft.glb())));
        assertThat(run("-XX:+ExitOnOutOfMemoryError", files))
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("read"),
                        line -> assertThat(line).contains("has only 36"),
                        line -> assertThat(line).contains("more than a mesh can hold"),
                        line -> assertThat(line).contains("would take", "-Xmx"),
                        line -> assertThat(line).contains("instances", "limit of 2000000"),
                        line -> assertThat(line).contains("instances", "limit of 2000000"),
                        line -> assertThat(line).contains("would take", "-Xmx"),
                        line -> assertThat(line).contains("100000000 instances", "limit of 2000000"));
    }

    @Test
    void loadsItsLibrariesOnlyForGltf() throws IOException {
        Path obj = write("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        Path glb = write("a.glb", Draft.triangle().glb());
        List<String> lines = run("-verbose:class", List.of(obj, glb));
        int between = lines.indexOf("read");
        assertThat(lines.subList(0, between))
                .noneMatch(line -> line.contains(" de.javagl.") || line.contains(" com.fasterxml."));
        assertThat(lines.subList(between, lines.size())).anyMatch(line -> line.contains(" de.javagl."));
    }
}
