package dev.mirante.cli.commands;

import dev.mirante.cli.console.Console;
import dev.mirante.cli.console.Logging;
import dev.mirante.cli.console.Outputs;
import dev.mirante.core.EngineOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * What all subcommands share. One that cannot go on just throws: {@link UsageException} or {@link
 * IllegalArgumentException} for bad arguments, and anything else for failed work.
 */
@Command(sortOptions = false, abbreviateSynopsis = true)
@SuppressWarnings("NullAway.Init") // The console comes with start, after picocli has made the command.
abstract class Subcommand {

    private static final int LAST = 1000;

    @Option(names = "--plugins", paramLabel = "DIR", order = LAST, description = "A folder of more plugin jars.")
    List<Path> pluginFolders = new ArrayList<>();

    @Option(names = "--verbose", order = LAST, description = "Show details of the work, and stack traces.")
    boolean verbose;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = LAST,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, hidden = true)
    boolean version;

    private Console console;
    private List<Path> argumentFiles = List.of();

    /** Does the work, and returns the exit status. */
    abstract int run() throws IOException;

    final int start(Console console, List<Path> argumentFiles) throws IOException {
        this.console = console;
        this.argumentFiles = argumentFiles;
        console.setVerbose(verbose);
        Logging.sendTo(console);
        return run();
    }

    final Console console() {
        return console;
    }

    /** Returns the default options, with the distribution's folder of plugins and those that were asked for. */
    final EngineOptions engineOptions() {
        List<Path> folders = new ArrayList<>(pluginFolders);
        String installed = System.getProperty("mirante.plugins");
        if (installed != null && Files.isDirectory(Path.of(installed))) {
            folders.add(Path.of(installed));
        }
        return EngineOptions.DEFAULT.withPluginFolders(folders);
    }

    /** Returns the guard of this command's outputs, which protects some inputs and the {@code @FILE}s. */
    final Outputs outputsFor(List<Path> inputs) {
        List<Path> all = new ArrayList<>(inputs);
        all.addAll(argumentFiles);
        return new Outputs(all);
    }
}
