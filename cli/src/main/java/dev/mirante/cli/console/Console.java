package dev.mirante.cli.console;

import java.io.PrintWriter;
import java.util.function.Consumer;

/** Where a command talks: results to stdout, and messages and progress to stderr. */
public final class Console {
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;
    private volatile boolean verbose;
    private String status = "";
    private boolean silenced;
    private volatile Consumer<String> warned = text -> {};

    /** Creates a console, whose stderr may be a terminal that can redraw its last line. */
    public Console(PrintWriter out, PrintWriter err, boolean terminal) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    public PrintWriter out() {
        return out;
    }

    public PrintWriter err() {
        return err;
    }

    public void setVerbose(boolean verbose) {
        this.verbose = verbose;
    }

    boolean isVerbose() {
        return verbose;
    }

    /** Says that the process is being stopped. What fails because of that is not worth a line of its own. */
    public synchronized void interrupted() {
        status("");
        message("interrupted");
        silenced = true;
    }

    /** Prints a line of results. Lines end in LF everywhere, so that output can be compared. */
    public void result(Object line) {
        out.print(line + "\n");
        out.flush();
    }

    /** Prints one line on stderr, above the progress bar. */
    public synchronized void message(String text) {
        if (silenced) {
            return;
        }
        String shown = status;
        status("");
        err.println("mirante: " + oneLine(text));
        err.flush();
        status(shown);
    }

    public void warning(String text) {
        warned.accept(text);
        message("warning: " + text);
    }

    /** Also hands each warning from now on, from any thread, to a listener, in place of the one before. */
    public void onWarning(Consumer<String> listener) {
        warned = listener;
    }

    /** Prints a line about a failure, and with {@code --verbose} its stack trace. */
    public synchronized void failure(String text, Throwable cause) {
        message(text);
        trace(cause);
    }

    synchronized void trace(Throwable cause) {
        if (verbose) {
            cause.printStackTrace(err);
            err.flush();
        }
    }

    /** Starts a progress bar, such as "3/60 frames". */
    public Progress progress(String unit, int total) {
        return new Progress(this, unit, total);
    }

    public synchronized void status(String line) {
        if (terminal && !silenced && !(line.isEmpty() && status.isEmpty())) {
            err.print("\r" + " ".repeat(status.length()) + "\r" + line);
            err.flush();
            status = line;
        }
    }

    /** Text from a file's name or content may neither break the line nor send the terminal commands. */
    public static String oneLine(String text) {
        return text.strip().replaceAll("\\s*\\R\\s*", " ").replaceAll("[\\p{Cc}&&[^\\t]]", "?");
    }
}
