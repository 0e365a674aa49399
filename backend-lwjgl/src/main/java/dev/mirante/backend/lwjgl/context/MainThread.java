package dev.mirante.backend.lwjgl.context;

import static org.lwjgl.glfw.GLFW.*;

import dev.mirante.core.MiranteException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.system.macosx.LibSystem;
import org.slf4j.LoggerFactory;

/**
 * The one thread on which GLFW lets windows be made, changed and heard from. On macOS that can only be the process's
 * first thread, so callers must be on it. Elsewhere it is a daemon of ours, which handles events while any window is
 * shown, and callers may be on any thread. GLFW is never terminated, since a host may be using it too.
 */
public final class MainThread {
    private static final boolean IS_CALLERS = Platform.get() == Platform.MACOSX;
    private static final BlockingQueue<Runnable> TASKS = new LinkedBlockingQueue<>();

    private static @Nullable Thread daemon;
    private static volatile int shownWindows;
    private static int windows;

    private MainThread() {}

    /** Does some work on this thread, with GLFW initialised, and waits for the result. */
    public static <T> T call(Supplier<T> work) {
        Task<T> task = new Task<>(() -> {
            initialize();
            return work.get();
        });
        if (IS_CALLERS && !isFirstThread()) {
            throw new MiranteException(
                    "macOS allows OpenGL windows, even hidden ones, only on the first thread: start"
                            + " Java with -XstartOnFirstThread and call from the main method's thread, or use the backend 'awt'");
        }
        submit(task);
        return task.await();
    }

    public static void run(Runnable work) {
        call(Task.withoutResult(work));
    }

    /** Does some work now, or if this is macOS and the caller is another thread, with the next work that is done. */
    static void runWhenPossible(Runnable work) {
        if (IS_CALLERS && !isFirstThread()) {
            TASKS.add(work);
        } else {
            run(work);
        }
    }

    /** Counts a window as made, or destroyed. Only this thread may call it. */
    static void countWindow(int change) {
        windows += change;
    }

    /** Counts a window as shown, or no longer so. Only this thread may call it. */
    public static synchronized void countShown(int change) {
        shownWindows += change;
    }

    /** Returns whether events are handled only when a window's own loop asks for them. */
    public static boolean isCallers() {
        return IS_CALLERS;
    }

    private static void submit(Runnable task) {
        TASKS.add(task);
        if (IS_CALLERS) {
            runTasks();
            return;
        }
        startDaemon();
        if (shownWindows > 0) {
            glfwPostEmptyEvent();
        }
    }

    private static void runTasks() {
        for (Runnable task = TASKS.poll(); task != null; task = TASKS.poll()) {
            task.run();
        }
    }

    private static synchronized void startDaemon() {
        if (daemon == null || !daemon.isAlive()) {
            daemon = new Thread(MainThread::serve, "mirante-glfw");
            daemon.setDaemon(true);
            daemon.start();
        }
    }

    private static void serve() {
        while (true) {
            runTasks();
            if (shownWindows > 0) {
                glfwWaitEvents();
            } else {
                try {
                    awaitTask();
                } catch (InterruptedException e) {
                    LoggerFactory.getLogger(MainThread.class).debug("GLFW's thread stays, for the windows it owns", e);
                }
            }
        }
    }

    /** On Windows, a hidden window that never reads its messages stalls every program that broadcasts one. */
    private static void awaitTask() throws InterruptedException {
        boolean mustRead = Platform.get() == Platform.WINDOWS && windows > 0;
        Runnable task = mustRead ? TASKS.poll(100, TimeUnit.MILLISECONDS) : TASKS.take();
        if (task != null) {
            task.run();
        } else {
            glfwPollEvents();
        }
    }

    private static boolean isFirstThread() {
        return JNI.invokeI(LibSystem.getLibrary().getFunctionAddress("pthread_main_np")) != 0;
    }

    private static void initialize() {
        // Left to choose, GLFW tries Wayland first, whose library complains on standard error if there is none.
        boolean x11 = glfwPlatformSupported(GLFW_PLATFORM_X11) && System.getenv("WAYLAND_DISPLAY") == null;
        glfwInitHint(GLFW_PLATFORM, x11 ? GLFW_PLATFORM_X11 : GLFW_ANY_PLATFORM);
        glfwInitHint(GLFW_COCOA_CHDIR_RESOURCES, GLFW_FALSE);
        if (!glfwInit()) {
            throw Unavailable.noDisplay(lastError());
        }
    }

    static String lastError() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer description = stack.callocPointer(1);
            glfwGetError(description);
            String text = MemoryUtil.memUTF8Safe(description.get(0));
            return text != null ? text : "GLFW gave no reason";
        }
    }
}
