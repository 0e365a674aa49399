package dev.mirante.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mirante.cli.commands.Dispatcher;
import dev.mirante.cli.console.Console;
import dev.mirante.cli.console.Failures;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.List;

/** Where the {@code mirante} command starts. */
public final class Main {
    private Main() {}

    /** Runs a command, and ends the process with its status. */
    public static void main(String[] arguments) {
        // picocli would otherwise look for java.sql, java.time and Groovy at every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time).*");
        System.setProperty("picocli.disable.closures", "true");

        Console console = new Console(
                writerOn(FileDescriptor.out), writerOn(FileDescriptor.err), Boolean.getBoolean("mirante.terminal"));
        Thread.setDefaultUncaughtExceptionHandler((thread, e) -> console.failure(Failures.describe(e), e));
        Thread interruption = new Thread(console::interrupted);
        Runtime.getRuntime().addShutdownHook(interruption);
        int status = new Dispatcher(console).run(List.of(arguments));
        try {
            Runtime.getRuntime().removeShutdownHook(interruption);
        } catch (IllegalStateException alreadyEnding) {
            return;
        }
        System.exit(status);
    }

    /** {@code System.out} would hide a full disk, and write question marks in an ASCII locale. */
    private static PrintWriter writerOn(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), false, UTF_8);
    }
}
