package dev.mirante.effects.plugins;

import dev.mirante.core.effect.Effect;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.render.EffectPlugin;
import dev.mirante.core.scene.Color;
import dev.mirante.effects.Outline;
import dev.mirante.math.Angle;
import java.util.List;

/** Offers the effect {@code outline}. */
public final class OutlinePlugin implements EffectPlugin {
    private static final Parameter<Double> WIDTH =
            Parameter.number("width", "In pixels, from 1 to 16").withDefault("2");
    private static final Parameter<Color> COLOR =
            Parameter.color("color", "The lines' colour").withDefault("black");
    private static final Parameter<Angle> CREASE =
            Parameter.angle("crease", "The least fold that gets a line").withDefault("35");

    @Override
    public String name() {
        return "outline";
    }

    @Override
    public String description() {
        return "Lines round nodes, and at steps and folds";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(WIDTH, COLOR, CREASE);
    }

    @Override
    public Effect create(Arguments arguments) {
        return new Outline(arguments.get(WIDTH), arguments.get(COLOR), arguments.get(CREASE));
    }
}
