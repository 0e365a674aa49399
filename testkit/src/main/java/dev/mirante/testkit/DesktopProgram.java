package dev.mirante.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mirante.core.render.Frame;
import dev.mirante.projection.Viewport;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A program with a window on a {@link VirtualDesktop}. It waits for conditions, so a slow machine only takes longer. */
public final class DesktopProgram {
    private static final Pattern GEOMETRY =
            Pattern.compile("(?s).*X=(\\d+)\\s+Y=(\\d+)\\s+WIDTH=(\\d+)\\s+HEIGHT=(\\d+).*");

    private final VirtualDesktop desktop;
    private final Process process;
    private final Path log;
    private String window = "";
    private int linesRead;

    DesktopProgram(VirtualDesktop desktop, Process process, Path log) {
        this.desktop = desktop;
        this.process = process;
        this.log = log;
        await("its window has the keyboard", () -> {
            window = desktop.xdotool("getactivewindow");
            return !window.isEmpty() && desktop.xdotool("getwindowpid", window).equals(Long.toString(process.pid()));
        });
    }

    /** Returns where the window is on the screen. */
    public Viewport bounds() {
        var geometry = GEOMETRY.matcher(desktop.xdotool("getwindowgeometry", "--shell", window));
        assertTrue(geometry.matches(), () -> "the window is gone; the program wrote " + lines());
        int[] numbers = new int[4];
        Arrays.setAll(numbers, i -> Integer.parseInt(geometry.group(i + 1)));
        return new Viewport(numbers[0], numbers[1], numbers[2], numbers[3]);
    }

    /** Moves and resizes the window. */
    public void setBounds(Viewport bounds) {
        await("its window is at " + bounds, () -> {
            desktop.xdotool(
                    "windowsize",
                    window,
                    bounds.width(),
                    bounds.height(),
                    "windowmove",
                    window,
                    bounds.x(),
                    bounds.y());
            return bounds().equals(bounds);
        });
    }

    /** Moves the pointer to a pixel of the window, and then runs any further xdotool commands. */
    public void pointAt(int x, int y, Object... commands) {
        Viewport bounds = bounds();
        Object[] line = Arrays.copyOf(new Object[] {"mousemove", bounds.x() + x, bounds.y() + y}, 3 + commands.length);
        System.arraycopy(commands, 0, line, 3, commands.length);
        desktop.xdotool(line);
    }

    /** Waits until the window shows a picture of some kind, and returns it. */
    public Frame awaitPicture(String what, Predicate<Frame> test) {
        Frame[] latest = new Frame[1];
        await("its window shows " + what, () -> {
            latest[0] = desktop.screenshot(bounds());
            return test.test(latest[0]);
        });
        return latest[0];
    }

    /** Waits for the next line that begins with some text, on stdout or stderr, and returns the rest of it. */
    public String awaitLine(String start) {
        await("it writes '" + start + "'", () -> {
            List<String> lines = lines();
            while (linesRead < lines.size()) {
                if (lines.get(linesRead++).startsWith(start)) {
                    return true;
                }
            }
            return false;
        });
        return lines().get(linesRead - 1).substring(start.length());
    }

    /** Waits for a whole second in which the program uses under 3% of a core. One that spins never has one. */
    public void awaitIdle() {
        await("it is idle", () -> {
            Duration before = cpuTime();
            Patience.sleep(Duration.ofSeconds(1));
            return cpuTime().minus(before).toMillis() < 30;
        });
    }

    /** Waits for the program to end, and returns its exit status. */
    public int awaitExit() {
        Patience.until("the program ends", () -> !process.isAlive());
        return process.exitValue();
    }

    private Duration cpuTime() {
        return process.info().totalCpuDuration().orElseThrow();
    }

    private void await(String what, BooleanSupplier condition) {
        try {
            Patience.until(what, () -> {
                boolean alive = process.isAlive();
                boolean holds = condition.getAsBoolean();
                assertTrue(holds || alive, "the program ended before " + what);
                return holds;
            });
        } catch (AssertionError e) {
            throw new AssertionError(e.getMessage() + "; it wrote " + lines(), e);
        }
    }

    /** Returns the lines that are complete. */
    private List<String> lines() {
        try {
            String text = new String(Files.readAllBytes(log), UTF_8);
            return text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
