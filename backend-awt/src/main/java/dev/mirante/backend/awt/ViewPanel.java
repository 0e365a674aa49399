package dev.mirante.backend.awt;

import dev.mirante.backend.awt.internal.PictureComponent;
import dev.mirante.backend.awt.internal.SwingSurface;
import dev.mirante.core.Mirante;
import dev.mirante.core.window.FrameHandler;
import dev.mirante.core.window.Window;
import dev.mirante.core.window.WindowOptions;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/**
 * A Swing component that a {@link FrameHandler} draws, as it would a window. It may be placed anywhere.
 *
 * <pre>{@code
 * ViewPanel panel = new ViewPanel(engine, (window, input) ->
 *         window.draw(scene, NamedView.ISOMETRIC.fit(scene.bounds(), window.viewport()), options));
 * }</pre>
 *
 * <p>The handler runs on a thread of the panel's own, never on the event thread, so a slow frame does not freeze the
 * application. Hand it changes through volatile fields or a queue, and then call {@link #requestFrame}. The thread and
 * its renderer live while the panel is displayable. {@link Window#close} ends them, and so does an exception from the
 * handler, which goes to the uncaught exception handler. Pointer and key events go to the handler, not to listeners on
 * the panel, but a popup menu works as on any component.
 */
@SuppressWarnings("serial") // Like any component with a thread, it cannot be serialized.
public final class ViewPanel extends JComponent {
    private final Mirante engine;
    private final WindowOptions options;
    private final FrameHandler handler;
    /** One thread at most, so that a panel that is taken out and put back never runs its handler twice at once. */
    private final Executor drawing =
            new ThreadPoolExecutor(0, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), loop -> {
                Thread thread = new Thread(loop, "mirante-panel");
                thread.setDaemon(true);
                return thread;
            });

    private volatile @Nullable PictureComponent screen;

    /** Creates a panel that would like to be 640x480. */
    public ViewPanel(Mirante engine, FrameHandler handler) {
        this(engine, WindowOptions.DEFAULT.withSize(640, 480), handler);
    }

    /** Creates a panel. The options' size is its preferred size, and their title is not used. */
    public ViewPanel(Mirante engine, WindowOptions options, FrameHandler handler) {
        this.engine = engine;
        this.options = options;
        this.handler = handler;
        setLayout(new BorderLayout());
        setFocusable(false);
        setPreferredSize(new Dimension(options.width(), options.height()));
    }

    /** Asks for a frame. Any thread may call it. */
    public void requestFrame() {
        PictureComponent shown = screen;
        if (shown != null) {
            shown.requestFrame();
        }
    }

    @Override
    public boolean requestFocusInWindow() {
        PictureComponent shown = screen;
        return shown != null && shown.requestFocusInWindow();
    }

    @Override
    public void requestFocus() {
        PictureComponent shown = screen;
        if (shown != null) {
            shown.requestFocus();
        }
    }

    @Override
    public void addNotify() {
        super.addNotify();
        PictureComponent added = new PictureComponent();
        screen = added;
        add(added);
        // A panel that comes back at its old size is not laid out again.
        doLayout();
        drawing.execute(() ->
                Window.run((unused, sink) -> new SwingSurface(added, sink, engine::newRenderer), options, handler));
    }

    @Override
    public void removeNotify() {
        PictureComponent removed = screen;
        screen = null;
        if (removed != null) {
            removed.requestClose();
            remove(removed);
        }
        super.removeNotify();
    }
}
