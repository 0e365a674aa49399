package dev.mirante.core.render;

import dev.mirante.camera.UpAxis;
import dev.mirante.core.internal.Checks;
import dev.mirante.core.internal.Copyable;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Light;
import dev.mirante.math.Angle;
import dev.mirante.math.Plane;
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
        return with(v -> v.shading = shading);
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

    /** Returns these options with another background, which may be transparent. */
    public RenderOptions withBackground(Color background) {
        return with(v -> v.background = background);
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

    /** Returns the shading. */
    public Shading shading() {
        return values.shading;
    }

    /** Returns the lights, if set. Otherwise a scene is lit by its own, or if it has none, by {@link Light#STUDIO}. */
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
