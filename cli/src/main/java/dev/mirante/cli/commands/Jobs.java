package dev.mirante.cli.commands;

import dev.mirante.cli.console.Console;
import dev.mirante.cli.console.Failures;
import dev.mirante.cli.console.Json;
import dev.mirante.cli.console.Progress;
import dev.mirante.cli.console.Status;
import dev.mirante.core.Limits;
import dev.mirante.core.format.FileException;
import dev.mirante.core.work.Cancellation;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Does the work for each output within the time limit, and tells what came of it, as JSON if asked. */
final class Jobs {
    private final Console console;
    private final Limits limits;
    private final boolean json;

    Jobs(Console console, Limits limits, boolean json) {
        this.console = console;
        this.limits = limits;
        this.json = json;
    }

    /** Returns whether an output, which is text since a path would forget its last slash, names a folder. */
    static boolean isFolder(String output) {
        return output.endsWith("/")
                || output.endsWith(File.separator)
                || (!output.isEmpty() && Files.isDirectory(Path.of(output)));
    }

    /** Makes one output. A failure passes through. */
    void one(List<Path> models, Path output, Runnable work) {
        long start = System.nanoTime();
        List<String> warnings = new CopyOnWriteArrayList<>();
        console.onWarning(warnings::add);
        try {
            new Cancellation().watch(limits, () -> {
                work.run();
                return output;
            });
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            report(models, null, warnings, Failures.describe(e), start);
            throw e;
        }
        report(models, output, warnings, null, start);
    }

    /** Makes an output of each model, whatever becomes of the others, and returns the exit status. */
    int each(List<Path> models, Function<Path, Path> outputOf, Consumer<Path> work) {
        int failed = 0;
        try (Progress progress = console.progress("models", models.size())) {
            for (Path model : models) {
                try {
                    one(List.of(model), outputOf.apply(model), () -> work.accept(model));
                } catch (RuntimeException | LinkageError | VirtualMachineError e) {
                    console.failure((e instanceof FileException ? "" : model + ": ") + Failures.describe(e), e);
                    failed++;
                }
                progress.step();
            }
        }
        int total = models.size();
        console.message("drew " + (total - failed) + " of " + total + (total == 1 ? " model" : " models")
                + (failed == 0 ? "" : "; " + failed + " failed"));
        return failed == 0 ? Status.DONE : Status.FAILED;
    }

    private void report(
            List<Path> models, @Nullable Path output, List<String> warnings, @Nullable String error, long start) {
        if (json) {
            Json line = Json.object()
                    .put(
                            "file",
                            models.size() == 1
                                    ? models.get(0).toString()
                                    : models.stream().map(Path::toString).toList());
            line = output != null ? line.put("output", output.toString()) : line.put("error", error);
            console.status("");
            console.result(line.put("warnings", warnings)
                    .put("seconds", Math.round((System.nanoTime() - start) / 1e6) / 1e3));
        }
    }
}
