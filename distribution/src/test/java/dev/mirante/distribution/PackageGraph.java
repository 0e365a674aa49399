package dev.mirante.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which packages of one module name which others, by an import or a qualified name in their sources. */
final class PackageGraph {
    private static final Pattern COMMENT_OR_LITERAL = Pattern.compile(
            "//[^\\n]*|/\\*.*?\\*/|\"\"\".*?\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)'", Pattern.DOTALL);
    private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s+([\\w.]+);");
    private static final Pattern TYPE = Pattern.compile("\\b((?:[a-z]\\w*+\\.)*+)([A-Z]\\w*|\\*)");

    private final Map<String, String> moved;

    /** For each package, those that it names, each with one place where it does. */
    private final Map<String, Map<String, String>> uses = new TreeMap<>();

    private PackageGraph(Map<String, String> moved) {
        this.moved = moved;
    }

    /**
     * Reads the sources under a folder.
     *
     * @param moved the packages that some types count as part of, by their qualified names
     */
    static PackageGraph of(Path sources, Map<String, String> moved) throws IOException {
        PackageGraph graph = new PackageGraph(moved);
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".java"))
                    .sorted()
                    .toList()) {
                graph.read(file);
            }
        }
        return graph;
    }

    private void read(Path file) throws IOException {
        String code = COMMENT_OR_LITERAL.matcher(Files.readString(file)).replaceAll(" ");
        Matcher declared = PACKAGE.matcher(code);
        if (!declared.find()) {
            return;
        }
        String name = file.getFileName().toString().replace(".java", "");
        String from = homeOf(declared.group(1), name);
        Map<String, String> used = uses.computeIfAbsent(from, key -> new TreeMap<>());
        for (Matcher type = TYPE.matcher(code); type.find(); ) {
            String prefix = type.group(1);
            // A bare name matters only where it crosses between the parts of a package that was split.
            boolean neighbor =
                    prefix.isEmpty() && !moved.isEmpty() && Files.exists(file.resolveSibling(type.group(2) + ".java"));
            if (neighbor || !prefix.isEmpty()) {
                String to =
                        homeOf(neighbor ? declared.group(1) : prefix.substring(0, prefix.length() - 1), type.group(2));
                if (!to.equals(from)) {
                    used.putIfAbsent(to, from + "." + name + " names " + type.group());
                }
            }
        }
    }

    private String homeOf(String packageName, String type) {
        return moved.getOrDefault(packageName + "." + type, packageName);
    }

    /** Returns the shortest cycle through each package that is on one, as the references that close it. */
    List<List<String>> cycles() {
        List<List<String>> cycles = new ArrayList<>();
        Set<Set<String>> seen = new HashSet<>();
        for (String start : uses.keySet()) {
            List<String> cycle = cycleThrough(start);
            if (!cycle.isEmpty() && seen.add(Set.copyOf(cycle))) {
                cycles.add(cycle);
            }
        }
        return cycles;
    }

    private List<String> cycleThrough(String start) {
        Map<String, List<String>> ways = new HashMap<>();
        Deque<String> queue = new ArrayDeque<>(List.of(start));
        while (!queue.isEmpty() && !ways.containsKey(start)) {
            String from = queue.remove();
            List<String> soFar = ways.getOrDefault(from, List.of());
            uses.getOrDefault(from, Map.of()).forEach((to, place) -> {
                if (!ways.containsKey(to)) {
                    ways.put(to, Stream.concat(soFar.stream(), Stream.of(place)).toList());
                    queue.add(to);
                }
            });
        }
        return ways.getOrDefault(start, List.of());
    }
}
