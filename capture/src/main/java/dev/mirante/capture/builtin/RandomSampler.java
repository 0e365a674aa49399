package dev.mirante.capture.builtin;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.math.Vec3;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The sampler {@code random}. A larger count adds poses after those of a smaller one. */
public final class RandomSampler extends OrbitSampler {
    private static final Parameter<Double> SEED = Parameter.number("seed", "Chooses the poses")
            .where(seed -> seed == Math.rint(seed) && Math.abs(seed) < 1e15, "a whole number of at most 15 digits")
            .withDefault("0");

    public RandomSampler() {
        super("-90,90");
    }

    @Override
    public String name() {
        return "random";
    }

    @Override
    public String description() {
        return "Poses at random, the same for the same seed";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(super.parameters().stream(), Stream.of(SEED)).toList();
    }

    @Override
    List<Vec3> points(int count, Arguments arguments) {
        SplittableRandom random = new SplittableRandom(arguments.get(SEED).longValue());
        return Stream.generate(() -> new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble()))
                .limit(count)
                .toList();
    }
}
