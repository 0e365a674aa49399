import org.jspecify.annotations.NullMarked;

/** Camera models, rigs, a director, framing and views. */
@NullMarked
module dev.mirante.camera {
    requires transitive dev.mirante.projection;
    requires static org.jspecify;

    exports dev.mirante.camera;
    exports dev.mirante.camera.director;
    exports dev.mirante.camera.rig;
}
