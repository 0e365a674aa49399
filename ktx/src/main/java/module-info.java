import org.jspecify.annotations.NullMarked;

/** KTX2 textures, through native code. */
@NullMarked
module dev.mirante.ktx {
    requires transitive dev.mirante.core;
    requires static org.jspecify;
}
