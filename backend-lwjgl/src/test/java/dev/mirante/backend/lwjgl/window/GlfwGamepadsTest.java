package dev.mirante.backend.lwjgl.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.glfw.GLFW.*;

import dev.mirante.core.window.Gamepad;
import dev.mirante.core.window.Window;
import dev.mirante.core.window.WindowOptions;
import dev.mirante.core.work.Workers;
import dev.mirante.math.Vec2;
import dev.mirante.testkit.Needs;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lwjgl.glfw.GLFWGamepadState;

/** No test can plug a gamepad in, so this one fills in what GLFW would. */
class GlfwGamepadsTest {
    private static final Map<Integer, Gamepad.Button> BUTTONS = Map.of(
            GLFW_GAMEPAD_BUTTON_A, Gamepad.Button.SOUTH,
            GLFW_GAMEPAD_BUTTON_Y, Gamepad.Button.NORTH,
            GLFW_GAMEPAD_BUTTON_START, Gamepad.Button.START,
            GLFW_GAMEPAD_BUTTON_RIGHT_THUMB, Gamepad.Button.RIGHT_STICK,
            GLFW_GAMEPAD_BUTTON_DPAD_LEFT, Gamepad.Button.LEFT);

    @Test
    void glfwsButtonsAndAxesGetTheirNamesAndSigns() {
        Needs.display();
        GLFWGamepadState state = new GLFWGamepadState(
                ByteBuffer.allocateDirect(GLFWGamepadState.SIZEOF).order(ByteOrder.nativeOrder()));
        BUTTONS.keySet().forEach(code -> state.buttons(code, (byte) GLFW_PRESS));
        state.axes(GLFW_GAMEPAD_AXIS_LEFT_Y, -1)
                .axes(GLFW_GAMEPAD_AXIS_RIGHT_X, 0.575f)
                .axes(GLFW_GAMEPAD_AXIS_LEFT_TRIGGER, -1)
                .axes(GLFW_GAMEPAD_AXIS_RIGHT_TRIGGER, 1);
        List<Gamepad> pads = new ArrayList<>();
        Window.run(
                (options, sink) -> {
                    new GlfwGamepads(sink).report(3, "Pad", state);
                    return GlfwSurface.open(options, sink, new Workers(1));
                },
                WindowOptions.DEFAULT.withSize(16, 16),
                (window, input) -> {
                    pads.addAll(input.gamepads());
                    window.close();
                });
        assertThat(pads).singleElement().satisfies(pad -> {
            assertThat(pad.number()).isEqualTo(3);
            assertThat(Gamepad.Button.values())
                    .filteredOn(pad::wasPressed)
                    .containsExactlyInAnyOrderElementsOf(BUTTONS.values());
            assertThat(pad.leftStick().distanceTo(new Vec2(0, 1))).isZero();
            assertThat(pad.rightStick().x()).isCloseTo(0.5, within(1e-6));
            assertThat(new double[] {pad.leftTrigger(), pad.rightTrigger()}).containsExactly(0, 1);
        });
    }
}
