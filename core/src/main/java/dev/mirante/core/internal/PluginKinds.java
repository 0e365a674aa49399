package dev.mirante.core.internal;

import java.util.List;

/** A service by which a module of Mirante names the plugin contracts that it defines. */
public interface PluginKinds {
    /** A contract, and the word for it in messages and lists. */
    record Kind(String word, Class<?> contract) {}

    /** Returns the kinds, in the order in which they are listed. */
    List<Kind> kinds();
}
