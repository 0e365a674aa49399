package dev.mirante.cli.flags;

import static dev.mirante.cli.flags.Values.with;

import dev.mirante.cli.console.Console;
import dev.mirante.cli.console.UsageException;
import dev.mirante.core.effect.Effect;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.render.Cull;
import dev.mirante.core.render.HiddenLines;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Shading;
import dev.mirante.core.render.ShadingPlugin;
import dev.mirante.core.render.Style;
import dev.mirante.core.render.ToneMap;
import dev.mirante.core.render.Visibility;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.viewing.Fit;
import dev.mirante.effects.Studio;
import dev.mirante.math.Angle;
import dev.mirante.math.Plane;
import dev.mirante.projection.Viewport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The flags that say how a picture looks. Those left out are null, so that each command keeps its own defaults. */
public final class LookFlags {
    /** The flags that only a picture of pixels can show. */
    private static final Pattern OF_PIXELS =
            Pattern.compile("--(look|effect|exposure|tone-map|shadows|ground|environment.*)");

    /** What the other flags start from. */
    enum Preset {
        PLAIN,
        STUDIO
    }

    /** Completion adds the other plugins to these. */
    static final class ShadingWords implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Values.words(Shading.class).iterator();
        }
    }

    @Option(
            names = "--look",
            paramLabel = "LOOK",
            description = "plain (default), or studio: a product photograph. Other flags override it.")
    Preset preset = Preset.PLAIN;

    @Option(names = "--style", paramLabel = "STYLE", description = "shaded (default), edges, wireframe or hidden-line.")
    @Nullable
    Style style;

    @Option(names = "--hidden", paramLabel = "HOW", description = "Hidden lines: remove, dash, dim or show.")
    @Nullable
    HiddenLines hiddenLines;

    @Option(names = "--depth-cue", description = "Fade far lines.")
    @Nullable
    Boolean depthCue;

    @Option(
            names = "--shading",
            paramLabel = "SPEC",
            completionCandidates = ShadingWords.class,
            description = "auto (by material; default), unlit, flat, gouraud, phong, pbr, or any shading plugin, as in"
                    + " \"toon bands=3\".")
    @Nullable
    String shading;

    @Mixin
    LightFlags lightFlags = new LightFlags();

    @Mixin
    EffectFlags effectFlags = new EffectFlags();

    @Option(names = "--cull", paramLabel = "FACES", description = "auto (by material; default), back, front or none.")
    @Nullable
    Cull cull;

    @Option(names = "--visibility", paramLabel = "METHOD", description = "zbuffer (default) or painter.")
    @Nullable
    Visibility visibility;

    @Option(
            names = "--section",
            paramLabel = "a,b,c,d",
            description = "Keep ax + by + cz + d >= 0, and cap the cut. May be repeated.")
    List<Plane> sections = new ArrayList<>();

    @Option(names = "--samples", paramLabel = "N", description = "1 or 4. Default: 4 for files, 1 for view and bench.")
    @Nullable
    public Integer samples;

    @Option(
            names = "--background",
            paramLabel = "COLOR",
            converter = Background.Reader.class,
            description = "#rrggbb, r,g,b, a name, transparent, environment, or a picture's file. Default: white.")
    @Nullable
    Background background;

    @Option(names = "--line-color", paramLabel = "COLOR", description = "Default: black, or white on dark.")
    @Nullable
    Color lineColor;

    @Option(names = "--line-width", paramLabel = "PIXELS", description = "From 0.1 to 64. Default: 1.5.")
    @Nullable
    Double lineWidth;

    @Option(names = "--point-size", paramLabel = "PIXELS", description = "From 1 to 64. Default: 3.")
    @Nullable
    Double pointSize;

    @Option(
            names = "--crease-angle",
            paramLabel = "DEGREES",
            description = "Draw the edge of faces that meet at more than this. Default: 30.")
    @Nullable
    Angle creaseAngle;

    @CommandLine.Spec
    @Nullable
    CommandSpec declared;

    private record Resolved(Plugins plugins, List<Effect> effects) {}

    private @Nullable Resolved resolved;

    /**
     * Returns a command's default options with the flags applied, and their files read. Call it once, before the view
     * is asked for.
     */
    public RenderOptions resolve(RenderOptions defaults, ViewFlags viewFlags, Session session) {
        if (preset == Preset.STUDIO) {
            viewFlags.setDefaultFit(Fit.TIGHT);
        }
        RenderOptions options = withLines(preset(defaults).withUp(viewFlags.up).withSections(sections));
        options = with(options, cull, RenderOptions::withCull);
        options = with(options, visibility, RenderOptions::withVisibility);
        options = with(options, samples, RenderOptions::withSamples);
        options = with(options, shading, (before, text) -> withShading(before, Spec.parse(text), session.plugins()));
        options = effectFlags.applyTo(options, session.plugins());
        options = withBackground(lightFlags.applyTo(options, session), viewFlags, session);
        if (options.environment().isEmpty()) {
            warnOfIgnored(session.console(), Pattern.compile("--environment-.*"), "without an --environment");
        }
        if ((style == Style.WIREFRAME || style == Style.HIDDEN_LINE) && !options.hasGround()) {
            warnOfIgnored(session.console(), Pattern.compile("--shadows"), "in a style that draws no surfaces");
        }
        resolved = new Resolved(session.plugins(), options.effects());
        return options;
    }

    /** Returns the files that the flags name, which no output may replace. */
    public List<Path> inputs() {
        Stream<Path> behind =
                background instanceof Background.Picture picture ? Stream.of(picture.file()) : Stream.of();
        return Stream.concat(lightFlags.file().stream(), behind).toList();
    }

    /** Warns of the flags that a line drawing cannot show. */
    public void warnOfDrawing(Console console) {
        warnOfIgnored(console, OF_PIXELS, "in a line drawing");
        if (background != null && !(background instanceof Background.Plain)) {
            console.warning("a line drawing's --background can only be a colour, so it is ignored");
        }
    }

    /** Returns the arguments that give a look again, which the viewer may have changed since {@link #resolve}. */
    public List<String> arguments(RenderOptions look) {
        SavedLook saved = new SavedLook(this, look);
        if (resolved != null && !resolved.effects.equals(look.effects())) {
            saved.putEffects(resolved.plugins);
        }
        return saved.arguments();
    }

    RenderOptions preset(RenderOptions defaults) {
        return preset == Preset.STUDIO ? Studio.LOOK.withSamples(defaults.samples()) : defaults;
    }

    /** Returns the flags that the user gave. */
    Stream<OptionSpec> given() {
        return Stream.ofNullable(declared)
                .flatMap(spec -> spec.options().stream())
                .filter(flag -> !flag.originalStringValues().isEmpty());
    }

    private RenderOptions withLines(RenderOptions base) {
        // Whoever says what becomes of hidden lines wants lines.
        RenderOptions options =
                hiddenLines != null && base.style() == Style.SHADED ? base.withStyle(Style.EDGES) : base;
        options = with(options, style, RenderOptions::withStyle);
        options = with(options, hiddenLines, RenderOptions::withHiddenLines);
        options = with(options, depthCue, RenderOptions::withDepthCue);
        options = with(options, lineColor, RenderOptions::withLineColor);
        options = with(options, lineWidth, RenderOptions::withLineWidth);
        options = with(options, pointSize, RenderOptions::withPointSize);
        return with(options, creaseAngle, RenderOptions::withCreaseAngle);
    }

    /** The words of {@link Shading} are read in any letter case, as those of every enum are. */
    private static RenderOptions withShading(RenderOptions options, Spec spec, Plugins plugins) {
        String word = spec.name().toLowerCase(Locale.ROOT);
        if (word.equals(Values.word(Shading.AUTO))) {
            Arguments.of(spec, List.of());
            return options.withShading(Shading.AUTO);
        }
        Spec named = Values.words(Shading.class).contains(word) ? new Spec(word, spec.values()) : spec;
        return options.withShading(plugins.create(ShadingPlugin.class, named, ShadingPlugin::create));
    }

    private RenderOptions withBackground(RenderOptions options, ViewFlags viewFlags, Session session) {
        if (background instanceof Background.Plain plain) {
            return options.withBackground(plain.color());
        } else if (background instanceof Background.Picture picture) {
            Texture texture = session.formats().loadTexture(picture.file());
            viewFlags.setDefaultSize(Viewport.of(texture.width(), texture.height()));
            return options.withBackgroundPicture(texture);
        } else if (background != null && options.environment().isEmpty()) {
            throw new UsageException("--background environment needs an --environment");
        }
        return background == null ? options : options.withEnvironmentBackground(true);
    }

    private void warnOfIgnored(Console console, Pattern flags, String circumstance) {
        List<String> ignored = given().filter(flag -> !asksForNothing(flag.getValue()))
                .map(OptionSpec::longestName)
                .filter(flags.asMatchPredicate())
                .toList();
        if (!ignored.isEmpty()) {
            console.warning(
                    String.join(", ", ignored) + (ignored.size() == 1 ? " is" : " are") + " ignored " + circumstance);
        }
    }

    private static boolean asksForNothing(Object value) {
        return List.of(false, "none", List.of("none"), Preset.PLAIN, ToneMap.NONE)
                .contains(value);
    }
}
