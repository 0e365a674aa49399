package dev.mirante.cli.console;

/** The exit statuses of the command. */
public final class Status {
    public static final int DONE = 0;
    public static final int FAILED = 1;
    public static final int BAD_ARGUMENTS = 2;

    private Status() {}
}
