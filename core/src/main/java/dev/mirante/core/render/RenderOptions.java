package dev.mirante.core.render;

import dev.mirante.camera.UpAxis;
import dev.mirante.core.effect.Effect;
import dev.mirante.core.internal.Checks;
import dev.mirante.core.internal.Copyable;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Environment;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.shading.ShadingModel;
import dev.mirante.math.Angle;
import dev.mirante.math.Plane;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a picture looks, on any backend. Options are immutable:
 *
 * <pre>{@code
 * RenderOptions options = RenderOptions.DEFAULT.withStyle(Style.EDGES).withBackground(Color.TRANSPARENT);
 * }</pre>
 */
public final class RenderOptions {
    /** Shaded by material, on white, with four samples. */
    public static final RenderOptions DEFAULT = new RenderOptions(new Values());

    private static final class Values extends Copyable<Values> {
        Style style = Style.SHADED;

        @Nullable
        HiddenLines hiddenLines;

        boolean depthCue;
        Shading shading = Shading.AUTO;

        @Nullable
        List<Light> lights;

        UpAxis up = UpAxis.Y;
        Cull cull = Cull.AUTO;
        Visibility visibility = Visibility.ZBUFFER;
        List<Plane> sections = List.of();
        int samples = 4;
        Color background = Color.WHITE;

        @Nullable
        Color lineColor;

        double lineWidth = 1.5;
        double pointSize = 3;
        Angle creaseAngle = Angle.degrees(30);
        Optional<ShadingModel> shadingModel = Optional.empty();
        Optional<Environment> environment = Optional.empty();
        Optional<Texture> backgroundPicture = Optional.empty();
        boolean environmentBackground;
        boolean shadows;
        boolean ground;
        List<Effect> effects = List.of();
        double exposure;
        ToneMap toneMap = ToneMap.NONE;
    }

    private final Values values;

    private RenderOptions(Values values) {
        this.values = values;
    }

    private RenderOptions with(Consumer<Values> change) {
        return new RenderOptions(values.changed(change));
    }

    /** Returns these options in another style. */
    public RenderOptions withStyle(Style style) {
        return with(v -> v.style = style);
    }

    /** Returns these options with another treatment of hidden lines. */
    public RenderOptions withHiddenLines(HiddenLines hiddenLines) {
        return with(v -> v.hiddenLines = hiddenLines);
    }

    /** Returns these options with far lines fading, or not. */
    public RenderOptions withDepthCue(boolean depthCue) {
        return with(v -> v.depthCue = depthCue);
    }

    /** Returns these options with another shading. */
    public RenderOptions withShading(Shading shading) {
        return with(v -> {
            v.shading = shading;
            v.shadingModel = Optional.empty();
        });
    }

    /** Returns these options with any shading model for all materials. */
    public RenderOptions withShading(ShadingModel model) {
        for (Shading shading : Shading.values()) {
            if (shading.model().equals(Optional.of(model))) {
                return withShading(shading);
            }
        }
        return with(v -> {
            v.shading = Shading.AUTO;
            v.shadingModel = Optional.of(model);
        });
    }

    /** Returns these options lit by an environment, in place of the default lights. Any others shine as well. */
    public RenderOptions withEnvironment(Environment environment) {
        return with(v -> v.environment = Optional.of(environment));
    }

    /** Returns these options with no environment. */
    public RenderOptions withoutEnvironment() {
        return with(v -> v.environment = Optional.empty());
    }

    /** Returns these options with every directional, point and spot light casting shadows, or none. */
    public RenderOptions withShadows(boolean shadows) {
        return with(v -> v.shadows = shadows);
    }

    /** Returns these options with or without an endless floor under the scene, which shows only its shadow. */
    public RenderOptions withGround(boolean ground) {
        return with(v -> v.ground = ground);
    }

    /** Returns these options with other effects, which apply in order. */
    public RenderOptions withEffects(List<? extends Effect> effects) {
        return with(v -> v.effects = List.copyOf(effects));
    }

    /** Returns these options with one more effect, which applies after the others. */
    public RenderOptions withEffect(Effect effect) {
        List<Effect> more = new ArrayList<>(values.effects);
        more.add(effect);
        return withEffects(more);
    }

    /** Returns these options with the light multiplied by 2 to a power, from -64 to 64. It is 0 by default. */
    public RenderOptions withExposure(double stops) {
        return with(v -> v.exposure = Checks.within("exposure", stops, -64, 64));
    }

    /** Returns these options with another tone map than {@link ToneMap#NONE}. */
    public RenderOptions withToneMap(ToneMap toneMap) {
        return with(v -> v.toneMap = toneMap);
    }

    /** Returns these options with lights that replace the scene's own. */
    public RenderOptions withLights(List<Light> lights) {
        return with(v -> v.lights = List.copyOf(lights));
    }

    /** Returns these options with another axis for the sky, which metals reflect. It is Y by default. */
    public RenderOptions withUp(UpAxis up) {
        return with(v -> v.up = up);
    }

    /** Returns these options with other faces left out. */
    public RenderOptions withCull(Cull cull) {
        return with(v -> v.cull = cull);
    }

    /** Returns these options with another way of hiding surfaces. */
    public RenderOptions withVisibility(Visibility visibility) {
        return with(v -> v.visibility = visibility);
    }

    /** Returns these options with the scene cut to the positive side of some planes, and the cuts capped. */
    public RenderOptions withSections(List<Plane> sections) {
        return with(v -> v.sections = List.copyOf(sections));
    }

    /** Returns these options with 1 sample for each pixel, or with 4 for smooth edges. */
    public RenderOptions withSamples(int samples) {
        if (samples != 1 && samples != 4) {
            throw new IllegalArgumentException("samples (" + samples + ") must be 1 or 4");
        }
        return with(v -> v.samples = samples);
    }

    /** Returns these options with another background, which may be transparent. It is not exposed or tone-mapped. */
    public RenderOptions withBackground(Color background) {
        return with(v -> {
            v.background = background;
            v.backgroundPicture = Optional.empty();
            v.environmentBackground = false;
        });
    }

    /** Returns these options with a picture stretched over the background colour. It is not exposed or tone-mapped. */
    public RenderOptions withBackgroundPicture(Texture picture) {
        return with(v -> {
            v.backgroundPicture = Optional.of(picture);
            v.environmentBackground = false;
        });
    }

    /** Returns these options with the environment, while there is one, shown in place of the background, or not. */
    public RenderOptions withEnvironmentBackground(boolean shown) {
        return with(v -> v.environmentBackground = shown);
    }

    /** Returns these options with a colour for the edges that line styles draw. */
    public RenderOptions withLineColor(Color color) {
        return with(v -> v.lineColor = color);
    }

    /** Returns these options with another width for all lines, from 0.1 to 64 pixels. It is 1.5 by default. */
    public RenderOptions withLineWidth(double pixels) {
        return with(v -> v.lineWidth = Checks.within("line width", pixels, 0.1, 64));
    }

    /** Returns these options with another side for the squares of points, from 1 to 64 pixels. It is 3 by default. */
    public RenderOptions withPointSize(double pixels) {
        return with(v -> v.pointSize = Checks.within("point size", pixels, 1, 64));
    }

    /** Returns these options with another angle between faces above which their edge is drawn. It is 30° by default. */
    public RenderOptions withCreaseAngle(Angle angle) {
        Checks.within("crease angle", angle.inDegrees(), 0, 180);
        return with(v -> v.creaseAngle = angle);
    }

    /** Returns the style. */
    public Style style() {
        return values.style;
    }

    /** Returns what becomes of hidden lines. Unless set, a wireframe shows them and the other styles remove them. */
    public HiddenLines hiddenLines() {
        if (values.hiddenLines != null) {
            return values.hiddenLines;
        }
        return values.style == Style.WIREFRAME ? HiddenLines.SHOW : HiddenLines.REMOVE;
    }

    /** Returns whether far lines fade. */
    public boolean hasDepthCue() {
        return values.depthCue;
    }

    /** Returns the shading, which is {@link Shading#AUTO} beside a {@link #shadingModel} of another kind. */
    public Shading shading() {
        return values.shading;
    }

    /** Returns the shading model for all materials, if it is none that {@link Shading} names. */
    public Optional<ShadingModel> shadingModel() {
        return values.shadingModel;
    }

    /** Returns the environment. */
    public Optional<Environment> environment() {
        return values.environment;
    }

    /** Returns whether lights cast shadows. */
    public boolean hasShadows() {
        return values.shadows;
    }

    /** Returns whether a floor catches the scene's shadow. */
    public boolean hasGround() {
        return values.ground;
    }

    /** Returns the effects, in order. */
    public List<Effect> effects() {
        return values.effects;
    }

    /** Returns the exposure in stops. */
    public double exposure() {
        return values.exposure;
    }

    /** Returns the tone map. */
    public ToneMap toneMap() {
        return values.toneMap;
    }

    /** Returns the picture that lies over the background colour. */
    public Optional<Texture> backgroundPicture() {
        return values.backgroundPicture;
    }

    /** Returns whether there is an environment, and it is shown in place of the background. */
    public boolean hasEnvironmentBackground() {
        return values.environmentBackground && values.environment.isPresent();
    }

    /** Returns the lights, if set. Otherwise a scene has its own, or with none and no environment, {@link Light#STUDIO}. */
    public Optional<List<Light>> lights() {
        return Optional.ofNullable(values.lights);
    }

    /** Returns the axis of the sky. */
    public UpAxis up() {
        return values.up;
    }

    /** Returns which faces are left out. */
    public Cull cull() {
        return values.cull;
    }

    /** Returns how surfaces are hidden. */
    public Visibility visibility() {
        return values.visibility;
    }

    /** Returns the cutting planes, in the world. */
    public List<Plane> sections() {
        return values.sections;
    }

    /** Returns the number of samples for each pixel. */
    public int samples() {
        return values.samples;
    }

    /** Returns the background. */
    public Color background() {
        return values.background;
    }

    /** Returns the colour of edges. Unless set, it is black, or white on a dark background. */
    public Color lineColor() {
        if (values.lineColor != null) {
            return values.lineColor;
        }
        Color behind = values.background;
        double luminance = 0.2126 * behind.red() + 0.7152 * behind.green() + 0.0722 * behind.blue();
        return behind.alpha() > 0.5 && luminance < 0.18 ? Color.WHITE : Color.BLACK;
    }

    /** Returns the width of lines in pixels. */
    public double lineWidth() {
        return values.lineWidth;
    }

    /** Returns the size of points in pixels. */
    public double pointSize() {
        return values.pointSize;
    }

    /** Returns the angle between faces above which their edge is a crease. */
    public Angle creaseAngle() {
        return values.creaseAngle;
    }
}
