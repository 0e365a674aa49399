package dev.mirante.cli.commands;

import dev.mirante.cli.console.Console;
import dev.mirante.cli.console.Failures;
import dev.mirante.cli.console.Status;
import dev.mirante.cli.console.UsageException;
import dev.mirante.cli.flags.ArgumentFiles;
import dev.mirante.core.internal.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;

/** Takes a command line to its subcommand, and whatever goes wrong there to one line and an exit status. */
public final class Dispatcher {
    private final Console console;

    public Dispatcher(Console console) {
        this.console = console;
    }

    public int run(List<String> arguments) {
        try {
            int status = dispatch(ArgumentFiles.expand(arguments));
            if (console.out().checkError()) {
                throw new IOException("the results could not be written to stdout");
            }
            return status;
        } catch (IOException | RuntimeException | Error e) {
            console.failure(Failures.describe(e), e);
            return Failures.statusOf(e);
        }
    }

    private int dispatch(ArgumentFiles expansion) throws IOException {
        List<String> arguments = new ArrayList<>(expansion.arguments());
        int at = indexOfCommand(arguments);
        if (at < 0) {
            return withoutCommand(arguments);
        }
        String name = arguments.remove(at);
        if (name.equals("help")) {
            arguments.add("--help");
            return dispatch(ArgumentFiles.expand(arguments));
        }
        CommandLine parser = Commands.named(name)
                .orElseThrow(() -> new UsageException(
                        "there is no command '" + name + "': " + Spelling.advice(name, Commands.names())));
        arguments.add(0, name);
        parser.getParent().parseArgs(arguments.toArray(String[]::new));
        if (parser.isUsageHelpRequested()) {
            parser.usage(console.out(), Ansi.OFF);
        } else if (parser.isVersionHelpRequested()) {
            console.result(version());
        } else {
            return parser.<Subcommand>getCommand().start(console, expansion.files());
        }
        return Status.DONE;
    }

    /** The flags that every subcommand takes may also stand before its name. */
    private static int indexOfCommand(List<String> arguments) {
        int at = 0;
        while (at < arguments.size() && arguments.get(at).startsWith("-")) {
            at += arguments.get(at).equals("--plugins") ? 2 : 1;
        }
        return at < arguments.size() ? at : -1;
    }

    private int withoutCommand(List<String> arguments) {
        if (arguments.contains("--version") || arguments.contains("-V")) {
            console.result(version());
        } else if (arguments.contains("--help") || arguments.contains("-h")) {
            Commands.all().usage(console.out(), Ansi.OFF);
        } else if (arguments.isEmpty()) {
            Commands.all().usage(console.err(), Ansi.OFF);
            return Status.BAD_ARGUMENTS;
        } else {
            throw new UsageException("a command is needed: choose from " + String.join(", ", Commands.names()));
        }
        return Status.DONE;
    }

    /** A named module knows its version, and on the class path the jar's manifest does. */
    private static String version() {
        Module module = Dispatcher.class.getModule();
        String version = module.isNamed()
                ? module.getDescriptor().rawVersion().orElse(null)
                : Dispatcher.class.getPackage().getImplementationVersion();
        return "mirante " + Objects.requireNonNullElse(version, "(unpackaged)");
    }
}
