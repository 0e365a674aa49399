import org.jspecify.annotations.NullMarked;

/** Planar and curved projections, viewports and depth conventions. */
@NullMarked
module dev.mirante.projection {
    requires transitive dev.mirante.math;
    requires static org.jspecify;

    exports dev.mirante.projection;
}
