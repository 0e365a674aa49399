package dev.mirante.backend.lwjgl;

import dev.mirante.backend.lwjgl.context.Context;
import dev.mirante.backend.lwjgl.context.ContextSource;
import dev.mirante.backend.lwjgl.context.ContextThread;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.MiranteException;
import dev.mirante.testkit.Needs;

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

    /** Does some work as a host would, in a new context. */
    public static void asHost(Runnable work) {
        try (ContextThread thread = new ContextThread(context())) {
            thread.run(work);
        }
    }
}
