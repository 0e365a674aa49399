package dev.mirante.backend.awt.internal;

import dev.mirante.core.window.InputSink;
import dev.mirante.projection.Viewport;
import java.awt.Color;
import java.awt.DisplayMode;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/**
 * The component that shows a surface's pictures, and all that the event thread and the drawing thread share. Swing's
 * own methods are called on the event thread only.
 */
@SuppressWarnings("serial") // It is never serialized.
public final class PictureComponent extends JComponent {
    /** The component's size in device pixels, how many of those make one of Swing's, and the display's pace. */
    record Metrics(Viewport pixels, double ratio, int framesPerSecond) {}

    private static final int USUAL_REFRESH_RATE = 60;

    private final Semaphore events = new Semaphore(0);
    private final SwingInput input = new SwingInput(this);
    private final Object imageLock = new Object();
    private @Nullable BufferedImage image;
    private volatile @Nullable Metrics metrics;
    private volatile @Nullable InputSink sink;
    private volatile boolean closing;
    /** Kept, since on X11 it is slow to ask for. */
    private int refreshRate = USUAL_REFRESH_RATE;

    /** Creates the component, on the event thread. */
    public PictureComponent() {
        setOpaque(true);
        setFocusable(true);
        setInheritsPopupMenu(true);
        input.install();
        addPropertyChangeListener("graphicsConfiguration", event -> changeDisplay());
    }

    /** Asks for a frame, from any thread. */
    public void requestFrame() {
        report(InputSink::damaged);
    }

    /** Ends the loop of frames, from any thread, even if it has yet to begin. */
    public void requestClose() {
        closing = true;
        report(InputSink::closeRequested);
    }

    void connect(InputSink newSink) {
        sink = newSink;
        if (closing) {
            newSink.closeRequested();
        }
    }

    void report(Consumer<InputSink> event) {
        InputSink connected = sink;
        if (connected != null) {
            event.accept(connected);
        }
        wake();
    }

    void wake() {
        events.release();
    }

    /** Sleeps until something has been reported. An interrupt closes the window. */
    void awaitEvents() {
        try {
            events.acquire();
            events.drainPermits();
        } catch (InterruptedException e) {
            requestClose();
            Thread.currentThread().interrupt();
        }
    }

    /** Sleeps until the component has been laid out, or is closed before that. */
    void awaitLayout() {
        while (metrics == null && !closing) {
            awaitEvents();
        }
    }

    Metrics metrics() {
        Metrics known = metrics;
        return known != null ? known : new Metrics(Viewport.of(1, 1), 1, USUAL_REFRESH_RATE);
    }

    SwingInput input() {
        return input;
    }

    /** Shows an image. Once this returns, the one before it is no longer read, and may be drawn into. */
    void display(BufferedImage finished) {
        synchronized (imageLock) {
            image = finished;
        }
        repaint();
    }

    @Override
    public void setBounds(int x, int y, int width, int height) {
        super.setBounds(x, y, width, height);
        measure();
    }

    private void changeDisplay() {
        GraphicsConfiguration display = getGraphicsConfiguration();
        DisplayMode mode = display == null ? null : display.getDevice().getDisplayMode();
        refreshRate = Math.max(USUAL_REFRESH_RATE, mode == null ? 0 : mode.getRefreshRate());
        measure();
    }

    private void measure() {
        GraphicsConfiguration display = getGraphicsConfiguration();
        if (isDisplayable() && getWidth() > 0 && getHeight() > 0) {
            measure(display == null ? 1 : display.getDefaultTransform().getScaleX());
        }
    }

    void measure(double ratio) {
        Viewport pixels = Viewport.of((int) Math.ceil(getWidth() * ratio), (int) Math.ceil(getHeight() * ratio));
        Metrics measured = new Metrics(pixels, ratio, refreshRate);
        if (!measured.equals(metrics)) {
            metrics = measured;
            requestFrame();
        }
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D device = (Graphics2D) graphics.create();
        try {
            synchronized (imageLock) {
                paintImage(device, image);
            }
        } finally {
            device.dispose();
        }
        // X11 holds drawing back until it is flushed, and Swing copies its buffer to the window only after this.
        EventQueue.invokeLater(getToolkit()::sync);
    }

    private void paintImage(Graphics2D device, @Nullable BufferedImage shown) {
        Metrics now = metrics();
        if (shown == null || !now.pixels().equals(Viewport.of(shown.getWidth(), shown.getHeight()))) {
            device.setColor(Color.DARK_GRAY);
            device.fillRect(0, 0, getWidth(), getHeight());
        }
        if (shown != null) {
            // On the screen the two scales cancel, and each pixel of the image is one of the device's.
            device.drawImage(shown, AffineTransform.getScaleInstance(1 / now.ratio(), 1 / now.ratio()), null);
        }
    }
}
