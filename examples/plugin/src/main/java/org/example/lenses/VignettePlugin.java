package org.example.lenses;

import dev.mirante.core.effect.Effect;
import dev.mirante.core.effect.LinearPicture;
import dev.mirante.core.graph.Rgba;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.render.EffectPlugin;
import java.util.List;

/** Offers {@code vignette}: light falls with the square of the distance from the picture's middle. */
public final class VignettePlugin implements EffectPlugin {
    private static final Parameter<Double> STRENGTH = Parameter.number("strength", "The share that a corner loses")
            .where(strength -> strength >= 0 && strength <= 1, "from 0 to 1")
            .withDefault("0.7");

    @Override
    public String name() {
        return "vignette";
    }

    @Override
    public String description() {
        return "Darker corners, as in an old lens";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(STRENGTH);
    }

    @Override
    public Effect create(Arguments arguments) {
        return new Vignette(arguments.get(STRENGTH));
    }

    private record Vignette(double strength) implements Effect {
        @Override
        public void apply(LinearPicture picture) {
            double middleX = picture.view().viewport().width() / 2.0;
            double middleY = picture.view().viewport().height() / 2.0;
            picture.recolor(pixel -> {
                Scalar squared = pixel.x()
                        .minus(middleX)
                        .squared()
                        .plus(pixel.y().minus(middleY).squared());
                Scalar lost = squared.times(strength / (middleX * middleX + middleY * middleY));
                // Black is laid over the picture, so that it also darkens the background, which comes later.
                return Rgba.covering(Triple.ZERO, lost).over(pixel.color());
            });
        }
    }
}
