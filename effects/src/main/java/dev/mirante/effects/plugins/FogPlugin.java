package dev.mirante.effects.plugins;

import dev.mirante.core.effect.Effect;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.render.EffectPlugin;
import dev.mirante.core.scene.Color;
import dev.mirante.effects.Fog;
import java.util.List;

/** Offers the effect {@code fog}. */
public final class FogPlugin implements EffectPlugin {
    private static final Parameter<Double> DENSITY =
            Parameter.number("density", "Per unit of length. Default: fitted to the scene");
    private static final Parameter<Color> COLOR = Parameter.color("color", "Default: the background's");

    @Override
    public String name() {
        return "fog";
    }

    @Override
    public String description() {
        return "Haze that thickens with distance";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DENSITY, COLOR);
    }

    @Override
    public Effect create(Arguments arguments) {
        Fog fog = arguments.find(DENSITY).map(Fog.FITTED::withDensity).orElse(Fog.FITTED);
        return arguments.find(COLOR).map(fog::withColor).orElse(fog);
    }
}
