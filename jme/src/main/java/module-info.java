import org.jspecify.annotations.NullMarked;

/** Drives a jMonkeyEngine camera from Mirante's views. */
@NullMarked
module dev.mirante.jme {
    requires transitive dev.mirante.camera;
    requires transitive jme3.core;
    requires static org.jspecify;

    exports dev.mirante.jme;
}
