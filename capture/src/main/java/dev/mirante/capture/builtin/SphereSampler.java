package dev.mirante.capture.builtin;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.math.Vec3;
import java.util.List;
import java.util.stream.IntStream;

/** The sampler {@code sphere}: a Fibonacci lattice, from the top down. */
public final class SphereSampler extends OrbitSampler {
    private static final double GOLDEN_TURN = (3 - Math.sqrt(5)) / 2;

    public SphereSampler() {
        super("-90,90");
    }

    @Override
    public String name() {
        return "sphere";
    }

    @Override
    public String description() {
        return "Poses spread evenly over a sphere, or over a band of it";
    }

    @Override
    List<Vec3> points(int count, Arguments arguments) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Vec3((i * GOLDEN_TURN) % 1, 1 - (i + 0.5) / count, scattered(i)))
                .toList();
    }
}
