package dev.mirante.effects.plugins;

import dev.mirante.core.effect.Effect;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.render.EffectPlugin;
import dev.mirante.effects.AmbientOcclusion;
import java.util.List;

/** Offers the effect {@code ambient-occlusion}. */
public final class AmbientOcclusionPlugin implements EffectPlugin {
    private static final Parameter<Double> RADIUS =
            Parameter.number("radius", "How far it reaches. Default: fitted to the scene");
    private static final Parameter<Double> STRENGTH =
            Parameter.number("strength", "From 0 to 1").withDefault("1");

    @Override
    public String name() {
        return "ambient-occlusion";
    }

    @Override
    public String description() {
        return "Less indirect light in corners and hollows";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RADIUS, STRENGTH);
    }

    @Override
    public Effect create(Arguments arguments) {
        AmbientOcclusion occlusion = AmbientOcclusion.FITTED.withStrength(arguments.get(STRENGTH));
        return arguments.find(RADIUS).map(occlusion::withRadius).orElse(occlusion);
    }
}
