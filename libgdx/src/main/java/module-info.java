import org.jspecify.annotations.NullMarked;

/** Drives a libGDX camera from Mirante's views. */
@NullMarked
module dev.mirante.libgdx {
    requires transitive dev.mirante.camera;
    requires transitive gdx;
    requires static org.jspecify;

    exports dev.mirante.libgdx;
}
