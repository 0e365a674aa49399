package dev.mirante.cli.flags;

import static dev.mirante.cli.flags.Values.with;

import dev.mirante.cli.console.UsageException;
import dev.mirante.core.internal.Spelling;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Environment;
import dev.mirante.core.scene.Light;
import dev.mirante.math.Angle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of the look that say where light comes from, and where it is missing. */
final class LightFlags {
    private static final List<String> COMPUTED = List.of("studio", "sky", "none");

    /** The ready-made sets of lights. */
    enum LightSet {
        STUDIO,
        HEADLIGHT;

        List<Light> lights() {
            return this == STUDIO ? Light.STUDIO : Light.HEADLIGHT;
        }
    }

    @Option(
            names = "--lights",
            paramLabel = "SET",
            description = "studio or headlight. Default: the model's own lights, or else studio.")
    @Nullable
    LightSet lightSet;

    @Option(
            names = "--light",
            paramLabel = "SPEC",
            description = "A light of your own: ambient, directional, point or spot, as in"
                    + " \"point position=0,3,2 intensity=9 color=#ffd9b0 size=0.2\". May be repeated.")
    List<String> ownLights = new ArrayList<>();

    @Option(
            names = "--environment",
            paramLabel = "FILE",
            description = "Light from all round, in place of the default lights: an equirectangular .hdr, .png or"
                    + " .jpg, or studio, sky or none.")
    @Nullable
    String environment;

    @Option(
            names = "--environment-turn",
            paramLabel = "DEGREES",
            description = "Turn it counter-clockwise, as seen from above. Default: 0.")
    @Nullable
    Angle turn;

    @Option(names = "--environment-strength", paramLabel = "FACTOR", description = "Multiply its light. Default: 1.")
    @Nullable
    Double strength;

    @Option(names = "--shadows", negatable = true, description = "Let lights and an environment's sun cast shadows.")
    @Nullable
    Boolean shadows;

    @Option(names = "--ground", negatable = true, description = "Add a floor that shows only the model's shadow.")
    @Nullable
    Boolean ground;

    RenderOptions applyTo(RenderOptions base, Session session) {
        RenderOptions options = with(base, lights(), RenderOptions::withLights);
        options = with(options, shadows, RenderOptions::withShadows);
        options = with(options, ground, RenderOptions::withGround);
        return (environment == null ? base.environment() : load(environment, session))
                .map(found -> with(found, turn, Environment::withTurn))
                .map(found -> with(found, strength, Environment::withStrength))
                .map(options::withEnvironment)
                .orElse(options.withoutEnvironment());
    }

    /** Returns the file that the environment is read from. */
    Optional<Path> file() {
        return Optional.ofNullable(environment)
                .filter(text -> !COMPUTED.contains(text.toLowerCase(Locale.ROOT)))
                .flatMap(Values::file);
    }

    private Optional<Environment> load(String text, Session session) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "studio" -> Optional.of(Environment.studio());
            case "sky" -> Optional.of(Environment.sky());
            case "none" -> Optional.empty();
            default ->
                Optional.of(session.formats()
                        .loadEnvironment(file().orElseThrow(() -> new UsageException("--environment '" + text
                                + "' is neither a file nor a computed one: " + Spelling.advice(text, COMPUTED)))));
        };
    }

    private @Nullable List<Light> lights() {
        List<Light> lights = new ArrayList<>(lightSet == null ? List.of() : lightSet.lights());
        ownLights.forEach(spec -> lights.add(LightSpecs.parse(spec)));
        return lights.isEmpty() ? null : lights;
    }
}
