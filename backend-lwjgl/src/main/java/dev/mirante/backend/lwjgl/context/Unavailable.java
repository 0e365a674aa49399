package dev.mirante.backend.lwjgl.context;

import dev.mirante.core.MiranteException;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** OpenGL cannot be had here. The message says why, and what to do. */
public final class Unavailable extends MiranteException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    private Unavailable(String reason, @Nullable Throwable cause) {
        this("no usable OpenGL 3.3 (" + reason + "): " + remedy() + ", or use the backend 'awt'", reason, cause);
    }

    private Unavailable(String message, String reason, @Nullable Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    static Unavailable because(String reason) {
        return new Unavailable(reason, null);
    }

    static Unavailable noDisplay(String detail) {
        return new Unavailable(
                "cannot open a window, since there is no display (" + detail + "): run on a desktop or under xvfb-run",
                "GLFW has no display",
                null);
    }

    Unavailable and(Unavailable other) {
        return new Unavailable(reason + "; " + other.reason, this);
    }

    private static String remedy() {
        return System.getProperty("os.name", "").toLowerCase(Locale.ROOT).contains("linux")
                ? "install a driver such as Mesa (on Debian: libegl1 libgl1 libgl1-mesa-dri)"
                : "update the graphics driver";
    }

    /** Does some work that loads native libraries, and makes one line of a failure to. */
    public static <T> T explain(Supplier<T> work) {
        try {
            return QuietStart.during(work);
        } catch (LinkageError e) {
            Throwable root = e;
            while (root.getCause() != null) {
                root = root.getCause();
            }
            String message =
                    String.valueOf(root.getMessage()).lines().findFirst().orElse("");
            if (message.contains("lwjgl.") && root instanceof UnsatisfiedLinkError) {
                throw new MiranteException(
                        "LWJGL cannot start (" + message + "): put its natives for this platform on the class path", e);
            }
            throw new Unavailable(message, e);
        }
    }
}
