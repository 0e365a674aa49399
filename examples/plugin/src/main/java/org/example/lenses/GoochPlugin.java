package org.example.lenses;

import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.render.ShadingPlugin;
import dev.mirante.core.scene.Color;
import dev.mirante.core.shading.ShadingModel;
import dev.mirante.core.shading.SurfacePoint;
import java.util.List;

/** Offers {@code gooch}: shape is shown by hue, as in a technical illustration, so that no side is lost in black. */
public final class GoochPlugin implements ShadingPlugin {
    private static final Parameter<Color> COOL = Parameter.color("cool", "The tone of what faces away from the lamps")
            .withDefault("#203090");
    private static final Parameter<Color> WARM =
            Parameter.color("warm", "The tone of what faces them").withDefault("#d0b050");

    @Override
    public String name() {
        return "gooch";
    }

    @Override
    public String description() {
        return "From a cool tone to a warm one, in place of dark to light";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(COOL, WARM);
    }

    @Override
    public ShadingModel create(Arguments arguments) {
        return new Gooch(arguments.get(COOL), arguments.get(WARM));
    }

    private record Gooch(Color cool, Color warm) implements ShadingModel {
        @Override
        public Triple shade(SurfacePoint point) {
            Scalar facing = point.sumLamps(
                            lamp -> lamp.color().times(point.normal().dot(lamp.direction())))
                    .luminance();
            Triple tone =
                    cool.toTriple().mix(warm.toTriple(), facing.plus(1).over(2).saturated());
            return tone.plus(point.baseColor().times(0.25)).plus(point.emission());
        }
    }
}
