package dev.mirante.cli.flags;

import dev.mirante.camera.UpAxis;
import dev.mirante.cli.console.Console;
import dev.mirante.core.render.Cull;
import dev.mirante.core.render.HiddenLines;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Shading;
import dev.mirante.core.render.Style;
import dev.mirante.core.render.Visibility;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Light;
import dev.mirante.math.Angle;
import dev.mirante.math.Plane;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that say how a picture looks. Those left out are null, so that each command keeps its own defaults. */
public final class LookFlags {
    /** The ready-made sets of lights. */
    enum LightSet {
        STUDIO,
        HEADLIGHT;

        List<Light> lights() {
            return this == STUDIO ? Light.STUDIO : Light.HEADLIGHT;
        }
    }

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
            paramLabel = "MODEL",
            description = "auto (by material; default), unlit, flat, gouraud, phong or pbr.")
    @Nullable
    Shading shading;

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
                    + " \"point position=0,3,2 intensity=9 color=#ffd9b0\". May be repeated.")
    List<String> ownLights = new ArrayList<>();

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
            description = "#rrggbb, r,g,b, a name, or transparent. Default: white.")
    @Nullable
    public Color background;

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

    @Spec
    @Nullable
    CommandSpec declared;

    /** Returns a command's default options with the flags applied. Call it once, before the view is asked for. */
    public RenderOptions resolve(RenderOptions defaults, ViewFlags viewFlags, Session session) {
        return applyTo(defaults, viewFlags.up);
    }

    /** Returns the files that the flags name, which no output may replace. */
    public List<Path> inputs() {
        return List.of();
    }

    /** Warns of the flags that a line drawing cannot show. */
    public void warnOfDrawing(Console console) {}

    /** Returns the arguments that give a look again, which the viewer may have changed since {@link #resolve}. */
    public List<String> arguments(RenderOptions look) {
        Map<String, List<String>> flags = new LinkedHashMap<>();
        if (declared != null) {
            declared.options().forEach(flag -> flags.put(flag.longestName(), flag.originalStringValues()));
        }
        flags.put("--style", List.of(Values.word(look.style())));
        flags.put("--hidden", List.of(Values.word(look.hiddenLines())));
        flags.put("--shading", List.of(Values.word(look.shading())));
        flags.put("--samples", List.of(Integer.toString(look.samples())));
        flags.remove("--depth-cue");
        List<String> arguments = new ArrayList<>();
        flags.forEach((flag, values) -> values.forEach(value -> arguments.addAll(List.of(flag, value))));
        if (look.hasDepthCue()) {
            arguments.add("--depth-cue");
        }
        return arguments;
    }

    /** Returns a command's default options with the flags that were given applied. */
    public RenderOptions applyTo(RenderOptions defaults, UpAxis up) {
        RenderOptions options = defaults.withUp(up).withSections(sections);
        if (hiddenLines != null && options.style() == Style.SHADED) {
            // Whoever says what becomes of hidden lines wants lines.
            options = options.withStyle(Style.EDGES);
        }
        options = with(options, style, RenderOptions::withStyle);
        options = with(options, hiddenLines, RenderOptions::withHiddenLines);
        options = with(options, depthCue, RenderOptions::withDepthCue);
        options = with(options, shading, RenderOptions::withShading);
        options = with(options, lights(), RenderOptions::withLights);
        options = with(options, cull, RenderOptions::withCull);
        options = with(options, visibility, RenderOptions::withVisibility);
        options = with(options, samples, RenderOptions::withSamples);
        options = with(options, background, RenderOptions::withBackground);
        options = with(options, lineColor, RenderOptions::withLineColor);
        options = with(options, lineWidth, RenderOptions::withLineWidth);
        options = with(options, pointSize, RenderOptions::withPointSize);
        return with(options, creaseAngle, RenderOptions::withCreaseAngle);
    }

    private @Nullable List<Light> lights() {
        List<Light> lights = new ArrayList<>(lightSet == null ? List.of() : lightSet.lights());
        ownLights.forEach(spec -> lights.add(LightSpecs.parse(spec)));
        return lights.isEmpty() ? null : lights;
    }

    private static <T> RenderOptions with(
            RenderOptions options, @Nullable T value, BiFunction<RenderOptions, T, RenderOptions> wither) {
        return value == null ? options : wither.apply(options, value);
    }
}
