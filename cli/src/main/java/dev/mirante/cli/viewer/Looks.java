package dev.mirante.cli.viewer;

import dev.mirante.cli.flags.Values;
import dev.mirante.core.effect.Effect;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Environment;
import dev.mirante.effects.AmbientOcclusion;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The viewer's render options, and the commands that change them. */
final class Looks {
    /** The environments that the key goes through. */
    private enum Surroundings {
        NONE,
        STUDIO,
        SKY,
        GIVEN
    }

    private final RenderOptions first;
    private RenderOptions look;
    private Surroundings surroundings;

    Looks(RenderOptions first) {
        this.first = first;
        look = first;
        surroundings = first.environment().isPresent() ? Surroundings.GIVEN : Surroundings.NONE;
    }

    RenderOptions options() {
        return look;
    }

    /** Carries out a command if it is one of these, and returns what there is to say of it. */
    String command(char key) {
        switch (Character.toLowerCase(key)) {
            case 't' -> look = look.withStyle(Ring.next(look.style(), key));
            case 'g' -> look = look.withShading(Ring.next(look.shading(), key));
            case 'x' -> {
                look = look.withHiddenLines(Ring.next(look.hiddenLines(), key));
                return "hidden lines: " + Values.word(look.hiddenLines());
            }
            case 'c' -> {
                look = look.withDepthCue(!look.hasDepthCue());
                return "depth cue: " + (look.hasDepthCue() ? "on" : "off");
            }
            case 'z' -> {
                look = look.withSamples(look.samples() == 1 ? 4 : 1);
                return "samples: " + look.samples();
            }
            case 'b' -> {
                look = look.withShadows(!look.hasShadows());
                return "shadows: " + (look.hasShadows() ? "on" : "off");
            }
            case 'y' -> {
                return "environment: " + nextEnvironment(key);
            }
            case 'u' -> {
                return "ambient occlusion: " + (toggleOcclusion() ? "on" : "off");
            }
            default -> {}
        }
        return "";
    }

    private String nextEnvironment(char key) {
        Optional<Environment> given = first.environment();
        surroundings = Ring.next(surroundings, key);
        if (surroundings == Surroundings.GIVEN && given.isEmpty()) {
            surroundings = Ring.next(surroundings, key);
        }
        look = switch (surroundings) {
            case NONE -> look.withoutEnvironment();
            case STUDIO -> look.withEnvironment(Environment.studio());
            case SKY -> look.withEnvironment(Environment.sky());
            case GIVEN -> look.withEnvironment(given.orElseThrow());
        };
        return Values.word(surroundings);
    }

    /** Occlusion that the flags asked for comes back with its parameters and in its place. */
    private boolean toggleOcclusion() {
        List<Effect> effects = new ArrayList<>(look.effects());
        boolean wasOn = effects.removeIf(AmbientOcclusion.class::isInstance);
        if (!wasOn && first.effects().stream().anyMatch(AmbientOcclusion.class::isInstance)) {
            effects = first.effects();
        } else if (!wasOn) {
            effects.add(0, AmbientOcclusion.FITTED);
        }
        look = look.withEffects(effects);
        return !wasOn;
    }
}
