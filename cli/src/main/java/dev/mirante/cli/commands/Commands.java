package dev.mirante.cli.commands;

import dev.mirante.cli.flags.Values;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The list of subcommands, and the command that holds them. */
@Command(
        name = "mirante",
        description = "Draws 3D models, as pixels or as exact line drawings.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Try:  mirante render model.obj -o model.png",
            "'mirante COMMAND --help' lists a command's flags. @FILE reads arguments from a file."
        })
final class Commands {
    /** In the order in which the help lists them. */
    private static final List<Class<? extends Subcommand>> ALL = List.of(
            // Pictures
            RenderCommand.class,
            SheetCommand.class,
            SliceCommand.class,
            ViewCommand.class,
            AnimateCommand.class,
            CaptureCommand.class,
            // Facts
            ExplainCommand.class,
            InfoCommand.class,
            BenchCommand.class,
            PluginsCommand.class,
            CompletionCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Commands() {}

    static List<String> names() {
        return ALL.stream().map(Commands::nameOf).toList();
    }

    /** Returns the parser of one subcommand. Building them all would slow every start. */
    static Optional<CommandLine> named(String name) {
        return ALL.stream()
                .filter(type -> nameOf(type).equals(name))
                .findFirst()
                .map(type -> tree(List.of(type)).getSubcommands().get(name));
    }

    /** Returns the parser of the whole command. */
    static CommandLine all() {
        return tree(ALL);
    }

    private static CommandLine tree(List<Class<? extends Subcommand>> types) {
        CommandLine root = new CommandLine(new Commands());
        types.forEach(type -> root.addSubcommand(nameOf(type), new CommandLine(type)));
        root.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true).setUsageHelpWidth(110);
        root.setUsageHelpLongOptionsMaxWidth(28).setPosixClusteredShortOptionsAllowed(true);
        root.getSubcommands().values().forEach(Values::registerWith);
        return root;
    }

    private static String nameOf(Class<? extends Subcommand> type) {
        return type.getAnnotation(Command.class).name();
    }
}
