package dev.mirante.core.lens;

import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.projection.CurvedProjection;
import dev.mirante.projection.Viewport;

/** One curved picture in the making, which is copied patch by patch from a planar frame. */
final class Exposure {
    private final LensMap map;
    private final Resampler source;
    private final Frame target;
    private final Viewport viewport;
    private final float near;
    private final float far;
    private final boolean smooth;
    private final int background;

    Exposure(LensMap map, Frame source, View view, RenderOptions options, Frame target) {
        CurvedProjection lens = (CurvedProjection) view.projection();
        this.map = map;
        this.source = new Resampler(source);
        this.target = target;
        this.viewport = view.viewport();
        this.near = (float) lens.near();
        this.far = (float) lens.far();
        this.smooth = options.samples() > 1;
        this.background = options.background().toArgb();
    }

    /** Clears the pixels of a row that belong to no patch. */
    void clearUnseen(int y) {
        for (int x = 0; x < viewport.width(); x++) {
            if (map.patchId(map.indexOf(x, y)) == LensMap.NO_PATCH) {
                clear(targetIndex(x, y));
            }
        }
    }

    /**
     * Copies those pixels of a patch's row whose own near limit lies beyond a depth of the planar view, and returns
     * whether any of them shows something that is nearer than that limit.
     */
    boolean copy(Patch patch, int y, float beyond) {
        boolean tooNear = false;
        for (int x = patch.region().left(); x < patch.region().right(); x++) {
            int index = map.indexOf(x, y);
            if (map.patchId(index) == patch.id() && near > beyond * map.reach(index)) {
                tooNear |= copyPixel(index, targetIndex(x, y)) < near;
            }
        }
        return tooNear;
    }

    /** Returns the distance of the nearest surface that the pixel was taken from. */
    private float copyPixel(int index, int to) {
        float x = map.sourceX(index);
        float y = map.sourceY(index);
        float distance = source.leastDepth(x, y) * map.reach(index);
        if (distance > far && distance < Float.POSITIVE_INFINITY) {
            clear(to);
            return distance;
        }
        int nearest = source.nearest(x, y);
        target.pixels()[to] = smooth ? source.color(x, y) : source.frame().pixels()[nearest];
        if (target.has(Frame.Output.DEPTH)) {
            target.depths()[to] = source.depth(x, y) * map.reach(index);
        }
        if (target.has(Frame.Output.IDS)) {
            target.ids()[to] = source.frame().ids()[nearest];
        }
        return distance;
    }

    private void clear(int to) {
        target.pixels()[to] = background;
        if (target.has(Frame.Output.DEPTH)) {
            target.depths()[to] = Float.POSITIVE_INFINITY;
        }
        if (target.has(Frame.Output.IDS)) {
            target.ids()[to] = Frame.NO_NODE;
        }
    }

    private int targetIndex(int x, int y) {
        return (viewport.y() + y) * target.width() + viewport.x() + x;
    }
}
