package dev.mirante.core.window;

import dev.mirante.core.render.Frame;
import dev.mirante.projection.Viewport;
import java.util.HashMap;
import java.util.Map;

/** Lays labels over a window, and keeps their pictures for the next frame, since most texts stay the same. */
final class Labels {
    private record Part(Label label, Viewport area) {}

    private Map<Part, Frame> present = new HashMap<>();
    private Map<Part, Frame> previous = Map.of();

    void beginFrame() {
        previous = present;
        present = new HashMap<>();
    }

    /** Shows a label with its top left corner at a pixel. Only what falls in an area is painted. */
    void show(Label label, double left, double top, Viewport area, Surface surface) {
        double x = Math.max(left, area.x());
        double y = Math.max(top, area.y());
        double width = Math.min(left + label.width(), area.x() + area.width()) - x;
        double height = Math.min(top + label.height(), area.y() + area.height()) - y;
        if (!label.lines().isEmpty() && width >= 1 && height >= 1) {
            Part part = new Part(label, new Viewport((int) (x - left), (int) (y - top), (int) width, (int) height));
            surface.overlay(present.computeIfAbsent(part, this::pictureOf), (int) x, (int) y);
        }
    }

    private Frame pictureOf(Part part) {
        Frame kept = previous.get(part);
        return kept != null ? kept : part.label().paint(part.area());
    }
}
