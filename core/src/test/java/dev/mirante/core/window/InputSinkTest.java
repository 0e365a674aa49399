package dev.mirante.core.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.math.Vec2;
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
}
