package dev.mirante.capture.builtin;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.math.Vec3;
import java.util.List;
import java.util.stream.IntStream;

/** The sampler {@code ring}, which climbs as it turns if it has a range of elevation. */
public final class RingSampler extends OrbitSampler {

    public RingSampler() {
        super("20");
    }

    @Override
    public String name() {
        return "ring";
    }

    @Override
    public String description() {
        return "Poses at even steps of one turn";
    }

    @Override
    List<Vec3> points(int count, Arguments arguments) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Vec3((double) i / count, i / Math.max(1, count - 1.0), scattered(i)))
                .toList();
    }
}
