package dev.mirante.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** Keeps the tables of {@code performance.md}, each between two comments that name its section. */
record Manual(Path docs) {
    /** Replaces a section, or adds it at the end. If the page shows a chart of that name, redraws it. */
    void write(String section, Table table) throws IOException {
        Path page = docs.resolve("performance.md");
        String text = Files.readString(page);
        String begin = "<!-- " + section + " -->\n";
        String end = "<!-- /" + section + " -->\n";
        if (!text.contains(begin)) {
            text += "\n## " + section + "\n\n" + begin + end;
        }
        Files.writeString(
                page,
                text.substring(0, text.indexOf(begin)) + begin + table.toMarkdown() + "\n" + machine() + "\n"
                        + text.substring(text.indexOf(end)));
        String chart = "images/performance-" + section + ".svg";
        if (text.contains(chart)) {
            Files.writeString(docs.resolve(chart), Chart.of(table));
        }
    }

    private static String machine() throws IOException {
        String flags = ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(argument -> argument.startsWith("-XX"))
                .map(argument -> ", `" + argument + "`")
                .collect(Collectors.joining());
        return processor() + ", " + Runtime.getRuntime().availableProcessors() + " cores, "
                + System.getProperty("os.name") + ", Java " + System.getProperty("java.version") + flags + ".";
    }

    private static String processor() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        return (Files.exists(info) ? Files.readString(info) : "")
                .lines()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    }
}
