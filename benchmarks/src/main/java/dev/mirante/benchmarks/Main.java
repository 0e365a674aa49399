package dev.mirante.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs benchmarks, each in a fork of its own and straight after its peers, and reports them. */
@Command(
        name = "benchmarks/run",
        mixinStandardHelpOptions = true,
        description = "Runs benchmarks, prints their tables, and writes those of whole modules into the manual.")
public final class Main implements Callable<Integer> {
    @Parameters(paramLabel = "NAME", description = "Modules, or the start of module.Class.method. Default: all.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--models", paramLabel = "DIR", description = "The public models; without them, some are skipped.")
    private @Nullable Path models;

    @Option(names = "--smoke", description = "Run each benchmark once, with its first parameters, and write nothing.")
    private boolean smoke;

    @Option(names = "--section", paramLabel = "ID", description = "Write the results as this section of the manual.")
    private @Nullable String section;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Main()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException, RunnerException {
        List<Case> chosen = choose();
        if (chosen.isEmpty()) {
            System.err.println("No benchmark's name starts with any of " + names);
            return 2;
        }
        Set<Case> inOrder = new LinkedHashSet<>();
        for (Case ours : chosen) {
            inOrder.addAll(ours.peers());
            // All that share those peers run now, since a machine's speed drifts.
            chosen.stream()
                    .filter(other -> other.equals(ours) || !Collections.disjoint(other.peers(), ours.peers()))
                    .forEach(inOrder::add);
        }
        Map<Case, Double> nanos = new LinkedHashMap<>();
        for (Case next : inOrder) {
            System.err.println(next.name() + " " + next.values());
            measure(next, nanos);
        }
        if (!smoke) {
            report(chosen, nanos);
        }
        return 0;
    }

    private List<Case> choose() {
        Set<String> seen = new LinkedHashSet<>();
        return Case.all().stream()
                .filter(c -> names.isEmpty() || names.stream().anyMatch(c.name()::startsWith))
                .filter(c -> !smoke || seen.add(c.name()))
                .toList();
    }

    private void measure(Case next, Map<Case, Double> nanos) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(next.pattern())
                .mode(smoke ? Mode.SingleShotTime : Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .jvmArgs(jvmArguments())
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        next.parameters().forEach(options::param);
        if (smoke) {
            options.warmupIterations(0).measurementIterations(1);
        }
        try {
            nanos.put(
                    next,
                    new Runner(options.build())
                            .runSingle()
                            .getPrimaryResult()
                            .getStatistics()
                            .getPercentile(50));
        } catch (RunnerException e) {
            Throwable[] causes =
                    e.getCause() == null ? new Throwable[0] : e.getCause().getSuppressed();
            if (Arrays.stream(causes).noneMatch(Missing.class::isInstance)) {
                throw e;
            }
            System.err.println("  skipped: " + causes[0].getMessage());
        }
    }

    private String[] jvmArguments() {
        List<String> arguments =
                new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
        if (models != null) {
            arguments.add("-D" + Models.PROPERTY + "=" + models.toAbsolutePath());
        }
        return arguments.toArray(String[]::new);
    }

    private void report(List<Case> chosen, Map<Case, Double> nanos) throws IOException {
        Map<String, List<Case>> sections = new LinkedHashMap<>();
        for (Case next : chosen) {
            sections.computeIfAbsent(section != null ? section : next.module(), unused -> new ArrayList<>())
                    .add(next);
        }
        for (Map.Entry<String, List<Case>> entry : sections.entrySet()) {
            Table table = Table.of(entry.getValue(), nanos);
            System.out.println(table.toMarkdown());
            boolean whole = section != null || names.isEmpty() || names.contains(entry.getKey());
            if (whole && nanos.keySet().containsAll(entry.getValue())) {
                new Manual(Path.of(System.getProperty("mirante.root", "."), "docs")).write(entry.getKey(), table);
            }
        }
    }
}
