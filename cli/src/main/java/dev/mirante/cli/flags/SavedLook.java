package dev.mirante.cli.flags;

import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Environment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The arguments that give a look again: the flags as they were typed, but for what the viewer's keys can change. Files
 * get their full paths, since a saved view may be used from any folder.
 */
final class SavedLook {
    private final LookFlags typed;
    private final RenderOptions now;
    private final Map<String, List<String>> flags = new LinkedHashMap<>();
    private final List<String> switches = new ArrayList<>();

    SavedLook(LookFlags typed, RenderOptions now) {
        this.typed = typed;
        this.now = now;
        typed.given()
                .filter(flag -> !flag.typeInfo().isBoolean())
                .forEach(flag -> flags.put(flag.longestName(), flag.originalStringValues()));
        put("--style", Values.word(now.style()));
        put("--hidden", Values.word(now.hiddenLines()));
        if (now.shadingModel().isEmpty()) {
            put("--shading", Values.word(now.shading()));
        }
        put("--samples", now.samples());

        RenderOptions preset = typed.preset(RenderOptions.DEFAULT);
        addSwitch("depth-cue", now.hasDepthCue(), preset.hasDepthCue());
        addSwitch("shadows", now.hasShadows(), preset.hasShadows());
        addSwitch("ground", now.hasGround(), preset.hasGround());
        putEnvironment(preset);
        if (typed.background instanceof Background.Picture picture) {
            put("--background", picture.file().toAbsolutePath());
        } else if (typed.background instanceof Background.TheEnvironment && !now.hasEnvironmentBackground()) {
            flags.remove("--background");
        }
    }

    /** Lists the effects anew, since they are no longer those that the flags gave. */
    void putEffects(Plugins plugins) {
        Stream<String> specs = now.effects().stream().map(effect -> typed.effectFlags.specOf(effect, plugins));
        flags.put("--effect", Stream.concat(Stream.of(EffectFlags.NONE), specs).toList());
    }

    List<String> arguments() {
        List<String> arguments = new ArrayList<>();
        flags.forEach((flag, values) -> values.forEach(value -> arguments.addAll(List.of(flag, value))));
        arguments.addAll(switches);
        return arguments;
    }

    private void putEnvironment(RenderOptions preset) {
        flags.keySet().removeIf(flag -> flag.startsWith("--environment"));
        if (now.environment().equals(preset.environment())) {
            return;
        }
        put("--environment", now.environment().map(this::nameOf).orElse("none"));
        now.environment().ifPresent(environment -> {
            if (environment.turn().inDegrees() != 0) {
                put("--environment-turn", environment.turn().inDegrees());
            }
            if (environment.strength() != 1) {
                put("--environment-strength", environment.strength());
            }
        });
    }

    private String nameOf(Environment environment) {
        if (environment.picture().equals(Environment.studio().picture())) {
            return "studio";
        }
        return environment.picture().equals(Environment.sky().picture())
                ? "sky"
                : typed.lightFlags.file().orElseThrow().toAbsolutePath().toString();
    }

    private void addSwitch(String name, boolean on, boolean otherwise) {
        if (on != otherwise) {
            switches.add((on ? "--" : "--no-") + name);
        }
    }

    private void put(String flag, Object value) {
        flags.put(flag, List.of(value.toString()));
    }
}
