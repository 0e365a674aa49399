package dev.mirante.core.viewing.builtin;

import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.plugin.Plugin;
import java.util.List;
import java.util.stream.Stream;

/** A plugin that declares itself in its constructor. */
abstract class Declared implements Plugin {
    private final String name;
    private final String description;
    private final List<Parameter<?>> parameters;

    Declared(String name, String description, List<Parameter<?>> parameters) {
        this.name = name;
        this.description = description;
        this.parameters = parameters;
    }

    static List<Parameter<?>> joined(List<Parameter<?>> first, List<Parameter<?>> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    static Parameter<Double> positive(String name, String description) {
        return Parameter.number(name, description).where(value -> value > 0, "greater than 0");
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final List<Parameter<?>> parameters() {
        return parameters;
    }
}
