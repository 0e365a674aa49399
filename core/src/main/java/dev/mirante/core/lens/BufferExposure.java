package dev.mirante.core.lens;

import dev.mirante.camera.View;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.surface.Buffers;
import java.util.Arrays;
import java.util.stream.Stream;

/** A curved picture in linear light. */
final class BufferExposure extends Exposure {
    private final Buffers.Kind[] kinds;
    private final float[][] sources;
    private final float[][] targets;

    BufferExposure(LensMap map, Buffers from, View view, RenderOptions options, Buffers target) {
        super(map, new Resampler(from.get(Buffers.Kind.DEPTH).values(), from.width()), view, options, target.width());
        kinds = target.kinds().toArray(Buffers.Kind[]::new);
        sources = Stream.of(kinds).map(kind -> from.get(kind).values()).toArray(float[][]::new);
        targets = Stream.of(kinds).map(kind -> target.get(kind).values()).toArray(float[][]::new);
    }

    @Override
    void copy(float x, float y, float reach, int to) {
        for (int i = 0; i < kinds.length; i++) {
            int channels = kinds[i].channels();
            if (kinds[i] == Buffers.Kind.DEPTH) {
                targets[i][to] = source.depth(x, y) * reach;
            } else if (smooth && kinds[i] != Buffers.Kind.IDS && kinds[i] != Buffers.Kind.NORMALS) {
                source.blend(sources[i], channels, x, y, targets[i], to);
            } else {
                System.arraycopy(sources[i], channels * source.nearest(x, y), targets[i], channels * to, channels);
            }
        }
    }

    @Override
    void clear(int to) {
        for (int i = 0; i < kinds.length; i++) {
            Arrays.fill(targets[i], kinds[i].channels() * to, kinds[i].channels() * (to + 1), kinds[i].empty());
        }
    }
}
