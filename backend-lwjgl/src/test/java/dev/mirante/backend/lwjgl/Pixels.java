package dev.mirante.backend.lwjgl;

import dev.mirante.core.render.Frame;
import dev.mirante.projection.Viewport;

/** Compares pixels. */
final class Pixels {
    private Pixels() {}

    /** Returns the greatest difference in any channel. */
    static int distance(int one, int other) {
        int most = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            most = Math.max(most, Math.abs(((one >>> shift) & 255) - ((other >>> shift) & 255)));
        }
        return most;
    }

    /** Returns the share of an area's pixels that differ by more than 4. */
    static double shareUnlike(Frame one, Frame other, Viewport area) {
        int unlike = 0;
        for (int y = area.y(); y < area.y() + area.height(); y++) {
            for (int x = area.x(); x < area.x() + area.width(); x++) {
                unlike += distance(one.pixelAt(x, y), other.pixelAt(x, y)) > 4 ? 1 : 0;
            }
        }
        return unlike / ((double) area.width() * area.height());
    }
}
