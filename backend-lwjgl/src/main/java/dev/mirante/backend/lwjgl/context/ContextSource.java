package dev.mirante.backend.lwjgl.context;

/** Where an off-screen context comes from. */
public enum ContextSource {
    /** EGL if it can, and else GLFW. */
    AUTO,
    /** Surfaceless EGL, which needs no display. */
    EGL,
    /** A hidden GLFW window. */
    GLFW;

    /**
     * Returns a new context.
     *
     * @throws dev.mirante.core.MiranteException if there is none to be had
     */
    public Context open() {
        return switch (this) {
            case EGL -> EglContext.open();
            case GLFW -> GlfwContext.hidden();
            case AUTO -> openEither();
        };
    }

    private static Context openEither() {
        if (!EglContext.isUsualHere()) {
            return GlfwContext.hidden();
        }
        try {
            return EglContext.open();
        } catch (Unavailable withoutEgl) {
            try {
                return GlfwContext.hidden();
            } catch (Unavailable withoutGlfw) {
                throw withoutEgl.and(withoutGlfw);
            }
        }
    }
}
