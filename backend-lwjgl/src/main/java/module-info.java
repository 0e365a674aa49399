import org.jspecify.annotations.NullMarked;

/** The OpenGL backend: off screen, in a GLFW window, and in a host's context. */
@NullMarked
module dev.mirante.backend.lwjgl {
    requires transitive dev.mirante.core;
    requires org.lwjgl;
    requires org.lwjgl.egl;
    requires org.lwjgl.glfw;
    requires org.lwjgl.opengl;
    requires org.slf4j;
    requires static org.jspecify;

    exports dev.mirante.backend.lwjgl;

    provides dev.mirante.core.render.BackendPlugin with
            dev.mirante.backend.lwjgl.internal.LwjglPlugin;
}
