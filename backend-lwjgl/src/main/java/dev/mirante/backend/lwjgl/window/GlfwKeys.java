package dev.mirante.backend.lwjgl.window;

import static org.lwjgl.glfw.GLFW.*;

import dev.mirante.core.window.Button;
import dev.mirante.core.window.Key;
import org.jspecify.annotations.Nullable;

/** Mirante's names for GLFW's keys and buttons. */
final class GlfwKeys {
    private GlfwKeys() {}

    static @Nullable Key key(int code) {
        if (code >= GLFW_KEY_A && code <= GLFW_KEY_Z) {
            return Key.valueOf(Character.toString('A' + code - GLFW_KEY_A));
        } else if (code >= GLFW_KEY_0 && code <= GLFW_KEY_9) {
            return Key.valueOf("DIGIT_" + (code - GLFW_KEY_0));
        } else if (code >= GLFW_KEY_KP_0 && code <= GLFW_KEY_KP_9) {
            return Key.valueOf("DIGIT_" + (code - GLFW_KEY_KP_0));
        } else if (code >= GLFW_KEY_F1 && code <= GLFW_KEY_F12) {
            return Key.valueOf("F" + (code - GLFW_KEY_F1 + 1));
        }
        return switch (code) {
            case GLFW_KEY_LEFT -> Key.LEFT;
            case GLFW_KEY_RIGHT -> Key.RIGHT;
            case GLFW_KEY_UP -> Key.UP;
            case GLFW_KEY_DOWN -> Key.DOWN;
            case GLFW_KEY_PAGE_UP -> Key.PAGE_UP;
            case GLFW_KEY_PAGE_DOWN -> Key.PAGE_DOWN;
            case GLFW_KEY_HOME -> Key.HOME;
            case GLFW_KEY_END -> Key.END;
            case GLFW_KEY_SPACE -> Key.SPACE;
            case GLFW_KEY_ENTER, GLFW_KEY_KP_ENTER -> Key.ENTER;
            case GLFW_KEY_TAB -> Key.TAB;
            case GLFW_KEY_ESCAPE -> Key.ESCAPE;
            case GLFW_KEY_BACKSPACE -> Key.BACKSPACE;
            case GLFW_KEY_DELETE -> Key.DELETE;
            case GLFW_KEY_LEFT_SHIFT, GLFW_KEY_RIGHT_SHIFT -> Key.SHIFT;
            case GLFW_KEY_LEFT_CONTROL, GLFW_KEY_RIGHT_CONTROL -> Key.CONTROL;
            case GLFW_KEY_LEFT_ALT, GLFW_KEY_RIGHT_ALT -> Key.ALT;
            default -> null;
        };
    }

    static @Nullable Button button(int code) {
        return switch (code) {
            case GLFW_MOUSE_BUTTON_LEFT -> Button.LEFT;
            case GLFW_MOUSE_BUTTON_MIDDLE -> Button.MIDDLE;
            case GLFW_MOUSE_BUTTON_RIGHT -> Button.RIGHT;
            default -> null;
        };
    }
}
