package dev.mirante.cli.flags;

import static dev.mirante.cli.flags.Values.with;

import dev.mirante.core.effect.Effect;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.render.EffectPlugin;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.ToneMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of the look that say what becomes of the light once the surfaces are drawn. */
final class EffectFlags {
    static final String NONE = "none";

    @Option(
            names = "--effect",
            paramLabel = "SPEC",
            description =
                    "An effect, as in bloom or \"fog density=0.1 color=white\". May be repeated, and they apply in"
                            + " order; none drops those before it.")
    List<String> effects = new ArrayList<>();

    @Option(names = "--exposure", paramLabel = "STOPS", description = "Multiply light by 2 to this power. Default: 0.")
    @Nullable
    Double exposure;

    @Option(names = "--tone-map", paramLabel = "CURVE", description = "none (clamp; default), neutral, aces or agx.")
    @Nullable
    ToneMap toneMap;

    private final Map<Effect, String> specs = new HashMap<>();

    /** The effects that the options already have come first, but for those of a kind that the user gives anew. */
    RenderOptions applyTo(RenderOptions base, Plugins plugins) {
        List<Effect> kept = new ArrayList<>(base.effects());
        List<Effect> given = new ArrayList<>();
        for (String text : effects) {
            if (text.strip().equals(NONE)) {
                kept.clear();
                given.clear();
            } else {
                Effect effect = plugins.create(EffectPlugin.class, Spec.parse(text), EffectPlugin::create);
                specs.put(effect, text);
                kept.removeIf(earlier -> earlier.getClass() == effect.getClass());
                given.add(effect);
            }
        }
        kept.addAll(given);
        RenderOptions options = with(base.withEffects(kept), exposure, RenderOptions::withExposure);
        return with(options, toneMap, RenderOptions::withToneMap);
    }

    /** Returns the SPEC that an effect was made from, or for one that a look or a key added, its plugin's name. */
    String specOf(Effect effect, Plugins plugins) {
        String typed = specs.get(effect);
        return typed != null
                ? typed
                : plugins.all(EffectPlugin.class).stream()
                        .filter(plugin -> makesItsKind(plugin, effect, plugins))
                        .findFirst()
                        .orElseThrow(() -> new IllegalStateException("no plugin makes the effect " + effect))
                        .name();
    }

    private static boolean makesItsKind(EffectPlugin plugin, Effect effect, Plugins plugins) {
        try {
            Effect plain = plugins.create(EffectPlugin.class, Spec.parse(plugin.name()), EffectPlugin::create);
            return plain.getClass() == effect.getClass();
        } catch (IllegalArgumentException needsParameters) {
            return false;
        }
    }
}
