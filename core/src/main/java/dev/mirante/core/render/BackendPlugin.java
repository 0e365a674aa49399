package dev.mirante.core.render;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Plugin;

/** Offers a backend by name. Every plugin is loaded at start-up, so leave heavy classes and native code to later. */
public interface BackendPlugin extends Plugin {
    /** Assembles the backend from those stages that it needs. */
    Backend create(Arguments arguments, Stages stages);

    /** Returns the kind of picture that the backend makes, so that one can be chosen without loading the others. */
    default Class<? extends Picture> pictureType() {
        return Frame.class;
    }

    /** Returns whether the backend uses a kind of stage, such as {@link RasterizerPlugin}. A user who chose another is told. */
    default boolean uses(Class<? extends Plugin> stage) {
        return true;
    }
}
