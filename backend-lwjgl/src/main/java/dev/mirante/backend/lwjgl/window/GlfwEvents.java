package dev.mirante.backend.lwjgl.window;

import static org.lwjgl.glfw.GLFW.*;

import dev.mirante.core.window.Button;
import dev.mirante.core.window.InputSink;
import dev.mirante.core.window.Key;
import dev.mirante.math.Vec2;
import dev.mirante.projection.Viewport;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFWDropCallback;
import org.slf4j.LoggerFactory;

/** Passes a window's events to a sink. It is made and used on GLFW's main thread, but any thread may read its size. */
final class GlfwEvents {
    /** What only the main thread may ask GLFW for. */
    record Size(Viewport framebuffer, double pixelRatio) {}

    private final long window;
    private final InputSink sink;
    private final Runnable wake;
    private volatile Size size = new Size(Viewport.of(1, 1), 1);

    /** GLFW gives the pointer in screen coordinates, which on macOS and Wayland are larger than pixels. */
    private double pixelsPerUnit = 1;

    /** Where the pointer last was, while it is captured. */
    private @Nullable Vec2 capturedAt;

    GlfwEvents(long window, InputSink sink, Runnable wake) {
        this.window = window;
        this.sink = sink;
        this.wake = wake;
    }

    void listen() {
        glfwSetKeyCallback(
                window, (w, code, scancode, action, modifiers) -> report(() -> key(code, scancode, action, modifiers)));
        glfwSetCharCallback(window, (w, codePoint) -> report(() -> sink.typed(codePoint)));
        glfwSetMouseButtonCallback(window, (w, code, action, modifiers) -> report(() -> button(code, action)));
        glfwSetCursorPosCallback(window, (w, x, y) -> report(() -> pointerAt(x, y)));
        glfwSetScrollCallback(window, (w, x, y) -> report(() -> sink.wheel(y)));
        glfwSetDropCallback(window, (w, count, names) -> report(() -> dropped(count, names)));
        glfwSetWindowFocusCallback(window, (w, focused) -> report(focused ? sink::damaged : sink::focusLost));
        glfwSetWindowCloseCallback(window, w -> report(sink::closeRequested));
        glfwSetWindowRefreshCallback(window, w -> report(sink::damaged));
        glfwSetFramebufferSizeCallback(window, (w, width, height) -> report(this::measure));
        glfwSetWindowContentScaleCallback(window, (w, x, y) -> report(this::measure));
        measure();
    }

    private void report(Runnable event) {
        event.run();
        wake.run();
    }

    void requestClose() {
        sink.closeRequested();
    }

    Size size() {
        return size;
    }

    void setPointerCaptured(boolean captured) {
        glfwSetInputMode(window, GLFW_CURSOR, captured ? GLFW_CURSOR_DISABLED : GLFW_CURSOR_NORMAL);
        capturedAt = captured ? pointer() : null;
    }

    private Vec2 pointer() {
        double[] x = new double[1];
        double[] y = new double[1];
        glfwGetCursorPos(window, x, y);
        return new Vec2(x[0], y[0]);
    }

    private void measure() {
        int[] width = new int[1];
        int[] height = new int[1];
        glfwGetFramebufferSize(window, width, height);
        // A minimised window has no pixels.
        Viewport framebuffer = Viewport.of(Math.max(1, width[0]), Math.max(1, height[0]));
        glfwGetWindowSize(window, width, height);
        pixelsPerUnit = (double) framebuffer.width() / Math.max(1, width[0]);
        float[] scale = new float[1];
        glfwGetWindowContentScale(window, scale, new float[1]);
        size = new Size(framebuffer, scale[0] > 0 ? scale[0] : 1);
        sink.damaged();
    }

    private void key(int code, int scancode, int action, int modifiers) {
        Key key = GlfwKeys.key(code);
        if (key != null) {
            sink.key(key, action != GLFW_RELEASE);
        }
        if (action != GLFW_RELEASE && (modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_ALT)) == GLFW_MOD_CONTROL) {
            String name = glfwGetKeyName(code, scancode);
            sink.shortcut(name == null || name.isEmpty() ? 0 : name.codePointAt(0));
        }
    }

    private void button(int code, int action) {
        Button button = GlfwKeys.button(code);
        if (button != null) {
            sink.button(button, action == GLFW_PRESS);
        }
    }

    private void pointerAt(double x, double y) {
        Vec2 before = capturedAt;
        if (before != null) {
            sink.pointerMovedBy((x - before.x()) * pixelsPerUnit, (y - before.y()) * pixelsPerUnit);
            capturedAt = new Vec2(x, y);
        } else {
            sink.pointerAt(x * pixelsPerUnit, y * pixelsPerUnit);
        }
    }

    private void dropped(int count, long names) {
        List<Path> files = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            try {
                files.add(Path.of(GLFWDropCallback.getName(names, i)));
            } catch (InvalidPathException e) {
                LoggerFactory.getLogger(GlfwEvents.class).warn("cannot open what was dropped: {}", e.getMessage());
            }
        }
        sink.dropped(files);
    }
}
