import org.jspecify.annotations.NullMarked;

/** Drives a libGDX camera from Mirante's views. */
@NullMarked
module dev.mirante.libgdx {
    requires transitive dev.mirante.camera;
    requires static org.jspecify;
}
