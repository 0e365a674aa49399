package dev.mirante.backend.lwjgl.context;

import static org.lwjgl.egl.EGL15.*;

import java.nio.IntBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.Platform;

/** A context with no window and no display server, on EGL's surfaceless platform. */
final class EglContext extends Context {
    private static final int PLATFORM_SURFACELESS = 0x31DD;

    private final long display;
    private final long context;

    private EglContext(long display, long context) {
        this.display = display;
        this.context = context;
    }

    static boolean isUsualHere() {
        return Platform.get() != Platform.MACOSX && Platform.get() != Platform.WINDOWS;
    }

    static Context open() {
        long display = Unavailable.explain(EglContext::display);
        // The choice of API belongs to the calling thread, which may be a host's.
        int api = eglQueryAPI();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            check(eglBindAPI(EGL_OPENGL_API), "offers only OpenGL ES");
            PointerBuffer config = stack.mallocPointer(1);
            IntBuffer count = stack.mallocInt(1);
            IntBuffer wanted = stack.ints(EGL_SURFACE_TYPE, 0, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE);
            check(eglChooseConfig(display, wanted, config, count) && count.get(0) > 0, "has no configuration");
            IntBuffer version = stack.mallocInt(7)
                    .put(new int[] {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3})
                    .put(new int[] {EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT, EGL_NONE});
            long context = eglCreateContext(display, config.get(0), EGL_NO_CONTEXT, version.flip());
            check(context != EGL_NO_CONTEXT, "has no context of that version");
            return new EglContext(display, context);
        } finally {
            eglBindAPI(api);
        }
    }

    /** Returns the process's one surfaceless display. It is never terminated, since others may be using it. */
    private static long display() {
        long function;
        try {
            function = EGL.getCapabilities().eglGetPlatformDisplay;
        } catch (IllegalStateException e) {
            throw Unavailable.because("EGL did not load");
        }
        check(function != 0, "is older than 1.5");
        // LWJGL's own binding refuses the null native display that this platform needs.
        long display = JNI.callPPP(PLATFORM_SURFACELESS, 0L, 0L, function);
        check(display != EGL_NO_DISPLAY && eglInitialize(display, new int[1], new int[1]), "has no surfaceless driver");
        return display;
    }

    private static void check(boolean condition, String failure) {
        if (!condition) {
            throw Unavailable.because("EGL " + failure);
        }
    }

    @Override
    void setCurrent(boolean current) {
        if (current) {
            eglBindAPI(EGL_OPENGL_API);
            check(eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context), "needs a surface");
        } else {
            eglReleaseThread();
        }
    }

    @Override
    public void destroy() {
        eglDestroyContext(display, context);
    }
}
