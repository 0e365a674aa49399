package dev.mirante.core.frame;

import dev.mirante.core.graph.Image;
import dev.mirante.core.render.Frame;
import dev.mirante.core.spi.Srgb;
import dev.mirante.core.surface.Buffers;
import dev.mirante.projection.Viewport;
import java.util.EnumSet;
import java.util.Set;

/** Copies between buffers and the arrays of a frame. */
final class Exports {
    private Exports() {}

    /** Returns the buffers that a frame's outputs come from. */
    static Set<Buffers.Kind> kindsOf(Frame frame) {
        Set<Buffers.Kind> kinds = EnumSet.noneOf(Buffers.Kind.class);
        if (frame.has(Frame.Output.DEPTH)) {
            kinds.add(Buffers.Kind.DEPTH);
        }
        if (frame.has(Frame.Output.IDS)) {
            kinds.add(Buffers.Kind.IDS);
        }
        if (frame.has(Frame.Output.NORMALS)) {
            kinds.add(Buffers.Kind.NORMALS);
        }
        return kinds;
    }

    /** Copies the depths, ids and normals that both hold into an area of a frame. */
    static void copy(Buffers from, Frame to, Viewport area) {
        if (from.has(Buffers.Kind.DEPTH) && to.has(Frame.Output.DEPTH)) {
            copy(from.get(Buffers.Kind.DEPTH), to.depths(), to.width(), area);
        }
        if (from.has(Buffers.Kind.NORMALS) && to.has(Frame.Output.NORMALS)) {
            copy(from.get(Buffers.Kind.NORMALS), to.normals(), to.width(), area);
        }
        if (from.has(Buffers.Kind.IDS) && to.has(Frame.Output.IDS)) {
            float[] ids = from.get(Buffers.Kind.IDS).values();
            for (int y = 0; y < area.height(); y++) {
                for (int x = 0; x < area.width(); x++) {
                    to.ids()[(area.y() + y) * to.width() + area.x() + x] = (int) ids[y * area.width() + x];
                }
            }
        }
    }

    static void copy(Image from, float[] to, int width, Viewport area) {
        int row = from.channels() * area.width();
        for (int y = 0; y < area.height(); y++) {
            System.arraycopy(from.values(), y * row, to, from.channels() * ((area.y() + y) * width + area.x()), row);
        }
    }

    /** Turns some sRGB pixels into linear light with the alpha multiplied in. Both places count pixels. */
    static void decode(int[] pixels, int from, float[] light, int to, int count) {
        for (int i = 0; i < count; i++) {
            int pixel = pixels[from + i];
            float alpha = (pixel >>> 24) / 255f;
            for (int channel = 0; channel < 3; channel++) {
                light[4 * (to + i) + channel] = alpha * Srgb.decode(pixel >> (16 - 8 * channel));
            }
            light[4 * (to + i) + 3] = alpha;
        }
    }
}
