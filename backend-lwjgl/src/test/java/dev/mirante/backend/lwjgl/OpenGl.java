package dev.mirante.backend.lwjgl;

import dev.mirante.backend.lwjgl.context.Context;
import dev.mirante.backend.lwjgl.context.ContextSource;
import dev.mirante.backend.lwjgl.context.ContextThread;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.MiranteException;
import dev.mirante.testkit.Needs;
import org.lwjgl.opengl.GL11C;

/** What the tests need of the driver. */
public final class OpenGl {
    private OpenGl() {}

    /** Returns a new context, or skips the test. */
    public static Context context() {
        try {
            return ContextSource.AUTO.open();
        } catch (MiranteException e) {
            Needs.that(false, "OpenGL: " + e.getMessage());
            throw e;
        }
    }

    /** Returns the options of the OpenGL backend, or skips the test. */
    public static EngineOptions backend() {
        context().destroy();
        return EngineOptions.DEFAULT.withBackend("lwjgl");
    }

    /** Skips the test unless Mesa answers with no display. */
    public static void needsMesa() {
        String version;
        try (ContextThread thread = new ContextThread(ContextSource.EGL.open())) {
            version = thread.call(() -> String.valueOf(GL11C.glGetString(GL11C.GL_VERSION)));
        } catch (MiranteException e) {
            version = "";
        }
        Needs.that(version.contains("Mesa"), "Mesa's surfaceless EGL");
    }

    /** Does some work as a host would, in a new context. */
    public static void asHost(Runnable work) {
        try (ContextThread thread = new ContextThread(context())) {
            thread.run(work);
        }
    }
}
