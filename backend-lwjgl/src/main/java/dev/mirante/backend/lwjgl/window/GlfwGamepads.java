package dev.mirante.backend.lwjgl.window;

import static org.lwjgl.glfw.GLFW.*;

import dev.mirante.core.window.Gamepad;
import dev.mirante.core.window.InputSink;
import dev.mirante.math.Vec2;
import java.util.Objects;
import org.lwjgl.glfw.GLFWGamepadState;
import org.lwjgl.system.MemoryStack;

/** Reads the gamepads that GLFW has a mapping for. They send no events, so they must be asked again and again. */
final class GlfwGamepads {
    private static final long PLAYING_MILLIS = 8;
    private static final long LOOKING_MILLIS = 500;

    /** In the order of GLFW's numbers. */
    private static final Gamepad.Button[] BUTTONS = Gamepad.Button.values();

    private final InputSink sink;
    private volatile boolean anyConnected;

    GlfwGamepads(InputSink sink) {
        this.sink = sink;
    }

    long millisToNextReading() {
        return anyConnected ? PLAYING_MILLIS : LOOKING_MILLIS;
    }

    /** Only GLFW's main thread may call this. */
    void read() {
        boolean any = false;
        try (MemoryStack stack = MemoryStack.stackPush()) {
            GLFWGamepadState state = GLFWGamepadState.calloc(stack);
            for (int number = GLFW_JOYSTICK_1; number <= GLFW_JOYSTICK_LAST; number++) {
                if (glfwGetGamepadState(number, state)) {
                    report(number, Objects.requireNonNullElse(glfwGetGamepadName(number), ""), state);
                    any = true;
                } else {
                    sink.gamepadDisconnected(number);
                }
            }
        }
        anyConnected = any;
    }

    /** GLFW has y towards the user, and a trigger at rest at -1. */
    void report(int number, String name, GLFWGamepadState state) {
        sink.gamepadConnected(number, name);
        for (int i = 0; i < BUTTONS.length; i++) {
            sink.gamepadButton(number, BUTTONS[i], state.buttons(i) == GLFW_PRESS);
        }
        Vec2 left = new Vec2(state.axes(GLFW_GAMEPAD_AXIS_LEFT_X), -state.axes(GLFW_GAMEPAD_AXIS_LEFT_Y));
        Vec2 right = new Vec2(state.axes(GLFW_GAMEPAD_AXIS_RIGHT_X), -state.axes(GLFW_GAMEPAD_AXIS_RIGHT_Y));
        sink.gamepadAxes(number, Gamepad.Side.LEFT, left, (state.axes(GLFW_GAMEPAD_AXIS_LEFT_TRIGGER) + 1) / 2);
        sink.gamepadAxes(number, Gamepad.Side.RIGHT, right, (state.axes(GLFW_GAMEPAD_AXIS_RIGHT_TRIGGER) + 1) / 2);
    }
}
