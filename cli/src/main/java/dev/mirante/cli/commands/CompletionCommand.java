package dev.mirante.cli.commands;

import dev.mirante.cli.console.Status;
import dev.mirante.cli.flags.Values;
import dev.mirante.core.plugin.Plugin;
import dev.mirante.core.plugin.Plugins;
import java.nio.file.Path;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Prints a script that completes commands, flags, their words and the names of plugins. */
@Command(name = "completion", description = "Print completion for bash and zsh: source <(mirante completion)")
final class CompletionCommand extends Subcommand {
    @Override
    int run() {
        List<Plugin> plugins = Plugins.discover(engineOptions().pluginFolders()).all();
        CommandLine root = Commands.all();
        root.getSubcommands().values().forEach(command -> addCandidates(command.getCommandSpec(), plugins));
        console().result(AutoComplete.bash("mirante", root));
        return Status.DONE;
    }

    private static void addCandidates(CommandSpec command, List<Plugin> plugins) {
        for (OptionSpec option : List.copyOf(command.options())) {
            List<String> candidates = candidates(option, plugins);
            if (!candidates.isEmpty()) {
                // The script keeps the candidates in a variable that is named for the label, which flags may share.
                String label = option.longestName().replace("-", "");
                replace(command, option, option.toBuilder().paramLabel(label).completionCandidates(candidates));
            } else if (option.longestName().equals("--output")) {
                replace(command, option, OptionSpec.builder(option.names()).type(Path.class));
            }
        }
        for (PositionalParamSpec models : List.copyOf(command.positionalParameters())) {
            command.remove(models);
            command.addPositional(
                    PositionalParamSpec.builder().index("0..*").type(Path.class).build());
        }
    }

    private static void replace(CommandSpec command, OptionSpec old, OptionSpec.Builder changed) {
        command.remove(old);
        command.addOption(changed.build());
    }

    /** A flag that takes a plugin is named for the plugin's kind. */
    private static List<String> candidates(OptionSpec option, List<Plugin> plugins) {
        if (option.auxiliaryTypes()[0].isEnum()) {
            return Values.words(option.auxiliaryTypes()[0]);
        }
        return plugins.stream()
                .filter(plugin -> option.longestName().equals("--" + Plugins.kindOf(plugin)))
                .map(Plugin::name)
                .toList();
    }
}
