package dev.mirante.core.window;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What some keys or buttons did during one frame. */
final class Switches<T> {
    private final Set<T> held = new HashSet<>();
    private final Set<T> pressed = new HashSet<>();
    private final Set<T> released = new HashSet<>();

    /** Records that one is down or up, and returns whether that is news. */
    boolean set(T which, boolean down) {
        boolean changed = down ? held.add(which) : held.remove(which);
        if (changed) {
            (down ? pressed : released).add(which);
        }
        return changed;
    }

    /** Lets all of them come up, and returns whether any was down. */
    boolean releaseAll() {
        List<T> were = held();
        were.forEach(which -> set(which, false));
        return !were.isEmpty();
    }

    /** Returns those that are down now. */
    List<T> held() {
        return List.copyOf(held);
    }

    boolean isDown(T which) {
        return held.contains(which) || released.contains(which);
    }

    boolean wasPressed(T which) {
        return pressed.contains(which);
    }

    boolean wasReleased(T which) {
        return released.contains(which);
    }

    /** Returns the start of the next frame. */
    Switches<T> next() {
        Switches<T> next = new Switches<>();
        next.held.addAll(held);
        return next;
    }
}
