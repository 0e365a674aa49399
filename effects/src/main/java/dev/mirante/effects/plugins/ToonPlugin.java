package dev.mirante.effects.plugins;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.render.ShadingPlugin;
import dev.mirante.core.shading.ShadingModel;
import dev.mirante.effects.Toon;
import java.util.List;

/** Offers the shading model {@code toon}. */
public final class ToonPlugin implements ShadingPlugin {
    private static final Parameter<Double> BANDS = Parameter.number("bands", "How many, from 2 to 64")
            .where(bands -> bands == Math.rint(bands), "a whole number")
            .withDefault("3");

    @Override
    public String name() {
        return "toon";
    }

    @Override
    public String description() {
        return "Flat bands of light, as in a cartoon";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BANDS);
    }

    @Override
    public ShadingModel create(Arguments arguments) {
        return new Toon(arguments.get(BANDS).intValue());
    }
}
