package dev.mirante.cli.viewer;

import dev.mirante.cli.flags.Values;
import dev.mirante.core.render.RenderOptions;

/** The viewer's render options, and the commands that change them. */
final class Looks {
    private RenderOptions look;

    Looks(RenderOptions first) {
        look = first;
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
            default -> {}
        }
        return "";
    }
}
