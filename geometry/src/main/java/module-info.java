import org.jspecify.annotations.NullMarked;

/** Trees of boxes, welding, triangulation and polygon union, for Mirante's own modules. */
@NullMarked
@SuppressWarnings("module") // The modules named in the qualified export are built after this one.
module dev.mirante.geometry {
    requires transitive dev.mirante.math;
    requires static org.jspecify;

    exports dev.mirante.geometry to
            dev.mirante.core,
            dev.mirante.formats,
            dev.mirante.backend.svg;
}
