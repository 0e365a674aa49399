import org.jspecify.annotations.NullMarked;

/** Planar and curved projections, viewports and depth conventions. */
@NullMarked
@SuppressWarnings("module") // The camera module is compiled after this one.
module dev.mirante.projection {
    requires transitive dev.mirante.math;
    requires static org.jspecify;

    exports dev.mirante.projection;
    exports dev.mirante.projection.internal to
            dev.mirante.camera;
}
