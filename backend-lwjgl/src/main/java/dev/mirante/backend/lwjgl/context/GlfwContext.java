package dev.mirante.backend.lwjgl.context;

import static org.lwjgl.glfw.GLFW.*;

import org.lwjgl.glfw.Callbacks;

/** A GLFW window and its context. */
public final class GlfwContext extends Context {
    private final long window;

    private GlfwContext(long window) {
        this.window = window;
    }

    static Context hidden() {
        return Unavailable.explain(() -> MainThread.call(() -> create(1, 1, "")));
    }

    /** Makes a window that is not yet shown. Only the {@link MainThread} may call this. */
    public static GlfwContext create(int width, int height, String title) {
        glfwDefaultWindowHints();
        glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
        glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
        glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
        // Only finished pictures reach the window.
        glfwWindowHint(GLFW_ALPHA_BITS, 0);
        glfwWindowHint(GLFW_DEPTH_BITS, 0);
        glfwWindowHint(GLFW_STENCIL_BITS, 0);
        long window = glfwCreateWindow(width, height, title, 0, 0);
        String failure = MainThread.lastError();
        glfwDefaultWindowHints();
        if (window == 0) {
            throw Unavailable.because(failure);
        }
        MainThread.countWindow(1);
        return new GlfwContext(window);
    }

    public long window() {
        return window;
    }

    @Override
    void setCurrent(boolean current) {
        glfwMakeContextCurrent(current ? window : 0);
    }

    @Override
    public void destroy() {
        MainThread.runWhenPossible(() -> {
            Callbacks.glfwFreeCallbacks(window);
            glfwDestroyWindow(window);
            MainThread.countWindow(-1);
        });
    }
}
