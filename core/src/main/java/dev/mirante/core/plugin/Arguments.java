package dev.mirante.core.plugin;

import dev.mirante.core.internal.Spelling;
import java.util.List;
import java.util.Optional;

/** The values in a {@link Spec}, checked against the parameters that its plugin declares. */
public final class Arguments {
    private final Spec spec;

    private Arguments(Spec spec) {
        this.spec = spec;
    }

    /**
     * Checks a spec against some parameters.
     *
     * @throws IllegalArgumentException for a parameter that is not among them, or a value that one of them refuses
     */
    public static Arguments of(Spec spec, List<Parameter<?>> parameters) {
        List<String> names = parameters.stream().map(Parameter::name).toList();
        Arguments arguments = new Arguments(spec);
        for (String name : spec.values().keySet()) {
            if (!names.contains(name)) {
                throw new IllegalArgumentException(
                        spec.name() + " has no parameter '" + name + "': " + Spelling.advice(name, names));
            }
            arguments.get(parameters.get(names.indexOf(name)));
        }
        return arguments;
    }

    /** Returns whether the spec itself gives a parameter. */
    public boolean has(Parameter<?> parameter) {
        return spec.values().containsKey(parameter.name());
    }

    /** Returns a parameter's value or default, if it has either. */
    public <T> Optional<T> find(Parameter<T> parameter) {
        try {
            return Optional.ofNullable(spec.values().get(parameter.name()))
                    .or(parameter::defaultText)
                    .map(parameter::parse);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(spec.name() + " " + e.getMessage(), e);
        }
    }

    /**
     * Returns a parameter's value or default.
     *
     * @throws IllegalArgumentException if it has neither
     */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter)
                .orElseThrow(() -> new IllegalArgumentException(
                        spec.name() + " needs " + parameter.name() + "=" + parameter.type()));
    }
}
