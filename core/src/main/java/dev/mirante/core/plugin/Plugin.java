package dev.mirante.core.plugin;

import java.util.List;

/**
 * Something that is chosen by name. Implement one of the subinterfaces in a public class with a public constructor
 * that takes nothing, and declare it in {@code provides} and in {@code META-INF/services}. One instance serves all
 * threads.
 */
public interface Plugin {
    /** Returns the name, which is unique within its kind: lower-case letters, digits and hyphens. */
    String name();

    /** Returns one line of help. */
    String description();

    /** Returns what may follow the name in a {@link Spec}. Parsing, help and messages all come from this. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }
}
