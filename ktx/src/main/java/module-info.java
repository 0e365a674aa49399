import org.jspecify.annotations.NullMarked;

/** KTX2 textures, through native code. The module is a plugin, and exports nothing. */
@NullMarked
module dev.mirante.ktx {
    requires dev.mirante.core;
    // An installation without LWJGL must still start.
    requires static org.lwjgl;
    requires static org.lwjgl.ktx;
    requires static org.jspecify;

    provides dev.mirante.core.format.TextureFormat with
            dev.mirante.ktx.KtxFormat;
}
