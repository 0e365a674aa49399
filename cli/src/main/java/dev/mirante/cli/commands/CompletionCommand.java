package dev.mirante.cli.commands;

import dev.mirante.cli.console.Status;
import dev.mirante.cli.flags.Values;
import dev.mirante.core.plugin.Plugin;
import dev.mirante.core.plugin.Plugins;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Prints a script that completes commands, flags, their words and the names of plugins. picocli's own script is not
 * used: it has the shell expand the names of files, which runs any command that a name holds.
 */
@Command(name = "completion", description = "Print completion for bash and zsh: eval \"$(mirante completion)\"")
final class CompletionCommand extends Subcommand {
    @Override
    int run() throws IOException {
        List<Plugin> plugins = Plugins.discover(engineOptions().pluginFolders()).all();
        CommandLine root = Commands.all();
        List<String> flags = new ArrayList<>(List.of(branch(List.of(""), flagsOf(root))));
        List<String> values = new ArrayList<>();
        root.getSubcommands().forEach((name, command) -> {
            flags.add(branch(List.of(name), flagsOf(command)));
            for (OptionSpec option : command.getCommandSpec().options()) {
                if (option.arity().min() > 0) {
                    List<String> places = new ArrayList<>();
                    List.of(option.names()).forEach(flag -> places.add(name + " " + flag));
                    values.add(branch(places, candidates(option, plugins)));
                }
            }
        });
        console()
                .result(template()
                        .replace("#FLAGS", String.join("\n", flags))
                        .replace("#COMMANDS", quoted(Commands.names(), " "))
                        .replace("#VALUES", String.join("\n", values)));
        return Status.DONE;
    }

    private static String template() throws IOException {
        try (InputStream in = Objects.requireNonNull(CompletionCommand.class.getResourceAsStream("completion.sh"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        }
    }

    private static List<String> flagsOf(CommandLine command) {
        List<String> flags =
                new ArrayList<>(command.getCommandSpec().negatedOptionsMap().keySet());
        for (OptionSpec option : command.getCommandSpec().options()) {
            if (!option.hidden()) {
                flags.addAll(List.of(option.names()));
            }
        }
        return flags;
    }

    /** A flag that takes a plugin is named for the plugin's kind. */
    private static List<String> candidates(OptionSpec option, List<Plugin> plugins) {
        if (option.auxiliaryTypes()[0].isEnum()) {
            return Values.words(option.auxiliaryTypes()[0]);
        }
        List<String> words = new ArrayList<>();
        if (option.completionCandidates() != null) {
            option.completionCandidates().forEach(words::add);
        }
        plugins.stream()
                .filter(plugin -> option.longestName().equals("--" + Plugins.kindOf(plugin)))
                .map(Plugin::name)
                .filter(name -> !words.contains(name))
                .forEach(words::add);
        return words;
    }

    private static String branch(List<String> patterns, List<String> choices) {
        return "    " + quoted(patterns, " | ") + ") choices=(" + quoted(choices, " ") + ") ;;";
    }

    private static String quoted(Collection<String> words, String separator) {
        return words.stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(separator));
    }
}
