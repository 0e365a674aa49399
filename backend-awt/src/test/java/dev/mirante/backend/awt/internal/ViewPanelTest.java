package dev.mirante.backend.awt.internal;

import static java.awt.event.MouseEvent.BUTTON1;
import static java.awt.event.MouseEvent.MOUSE_PRESSED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.backend.awt.ViewPanel;
import dev.mirante.core.Mirante;
import dev.mirante.core.window.Key;
import dev.mirante.projection.Viewport;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A panel's life, with the calls that a window would make to it. The limit only keeps a failure from hanging. */
@Timeout(120)
class ViewPanelTest {
    private record Call(Viewport size, Thread thread, boolean onEventThread, boolean shift) {}

    private final Mirante engine = Mirante.create();
    private final BlockingQueue<Call> calls = new LinkedBlockingQueue<>();
    private final CompletableFuture<Boolean> mayFinish = new CompletableFuture<>();
    private final ViewPanel panel = EventThread.call(() -> new ViewPanel(engine, (window, input) -> {
        calls.add(new Call(
                window.viewport(), Thread.currentThread(), EventQueue.isDispatchThread(), input.isDown(Key.SHIFT)));
        mayFinish.join();
    }));

    @AfterEach
    void close() {
        mayFinish.complete(true);
        EventThread.run(panel::removeNotify);
        engine.close();
    }

    @Test
    void aSlowFrameLeavesTheEventThreadFreeAndTheNextHasTheLatestSize() throws InterruptedException {
        show();
        assertThat(calls.take().onEventThread()).isFalse();
        EventThread.run(() -> {
            resize(50, 40);
            resize(70, 20);
        });
        mayFinish.complete(true);
        assertThat(calls.take().size()).isEqualTo(Viewport.of(70, 20));
    }

    @Test
    void itsThreadEndsWhenItIsTakenOutAndItDrawsAgainWhenPutBack() throws InterruptedException {
        mayFinish.complete(true);
        show();
        Thread first = calls.take().thread();
        EventThread.run(panel::removeNotify);
        first.join();
        panel.requestFrame();
        calls.clear();

        EventThread.run(panel::addNotify);
        assertThat(calls.take().size()).isEqualTo(Viewport.of(60, 30));
    }

    @Test
    void aShiftClickCountsAsOneThoughThePanelNeverHadTheKeyboard() throws InterruptedException {
        mayFinish.complete(true);
        show();
        assertThat(calls.take().shift()).isFalse();
        int held = InputEvent.SHIFT_DOWN_MASK | InputEvent.BUTTON1_DOWN_MASK;
        EventThread.run(() -> {
            Component target = panel.getComponentAt(5, 5);
            target.dispatchEvent(new MouseEvent(target, MOUSE_PRESSED, 0, held, 5, 5, 5, 5, 1, false, BUTTON1));
        });
        assertThat(calls.take().shift()).isTrue();
    }

    private void show() {
        EventThread.run(() -> {
            panel.addNotify();
            resize(60, 30);
        });
    }

    private void resize(int width, int height) {
        panel.setSize(width, height);
        panel.doLayout();
    }
}
