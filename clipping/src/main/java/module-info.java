import org.jspecify.annotations.NullMarked;

/** Region codes, line and polygon clippers and frustum tests, in homogeneous coordinates. */
@NullMarked
module dev.mirante.clipping {
    requires transitive dev.mirante.math;
    requires static org.jspecify;

    exports dev.mirante.clipping;
}
