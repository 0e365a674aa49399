package dev.mirante.backend.awt.internal;

import dev.mirante.core.MiranteException;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.window.InputSink;
import dev.mirante.core.window.Surface;
import dev.mirante.core.window.WindowOptions;
import java.awt.AWTError;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.GraphicsDevice;
import java.awt.GraphicsEnvironment;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import javax.swing.JFrame;
import javax.swing.WindowConstants;

/** A surface whose screen fills a frame of its own. */
final class SwingWindow extends SwingSurface {
    private record Shown(JFrame frame, PictureComponent screen) {}

    private final JFrame frame;

    private SwingWindow(Shown shown, InputSink sink, Renderer renderer) {
        super(shown.screen(), sink, () -> renderer);
        this.frame = shown.frame();
    }

    static Surface open(WindowOptions options, InputSink sink, Supplier<Renderer> renderers) {
        checkCanOpen();
        Renderer renderer = renderers.get();
        try {
            Shown shown = CompletableFuture.supplyAsync(() -> show(options), EventQueue::invokeLater)
                    .join();
            return new SwingWindow(shown, sink, renderer);
        } catch (CompletionException e) {
            renderer.close();
            throw new MiranteException("cannot open a window: " + e.getCause(), e);
        }
    }

    private static void checkCanOpen() {
        try {
            if (GraphicsEnvironment.isHeadless()) {
                throw new MiranteException("cannot open a window: there is no display, or this Java is headless;"
                        + " on Linux, set DISPLAY or use xvfb-run");
            }
            if (EventQueue.isDispatchThread()) {
                throw new MiranteException(
                        "a window's loop would freeze Swing's event thread: run it on another thread,"
                                + " or use a ViewPanel");
            }
        } catch (AWTError | UnsatisfiedLinkError e) {
            throw new MiranteException("cannot open a window: " + e.getMessage(), e);
        }
    }

    private static Shown show(WindowOptions options) {
        PictureComponent screen = new PictureComponent();
        screen.setPreferredSize(new Dimension(options.width(), options.height()));
        screen.setFocusTraversalKeysEnabled(false);
        JFrame frame = new JFrame(options.title());
        frame.setContentPane(screen);
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                screen.requestClose();
            }
        });
        frame.pack();
        frame.setLocationByPlatform(true);
        screen.requestFocusInWindow();
        frame.setVisible(true);
        return new Shown(frame, screen);
    }

    @Override
    public void setTitle(String title) {
        EventQueue.invokeLater(() -> frame.setTitle(title));
    }

    @Override
    public void setFullScreen(boolean fullScreen) {
        EventQueue.invokeLater(() -> {
            GraphicsDevice monitor = frame.getGraphicsConfiguration().getDevice();
            if (!fullScreen) {
                monitor.setFullScreenWindow(null);
            }
            // Elsewhere the desktop takes the title bar away by itself.
            if (System.getProperty("os.name", "").startsWith("Windows")) {
                frame.dispose();
                frame.setUndecorated(fullScreen);
                frame.setVisible(true);
            }
            if (fullScreen) {
                monitor.setFullScreenWindow(frame);
            }
        });
    }

    @Override
    public void close() {
        try {
            super.close();
        } finally {
            // A frame that stayed would keep the JVM alive.
            EventQueue.invokeLater(frame::dispose);
        }
    }
}
