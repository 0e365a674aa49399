package dev.mirante.core.lens;

import dev.mirante.camera.View;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.projection.CurvedProjection;
import dev.mirante.projection.Viewport;

/** One curved picture in the making, which is copied patch by patch from a planar one. */
abstract class Exposure {
    final Resampler source;

    /** Whether colours are filtered, rather than taken from the nearest pixel. */
    final boolean smooth;

    private final LensMap map;
    private final Viewport viewport;
    private final int targetWidth;
    private final float near;
    private final float far;

    Exposure(LensMap map, Resampler source, View view, RenderOptions options, int targetWidth) {
        CurvedProjection lens = (CurvedProjection) view.projection();
        this.map = map;
        this.source = source;
        this.targetWidth = targetWidth;
        viewport = view.viewport();
        near = (float) lens.near();
        far = (float) lens.far();
        smooth = options.samples() > 1;
    }

    /** Gives a pixel of the target the values at a position of the source, with depths multiplied by a reach. */
    abstract void copy(float x, float y, float reach, int to);

    abstract void clear(int to);

    /** Clears the pixels of a row that belong to no patch. */
    final void clearUnseen(int y) {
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
    final boolean copy(Patch patch, int y, float beyond) {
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
        } else {
            copy(x, y, map.reach(index), to);
        }
        return distance;
    }

    private int targetIndex(int x, int y) {
        return (viewport.y() + y) * targetWidth + viewport.x() + x;
    }
}
