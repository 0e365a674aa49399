package dev.mirante.effects.plugins;

import dev.mirante.core.effect.Effect;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.render.EffectPlugin;
import dev.mirante.effects.DepthOfField;
import java.util.List;

/** Offers the effect {@code depth-of-field}. */
public final class DepthOfFieldPlugin implements EffectPlugin {
    private static final Parameter<Double> FOCUS =
            Parameter.number("focus", "The depth that is sharp. Default: fitted to the scene");
    private static final Parameter<Double> F_NUMBER =
            Parameter.number("f-number", "The focal length over the aperture. Default: fitted");
    private static final Parameter<Double> SENSOR = Parameter.number(
                    "sensor", "The sensor's height, in the world's units")
            .withDefault("0.024");

    @Override
    public String name() {
        return "depth-of-field";
    }

    @Override
    public String description() {
        return "The blur of a thin lens";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FOCUS, F_NUMBER, SENSOR);
    }

    @Override
    public Effect create(Arguments arguments) {
        DepthOfField lens = DepthOfField.FITTED.withSensorHeight(arguments.get(SENSOR));
        DepthOfField focused = arguments.find(FOCUS).map(lens::withFocus).orElse(lens);
        return arguments.find(F_NUMBER).map(focused::withFNumber).orElse(focused);
    }
}
