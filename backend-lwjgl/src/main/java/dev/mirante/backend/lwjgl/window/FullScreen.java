package dev.mirante.backend.lwjgl.window;

import static org.lwjgl.glfw.GLFW.*;

import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFWVidMode;

/** Lets a window fill its monitor, in the mode that the monitor is in, and puts it back. It is for GLFW's main thread. */
final class FullScreen {
    private final long window;
    private final int[] left = new int[1];
    private final int[] top = new int[1];
    private final int[] width = new int[1];
    private final int[] height = new int[1];

    FullScreen(long window) {
        this.window = window;
    }

    void enter() {
        glfwGetWindowPos(window, left, top);
        glfwGetWindowSize(window, width, height);
        long monitor = monitorAt(left[0] + width[0] / 2, top[0] + height[0] / 2);
        GLFWVidMode mode = monitor == 0 ? null : glfwGetVideoMode(monitor);
        if (mode != null) {
            // No mode changes, so there is no reason to hide when another window takes the keyboard.
            glfwSetWindowAttrib(window, GLFW_AUTO_ICONIFY, GLFW_FALSE);
            glfwSetWindowMonitor(window, monitor, 0, 0, mode.width(), mode.height(), GLFW_DONT_CARE);
        }
    }

    void leave() {
        glfwSetWindowMonitor(window, 0, left[0], top[0], width[0], height[0], GLFW_DONT_CARE);
    }

    private static long monitorAt(int x, int y) {
        PointerBuffer monitors = glfwGetMonitors();
        int[] monitorX = new int[1];
        int[] monitorY = new int[1];
        while (monitors != null && monitors.hasRemaining()) {
            long monitor = monitors.get();
            GLFWVidMode mode = glfwGetVideoMode(monitor);
            glfwGetMonitorPos(monitor, monitorX, monitorY);
            int across = x - monitorX[0];
            int down = y - monitorY[0];
            if (mode != null && across >= 0 && across < mode.width() && down >= 0 && down < mode.height()) {
                return monitor;
            }
        }
        return glfwGetPrimaryMonitor();
    }
}
