package dev.mirante.cli.commands;

import dev.mirante.cli.console.Console;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** A finished run of the command in this process: its exit status, and what it wrote to stdout and stderr. */
public record Run(int status, String out, String err) {
    /** Runs {@code mirante} with some arguments, which may be paths or numbers as well as strings. */
    public static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Console console = new Console(new PrintWriter(out), new PrintWriter(err), false);
        int status = new Dispatcher(console)
                .run(Arrays.stream(arguments).map(String::valueOf).toList());
        return new Run(status, out.toString(), err.toString());
    }
}
