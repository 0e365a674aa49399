package dev.mirante.core.viewing.builtin;

import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.plugin.Plugin;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.viewing.ProjectionPlugin;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes a spec whose numbers read back to the last bit. */
final class SpecBuilder {
    private final String name;
    private final Map<String, String> values = new LinkedHashMap<>();

    SpecBuilder(Plugin plugin) {
        name = plugin.name();
    }

    SpecBuilder with(Parameter<Double> parameter, double value) {
        return put(parameter, List.of(value));
    }

    SpecBuilder with(Parameter<Angle> parameter, Angle value) {
        return put(parameter, List.of(value.inDegrees()));
    }

    SpecBuilder with(Parameter<Vec3> parameter, Vec3 value) {
        return put(parameter, List.of(value.x(), value.y(), value.z()));
    }

    SpecBuilder with(Parameter<List<Double>> parameter, List<Double> value) {
        return put(parameter, value);
    }

    SpecBuilder withDepthRange(double near, double far) {
        return with(ProjectionPlugin.NEAR, near).with(ProjectionPlugin.FAR, far);
    }

    Spec build() {
        return new Spec(name, values);
    }

    private SpecBuilder put(Parameter<?> parameter, List<Double> numbers) {
        values.put(parameter.name(), numbers.stream().map(SpecBuilder::text).collect(Collectors.joining(",")));
        return this;
    }

    private static String text(double number) {
        return number == Double.POSITIVE_INFINITY
                ? "inf"
                : Double.toString(number).replaceFirst("\\.0$", "");
    }
}
