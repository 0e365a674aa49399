package dev.mirante.backend.awt.internal;

import dev.mirante.core.window.Button;
import dev.mirante.core.window.InputSink;
import dev.mirante.core.window.Key;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.swing.TransferHandler;
import org.jspecify.annotations.Nullable;

/** Passes a screen's events on to its sink, in device pixels. It lives on the event thread. */
final class SwingInput extends MouseAdapter implements KeyListener, FocusListener {
    private static final Map<Integer, Button> BUTTONS = Map.of(
            MouseEvent.BUTTON1, Button.LEFT, MouseEvent.BUTTON2, Button.MIDDLE, MouseEvent.BUTTON3, Button.RIGHT);

    private final PictureComponent screen;
    private @Nullable PointerCapture capture;

    SwingInput(PictureComponent screen) {
        this.screen = screen;
    }

    void install() {
        screen.addMouseListener(this);
        screen.addMouseMotionListener(this);
        screen.addMouseWheelListener(this);
        screen.addKeyListener(this);
        screen.addFocusListener(this);
        screen.setTransferHandler(new FileDrop());
    }

    void setPointerCaptured(boolean captured) {
        capture = captured ? new PointerCapture(screen) : null;
        if (!captured) {
            screen.setCursor(null);
        }
    }

    @Override
    public void mousePressed(MouseEvent event) {
        screen.requestFocusInWindow();
        // These may have gone down while another component had the keyboard.
        screen.report(sink -> {
            sink.key(Key.SHIFT, event.isShiftDown());
            sink.key(Key.CONTROL, event.isControlDown());
            sink.key(Key.ALT, event.isAltDown());
        });
        button(event, true);
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        button(event, false);
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        double ratio = screen.metrics().ratio();
        if (capture == null) {
            screen.report(sink -> sink.pointerAt((event.getX() + 0.5) * ratio, (event.getY() + 0.5) * ratio));
        } else if (screen.isFocusOwner()) {
            capture.motionTo(event.getPoint())
                    .ifPresent(by -> screen.report(sink -> sink.pointerMovedBy(by.x() * ratio, by.y() * ratio)));
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        mouseMoved(event);
    }

    @Override
    public void mouseExited(MouseEvent event) {
        if (capture != null) {
            mouseMoved(event);
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        mouseMoved(event);
        screen.report(sink -> sink.wheel(-event.getPreciseWheelRotation()));
    }

    @Override
    public void keyTyped(KeyEvent event) {
        boolean shortcut = event.isMetaDown() || event.isControlDown() != event.isAltDown();
        if (!shortcut) {
            screen.report(sink -> sink.typed(event.getKeyChar()));
        }
    }

    @Override
    public void keyPressed(KeyEvent event) {
        key(event, true);
        if (event.isControlDown() && !event.isAltDown()) {
            screen.report(sink -> sink.shortcut(SwingKeys.character(event)));
        }
    }

    @Override
    public void keyReleased(KeyEvent event) {
        key(event, false);
    }

    @Override
    public void focusGained(FocusEvent event) {
        // Keys that are down already were meant for another window.
    }

    @Override
    public void focusLost(FocusEvent event) {
        screen.report(InputSink::focusLost);
    }

    private void button(MouseEvent event, boolean down) {
        mouseMoved(event);
        Button button = BUTTONS.get(event.getButton());
        if (button != null) {
            screen.report(sink -> sink.button(button, down));
        }
    }

    private void key(KeyEvent event, boolean down) {
        Key key = SwingKeys.key(event);
        if (key != null) {
            screen.report(sink -> sink.key(key, down));
        }
    }

    @SuppressWarnings("serial") // It is never serialized.
    private final class FileDrop extends TransferHandler {
        @Override
        public boolean canImport(TransferSupport transfer) {
            boolean files = transfer.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
            if (!files || !transfer.isDrop()) {
                return files;
            }
            // Only a copy will do: after a move, the file manager deletes the file.
            boolean copies = (transfer.getSourceDropActions() & COPY) != 0;
            if (copies) {
                transfer.setDropAction(COPY);
            }
            return copies;
        }

        @Override
        public boolean importData(TransferSupport transfer) {
            if (!canImport(transfer)) {
                return false;
            }
            try {
                List<?> files = (List<?>) transfer.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
                List<Path> paths =
                        files.stream().map(file -> ((File) file).toPath()).toList();
                screen.report(sink -> sink.dropped(paths));
                return true;
            } catch (UnsupportedFlavorException | IOException | InvalidPathException unusable) {
                return false;
            }
        }
    }
}
