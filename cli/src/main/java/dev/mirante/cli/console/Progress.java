package dev.mirante.cli.console;

import java.util.Locale;

/** A progress bar on the terminal's last line. Where stderr is not a terminal it shows nothing. */
public final class Progress implements AutoCloseable {
    private static final int WIDTH = 30;

    private final Console console;
    private final String unit;
    private final int total;
    private final long startNanos = System.nanoTime();
    private int done;

    public Progress(Console console, String unit, int total) {
        this.console = console;
        this.unit = unit;
        this.total = total;
        show();
    }

    /** Counts one more as done. */
    public void step() {
        done++;
        show();
    }

    @Override
    public void close() {
        console.status("");
    }

    private void show() {
        int filled = (int) ((long) WIDTH * Math.min(done, total) / Math.max(1, total));
        String bar = "#".repeat(filled) + "-".repeat(WIDTH - filled);
        console.status("[" + bar + "] " + done + "/" + total + " " + unit + timeLeft());
    }

    private String timeLeft() {
        if (done == 0 || done >= total) {
            return "";
        }
        long seconds = Math.round((System.nanoTime() - startNanos) * 1e-9 / done * (total - done));
        return String.format(Locale.ROOT, ", %d:%02d left", seconds / 60, seconds % 60);
    }
}
