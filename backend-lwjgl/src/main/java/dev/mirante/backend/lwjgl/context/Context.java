package dev.mirante.backend.lwjgl.context;

import static org.lwjgl.opengl.GL11C.GL_RENDERER;
import static org.lwjgl.opengl.GL11C.GL_VERSION;
import static org.lwjgl.opengl.GL11C.glGetString;

import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;
import org.slf4j.LoggerFactory;

/** An OpenGL 3.3 core context that we own. */
public abstract class Context {
    /**
     * Returns the capabilities of the current context, if it can draw all that Mirante does.
     *
     * @throws dev.mirante.core.MiranteException if it cannot
     */
    public static GLCapabilities checked(GLCapabilities capabilities) {
        String driver = glGetString(GL_RENDERER) + ", OpenGL " + glGetString(GL_VERSION);
        if (!capabilities.OpenGL33) {
            throw Unavailable.because("the driver is " + driver);
        }
        LoggerFactory.getLogger(Context.class).debug("Drawing with {}", driver);
        return capabilities;
    }

    /** Makes this the calling thread's context, for LWJGL too. */
    public final void enter() {
        setCurrent(true);
        checked(GL.createCapabilities());
    }

    /** Leaves the calling thread with no context. */
    public final void leave() {
        try {
            GL.setCapabilities(null);
        } finally {
            setCurrent(false);
        }
    }

    abstract void setCurrent(boolean current);

    /** Frees this context, which is current on no thread. */
    public abstract void destroy();
}
