package dev.mirante.backend.lwjgl.draw;

import dev.mirante.camera.View;
import dev.mirante.core.effect.Effect;
import dev.mirante.core.effect.Place;
import dev.mirante.core.effect.SurfaceEffect;
import dev.mirante.core.frame.ToneMaps;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Style;
import dev.mirante.core.render.ToneMap;
import dev.mirante.core.render.Visibility;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.slf4j.LoggerFactory;

/** Fits options to drawing among a host's surfaces, where there is no picture of ours to work on afterwards. */
final class HostOptions {
    /** The last step of each surface's shading, which gives what the host's buffer is to hold. */
    private record Development(double exposure, ToneMap toneMap, boolean floats, boolean encodes)
            implements SurfaceEffect {
        @Override
        public Triple tint(Triple light, Place place) {
            if (floats && toneMap == ToneMap.NONE) {
                return light.times(Math.pow(2, exposure));
            }
            Triple shown = ToneMaps.shown(
                    light, RenderOptions.DEFAULT.withExposure(exposure).withToneMap(toneMap));
            return encodes ? shown.map(ToneMaps::encoded) : shown;
        }
    }

    private final Set<String> told = new HashSet<>();

    /**
     * Returns options in which all that remains to be done is part of the shading. It warns once of each thing left out.
     *
     * @throws IllegalArgumentException for what cannot be drawn at all
     */
    RenderOptions fit(View view, RenderOptions options, HostTarget target) {
        refuseIf(!view.isPlanar(), "a planar projection", view.projection());
        refuseIf(options.style() != Style.SHADED, "the style SHADED", options.style());
        refuseIf(options.visibility() != Visibility.ZBUFFER, "the visibility ZBUFFER", options.visibility());
        warnIf(options.hasGround(), "the ground");
        warnIf(options.hasEnvironmentBackground(), "the environment as a background");
        warnIf(options.backgroundPicture().isPresent(), "the background picture");
        List<Effect> effects = new ArrayList<>();
        for (Effect effect : options.effects()) {
            if (effect instanceof SurfaceEffect) {
                effects.add(effect);
            } else {
                warnIf(true, "the picture effect " + effect.getClass().getName());
            }
        }
        effects.add(new Development(
                options.exposure(), options.toneMap(), target.holdsFloats(), target.colors() == Target.Layer.ENCODED));
        return options.withGround(false).withEffects(effects);
    }

    private static void refuseIf(boolean wrong, String needed, Object given) {
        if (wrong) {
            throw new IllegalArgumentException("sharing the host's depth buffer needs " + needed + ", not " + given
                    + "; HostRenderer.draw takes any");
        }
    }

    private void warnIf(boolean lost, String what) {
        if (lost && told.add(what)) {
            LoggerFactory.getLogger(HostOptions.class)
                    .warn("{} is left out when the host's depth buffer is shared", what);
        }
    }
}
