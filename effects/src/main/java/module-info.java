import org.jspecify.annotations.NullMarked;

/** Fog, outlines, occlusion, bloom, depth of field, toon shading and the studio look, each also a plugin. */
@NullMarked
module dev.mirante.effects {
    requires transitive dev.mirante.core;
    requires static org.jspecify;

    exports dev.mirante.effects;

    provides dev.mirante.core.render.EffectPlugin with
            dev.mirante.effects.plugins.AmbientOcclusionPlugin,
            dev.mirante.effects.plugins.BloomPlugin,
            dev.mirante.effects.plugins.DepthOfFieldPlugin,
            dev.mirante.effects.plugins.FogPlugin,
            dev.mirante.effects.plugins.OutlinePlugin;
    provides dev.mirante.core.render.ShadingPlugin with
            dev.mirante.effects.plugins.ToonPlugin;
}
