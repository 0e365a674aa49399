package dev.mirante.backend.awt.internal;

import dev.mirante.core.window.Key;
import java.awt.event.KeyEvent;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/** Finds a key's position. AWT's key codes follow the layout, so letters and digits go by the keyboard's scan codes. */
final class SwingKeys {
    /** What a US keyboard has at each scan code of a PC, from 0. A dot has no name, and a space is no character. */
    private static final String BY_SCAN_CODE = "  1234567890..  QWERTYUIOP..  ASDFGHJKL... .ZXCVBNM...";

    /** X11's key codes are this much greater. */
    private static final int X11_OFFSET = 8;

    /** AWT has no getter for these two. Windows gives a scan code, X11 only a raw code, and macOS neither. */
    private static final Pattern HARDWARE = Pattern.compile(",rawCode=(\\d+).*,scancode=(\\d+)");

    private static final Map<Integer, Key> BY_KEY_CODE = keysByCode();

    private SwingKeys() {}

    static @Nullable Key key(KeyEvent event) {
        int scanCode = scanCode(event);
        char there = scanCode > 0 && scanCode < BY_SCAN_CODE.length() ? BY_SCAN_CODE.charAt(scanCode) : ' ';
        boolean byPosition = there != ' ' && event.getKeyLocation() != KeyEvent.KEY_LOCATION_NUMPAD;
        // The key codes of letters and digits are their characters.
        return there == '.' && byPosition ? null : BY_KEY_CODE.get(byPosition ? there : event.getKeyCode());
    }

    /** Returns the letter that the layout has on a key, some other character if it has no letter, or 0 if unknown. */
    static int character(KeyEvent event) {
        int code = event.getKeyCode();
        return code == KeyEvent.VK_UNDEFINED || (code >= KeyEvent.VK_A && code <= KeyEvent.VK_Z) ? code : ' ';
    }

    private static int scanCode(KeyEvent event) {
        Matcher codes = HARDWARE.matcher(event.paramString());
        if (!codes.find()) {
            return 0;
        }
        boolean x11 = !System.getProperty("os.name", "").matches("(Windows|Mac).*");
        return x11 ? Integer.parseInt(codes.group(1)) - X11_OFFSET : Integer.parseInt(codes.group(2));
    }

    /** AWT's names for keys are ours, but for the digits. */
    private static Map<Integer, Key> keysByCode() {
        Map<Integer, Key> keys = new HashMap<>();
        for (Key key : Key.values()) {
            String name = key == Key.BACKSPACE ? "BACK_SPACE" : key.name();
            keys.put(KeyStroke.getKeyStroke(name.replace("DIGIT_", "")).getKeyCode(), key);
            keys.put(KeyStroke.getKeyStroke(name.replace("DIGIT_", "NUMPAD")).getKeyCode(), key);
        }
        return Map.copyOf(keys);
    }
}
