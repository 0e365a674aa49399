package dev.mirante.core.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.math.Vec2;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class InputSinkTest {
    private final InputSink sink = new InputSink(false);

    @BeforeEach
    void takeTheFirstFrame() {
        sink.take(0);
    }

    @Test
    void aTremblingPressIsAClickAndNoDrag() {
        gesture(10, 10, 12, 11);
        Input input = sink.take(0);
        assertThat(input.clicks()).containsExactly(new Click(Button.LEFT, new Vec2(10, 10), 1));
        assertThat(input.drag(Button.LEFT)).isEqualTo(Vec2.ZERO);
    }

    @Test
    void aDragWithinOneFrameKeepsItsWholeLengthAndIsNoClick() {
        gesture(10, 10, 50, 5);
        Input input = sink.take(0);
        assertThat(input.drag(Button.LEFT)).isEqualTo(new Vec2(40, -5));
        assertThat(input.clicks()).isEmpty();
        assertThat(sink.take(0).drag(Button.LEFT)).isEqualTo(Vec2.ZERO);
    }

    @Test
    void onlyASecondClickInTheSamePlaceIsDouble() {
        sink.frameEnded(TimeUnit.HOURS.toNanos(1), 1);
        gesture(10, 10, 10, 10);
        gesture(11, 10, 11, 10);
        gesture(90, 10, 90, 10);
        assertThat(sink.take(0).clicks()).extracting(Click::count).containsExactly(1, 2, 1);
    }

    @Test
    void hoveringAndRepeatingKeysCauseNoFrame() {
        sink.key(Key.W, true);
        assertThat(sink.take(0).wasPressed(Key.W)).isTrue();
        sink.key(Key.W, true);
        sink.pointerAt(5, 5);
        assertThat(sink.isDue()).isFalse();
        Input input = sink.take(0);
        assertThat(input.wasPressed(Key.W)).isFalse();
        assertThat(input.axis(Key.S, Key.W)).isEqualTo(1);
    }

    @Test
    void noKeyStaysDownAfterTheFocusIsLost() {
        sink.key(Key.A, true);
        sink.focusLost();
        assertThat(sink.take(0).isDown(Key.A)).isTrue();
        assertThat(sink.take(0).isDown(Key.A)).isFalse();
    }

    private void gesture(double fromX, double fromY, double toX, double toY) {
        sink.pointerAt(fromX, fromY);
        sink.button(Button.LEFT, true);
        sink.pointerAt(toX, toY);
        sink.button(Button.LEFT, false);
    }

    @Test
    void aKeyComesUpOnceAndAlsoWhenTheKeyboardIsLost() {
        InputSink keys = new InputSink(false);
        keys.key(Key.A, true);
        keys.key(Key.B, true);
        assertThat(keys.take(0).wasReleased(Key.A)).isFalse();
        keys.key(Key.A, false);
        assertThat(Key.values()).filteredOn(keys.take(0)::wasReleased).containsExactly(Key.A);
        keys.focusLost();
        assertThat(Key.values()).filteredOn(keys.take(0)::wasReleased).containsExactly(Key.B);
        assertThat(Key.values()).filteredOn(keys.take(0)::isDown).isEmpty();
    }

    @Test
    void aCharacterBelongsToTheKeyThatTypedItAndNotToOneThatIsHeld() {
        InputSink keys = new InputSink(false);
        keys.key(Key.W, true);
        keys.typed('z');
        keys.typed(',');
        keys.key(Key.W, true);
        keys.typed('z');
        keys.key(Key.Z, true);
        keys.typed('w');
        Input input = keys.take(0);
        assertThat(input.typed()).isEqualTo("z,zw");
        assertThat(input.typedWithout(Set.of(Key.W))).isEqualTo(",w");
    }

    @Test
    void aGamepadAtRestLetsTheWindowSleepAndAHeldStickLasts() {
        InputSink pads = new InputSink(false);
        pads.gamepadConnected(0, "Pad");
        pads.take(0);
        pads.gamepadConnected(0, "Pad");
        pads.gamepadAxes(0, Gamepad.Side.LEFT, new Vec2(0.05, -0.1), 0.02);
        pads.gamepadButton(0, Gamepad.Button.SOUTH, false);
        assertThat(pads.isDue()).isFalse();
        pads.gamepadAxes(0, Gamepad.Side.LEFT, new Vec2(1, 1), 0);
        assertThat(pads.isDue()).isTrue();
        pads.take(0);
        assertThat(pads.take(0).gamepads().get(0).leftStick().length()).isCloseTo(1, within(1e-12));
        pads.gamepadDisconnected(0);
        assertThat(pads.take(0).gamepads()).isEmpty();
    }
}
