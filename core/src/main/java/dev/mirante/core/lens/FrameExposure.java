package dev.mirante.core.lens;

import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;

/** A curved picture of finished pixels. */
final class FrameExposure extends Exposure {
    private final Frame from;
    private final Frame target;
    private final int background;

    FrameExposure(LensMap map, Frame from, View view, RenderOptions options, Frame target) {
        super(map, new Resampler(from.depths(), from.width()), view, options, target.width());
        this.from = from;
        this.target = target;
        background = options.background().toArgb();
    }

    @Override
    void copy(float x, float y, float reach, int to) {
        int nearest = source.nearest(x, y);
        target.pixels()[to] = smooth ? source.color(from.pixels(), x, y) : from.pixels()[nearest];
        if (target.has(Frame.Output.DEPTH)) {
            target.depths()[to] = source.depth(x, y) * reach;
        }
        if (target.has(Frame.Output.IDS)) {
            target.ids()[to] = from.ids()[nearest];
        }
    }

    @Override
    void clear(int to) {
        target.pixels()[to] = background;
        if (target.has(Frame.Output.DEPTH)) {
            target.depths()[to] = Float.POSITIVE_INFINITY;
        }
        if (target.has(Frame.Output.IDS)) {
            target.ids()[to] = Frame.NO_NODE;
        }
    }
}
