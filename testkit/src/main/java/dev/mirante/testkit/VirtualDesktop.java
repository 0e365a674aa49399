package dev.mirante.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.mirante.core.render.Frame;
import dev.mirante.projection.Viewport;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * An X server of a test's own, with a window manager, on which programs are started, driven by real pointer and key
 * events, and looked at. It needs Xvfb, openbox, xdotool and xprop.
 */
public final class VirtualDesktop implements AutoCloseable {
    private static final int WIDTH = 1600;
    private static final int HEIGHT = 1200;

    /** Windows have no frames, so that a window's place is its content's. */
    private static final String MANAGER_SETTINGS = """
            <openbox_config xmlns="http://openbox.org/3.4/rc">
              <theme><keepBorder>no</keepBorder></theme>
              <applications><application class="*"><decor>no</decor></application></applications>
            </openbox_config>
            """;

    private final Path folder;
    private final Deque<Process> processes = new ArrayDeque<>();
    private String display = "";

    private VirtualDesktop(Path folder) {
        this.folder = folder;
    }

    /** Starts a desktop, whose files and whose programs' files go in a folder. It skips the test if a tool is missing. */
    public static VirtualDesktop start(Path folder) throws IOException {
        for (String tool : List.of("Xvfb", "openbox", "xdotool", "xprop")) {
            need(tool);
        }
        VirtualDesktop desktop = new VirtualDesktop(folder);
        try {
            desktop.startServer();
            return desktop;
        } catch (IOException | RuntimeException | AssertionError e) {
            desktop.close();
            throw e;
        }
    }

    private static void need(String tool) {
        String[] path = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1);
        Needs.that(Arrays.stream(path).anyMatch(place -> Files.isExecutable(Path.of(place, tool))), tool);
    }

    private void startServer() throws IOException {
        String screen = WIDTH + "x" + HEIGHT + "x24";
        Process server = start(command(
                "Xvfb",
                "-displayfd",
                1,
                "-screen",
                0,
                screen,
                "-noreset",
                "-nocursor",
                "-nolisten",
                "tcp",
                "-fbdir",
                folder));
        String number = new BufferedReader(new InputStreamReader(server.getInputStream(), UTF_8)).readLine();
        assertNotNull(number, "Xvfb did not start");
        display = ":" + number;
        Path settings = Files.writeString(folder.resolve("openbox.xml"), MANAGER_SETTINGS);
        Path ready = folder.resolve("openbox.ready");
        Files.deleteIfExists(ready);
        ProcessBuilder manager =
                command("openbox", "--sm-disable", "--config-file", settings, "--startup", "touch openbox.ready");
        // It moves to its home folder, and keeps a log there.
        manager.environment().put("HOME", folder.toString());
        start(manager);
        Patience.until("the window manager has started", () -> Files.exists(ready));
    }

    /** Sets the scale that the desktop asks of programs that start from now on. Java takes only whole ones here. */
    public void setScale(double scale) {
        String resources = "Xft.dpi:\t" + Math.round(96 * scale) + "\n";
        output("xprop", "-root", "-f", "RESOURCE_MANAGER", "8s", "-set", "RESOURCE_MANAGER", resources);
    }

    /** Sets the keyboard's layout, such as {@code fr}. It skips the test if setxkbmap is missing. */
    public void setKeyboardLayout(String layout) {
        need("setxkbmap");
        // The server takes up xdotool's keyboard, with a layout of its own, at its first key.
        xdotool("key", "shift");
        output("setxkbmap", layout);
    }

    /**
     * Runs a class of the test's class path in a JVM of its own, and waits for its window. Arguments that begin with -D
     * go to the JVM.
     */
    public DesktopProgram launch(Class<?> main, Object... arguments) throws IOException {
        List<Object> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path")));
        Arrays.stream(arguments)
                .filter(word -> word.toString().startsWith("-D"))
                .forEach(line::add);
        line.add(main.getName());
        Arrays.stream(arguments)
                .filter(word -> !word.toString().startsWith("-D"))
                .forEach(line::add);
        Path log = Files.createTempFile(folder, main.getSimpleName(), ".log");
        return new DesktopProgram(
                this, start(command(line.toArray()).redirectErrorStream(true).redirectOutput(log.toFile())), log);
    }

    /** Runs xdotool, which may be given several commands, and returns what it prints. */
    public String xdotool(Object... arguments) {
        return output(
                Stream.concat(Stream.of("xdotool"), Arrays.stream(arguments)).toArray());
    }

    /** Returns what the screen shows in an area. */
    public Frame screenshot(Viewport area) {
        ByteBuffer dump;
        try {
            dump = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("Xvfb_screen0")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // The server keeps its screen there as an X window dump, which ends with the pixels.
        int start = dump.capacity() - 4 * WIDTH * HEIGHT;
        assertEquals(4 * WIDTH, dump.getInt(48), "bytes per line of the screen");
        dump.order(dump.getInt(28) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        Frame frame = Frame.of(area.width(), area.height());
        Arrays.setAll(frame.pixels(), i -> {
            int at = (area.y() + i / area.width()) * WIDTH + area.x() + i % area.width();
            return 0xFF000000 | dump.getInt(start + 4 * at);
        });
        return frame;
    }

    private String output(Object... words) {
        try {
            Process process = command(words).start();
            String text = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            process.onExit().join();
            return text;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ProcessBuilder command(Object... words) {
        ProcessBuilder builder =
                new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toList());
        builder.environment().put("DISPLAY", display);
        builder.environment().remove("WAYLAND_DISPLAY");
        return builder.directory(folder.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD);
    }

    private Process start(ProcessBuilder builder) throws IOException {
        processes.push(builder.start());
        return processes.element();
    }

    /** Ends the programs, and then the server. */
    @Override
    public void close() {
        while (!processes.isEmpty()) {
            Process process = processes.pop();
            // The server must be let remove its lock and socket; a program may be stuck.
            if (processes.isEmpty()) {
                process.destroy();
            } else {
                process.destroyForcibly();
            }
            process.onExit().join();
        }
    }
}
