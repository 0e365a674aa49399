package dev.mirante.raster.tiled;

import dev.mirante.core.render.Frame;
import dev.mirante.core.surface.Buffers;

/** The arrays that a frame is drawn into, of which those that are not wanted are empty. */
final class Target {
    private static final int[] NO_INTS = {};
    private static final float[] NO_FLOATS = {};

    final int width;
    int[] pixels = NO_INTS;
    int[] ids = NO_INTS;
    float[] light = NO_FLOATS;
    float[] indirect = NO_FLOATS;
    float[] depths = NO_FLOATS;
    float[] normals = NO_FLOATS;
    float[] idsAsFloats = NO_FLOATS;

    Target(Frame frame) {
        width = frame.width();
        pixels = frame.pixels();
        depths = frame.has(Frame.Output.DEPTH) ? frame.depths() : NO_FLOATS;
        ids = frame.has(Frame.Output.IDS) ? frame.ids() : NO_INTS;
    }

    Target(Buffers buffers) {
        width = buffers.width();
        light = taken(buffers, Buffers.Kind.COLOR);
        indirect = taken(buffers, Buffers.Kind.INDIRECT);
        depths = taken(buffers, Buffers.Kind.DEPTH);
        normals = taken(buffers, Buffers.Kind.NORMALS);
        idsAsFloats = taken(buffers, Buffers.Kind.IDS);
    }

    private static float[] taken(Buffers buffers, Buffers.Kind kind) {
        if (!buffers.has(kind)) {
            return NO_FLOATS;
        }
        buffers.get(kind).changed();
        return buffers.get(kind).values();
    }

    boolean wantsColors() {
        return pixels.length > 0 || light.length > 0;
    }

    boolean wantsSurfaces() {
        return depths.length > 0 || normals.length > 0 || ids.length > 0 || idsAsFloats.length > 0;
    }
}
