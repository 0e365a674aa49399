import org.jspecify.annotations.NullMarked;

/** Effects and shading models, as plugins. */
@NullMarked
module dev.mirante.effects {
    requires transitive dev.mirante.core;
    requires static org.jspecify;
}
