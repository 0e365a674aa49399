package dev.mirante.core.render;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Plugin;

/** Offers a backend by name. Every plugin is loaded at start-up, so leave heavy classes and native code to later. */
public interface BackendPlugin extends Plugin {
    /** Assembles the backend from those stages that it needs. */
    Backend create(Arguments arguments, Stages stages);
}
