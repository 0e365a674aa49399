package dev.mirante.effects.plugins;

import dev.mirante.core.effect.Effect;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.render.EffectPlugin;
import dev.mirante.effects.Bloom;
import java.util.List;

/** Offers the effect {@code bloom}. */
public final class BloomPlugin implements EffectPlugin {
    private static final Parameter<Double> STRENGTH = Parameter.number(
                    "strength", "The share of bright light that is scattered")
            .withDefault("0.25");
    private static final Parameter<Double> THRESHOLD = Parameter.number(
                    "threshold", "What counts as bright, where 1 is white")
            .withDefault("1");
    private static final Parameter<Double> RADIUS = Parameter.number(
                    "radius", "As a share of the picture's shorter side")
            .withDefault("0.1");

    @Override
    public String name() {
        return "bloom";
    }

    @Override
    public String description() {
        return "A glow round what is brighter than white";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(STRENGTH, THRESHOLD, RADIUS);
    }

    @Override
    public Effect create(Arguments arguments) {
        return new Bloom(arguments.get(STRENGTH), arguments.get(THRESHOLD), arguments.get(RADIUS));
    }
}
