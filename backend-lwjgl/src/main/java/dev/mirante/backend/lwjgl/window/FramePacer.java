package dev.mirante.backend.lwjgl.window;

import static org.lwjgl.glfw.GLFW.glfwGetMonitors;
import static org.lwjgl.glfw.GLFW.glfwGetVideoMode;

import java.util.concurrent.locks.LockSupport;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFWVidMode;

/** Holds a loop near the display's rate where swapping buffers does not: in software, or while a window is covered. */
final class FramePacer {
    private static final int USUAL_HERTZ = 60;

    /** A little faster than the display, so that where swapping does wait, this never makes it miss a refresh. */
    private static final double HEADROOM = 1.25;

    private final long periodNanos;
    private long previous = System.nanoTime();

    private FramePacer(int hertz) {
        periodNanos = (long) (1e9 / (HEADROOM * hertz));
    }

    /** Returns a pacer for the fastest monitor. Only GLFW's main thread may call this. */
    static FramePacer forMonitors() {
        int hertz = USUAL_HERTZ;
        PointerBuffer monitors = glfwGetMonitors();
        while (monitors != null && monitors.hasRemaining()) {
            GLFWVidMode mode = glfwGetVideoMode(monitors.get());
            hertz = Math.max(hertz, mode != null ? mode.refreshRate() : 0);
        }
        return new FramePacer(hertz);
    }

    void awaitNextFrame() {
        LockSupport.parkNanos(previous + periodNanos - System.nanoTime());
        previous = System.nanoTime();
    }
}
