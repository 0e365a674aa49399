package dev.mirante.core.sheet;

import dev.mirante.core.Mirante;
import dev.mirante.core.MiranteException;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.internal.Checks;
import dev.mirante.core.internal.Copyable;
import dev.mirante.core.render.HiddenLines;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Angle;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * An engineering sheet: front, top and side views in line at one scale, an isometric, the overall dimensions in
 * millimetres and a title block. A sheet is immutable, and draws any number of scenes:
 *
 * <pre>{@code
 * Sheet sheet = Sheet.DEFAULT.withPaper(Paper.A3).withTitle("Bracket");
 * engine.save(sheet.draw(engine, scene), Path.of("bracket.dxf"));
 * }</pre>
 */
public final class Sheet {
    /**
     * A4 in third-angle arrangement, for a model in millimetres, with hidden lines dashed. Its crease angle is 20°, so
     * that a rib or a chamfer that slopes at 30° has its edge.
     */
    public static final Sheet DEFAULT = new Sheet(new Values());

    private static final class Values extends Copyable<Values> {
        Paper paper = Paper.A4;
        Arrangement arrangement = Arrangement.THIRD_ANGLE;
        double unitInMillimeters = 1;
        OptionalDouble scale = OptionalDouble.empty();
        String title = "";
        RenderOptions options =
                RenderOptions.DEFAULT.withHiddenLines(HiddenLines.DASH).withCreaseAngle(Angle.degrees(20));
    }

    private final Values values;

    private Sheet(Values values) {
        this.values = values;
    }

    private Sheet with(Consumer<Values> change) {
        return new Sheet(values.changed(change));
    }

    /** Returns this sheet on other paper. */
    public Sheet withPaper(Paper paper) {
        return with(v -> v.paper = paper);
    }

    /** Returns this sheet with its views in another arrangement. */
    public Sheet withArrangement(Arrangement arrangement) {
        return with(v -> v.arrangement = arrangement);
    }

    /** Returns this sheet for models in another unit, such as 25.4 for inches. */
    public Sheet withUnitInMillimeters(double length) {
        return with(v -> v.unitInMillimeters = Checks.within("unit", length, 1e-12, 1e12));
    }

    /** Returns this sheet at a scale, such as 0.5 for 1:2, instead of the largest standard one that fits. */
    public Sheet withScale(double scale) {
        return with(v -> v.scale = OptionalDouble.of(Checks.within("scale", scale, 1e-12, 1e12)));
    }

    /** Returns this sheet with a name for the title block. */
    public Sheet withTitle(String title) {
        return with(v -> v.title = title);
    }

    /**
     * Returns this sheet with other options, of which it heeds the up axis, the style, hidden lines, the crease angle
     * and sections. A section cuts only the views that look at its cap, and those show no hidden lines. Start from
     * {@link #options()} to keep the sheet's defaults.
     */
    public Sheet withOptions(RenderOptions options) {
        return with(v -> v.options = options);
    }

    /** Returns the paper. */
    public Paper paper() {
        return values.paper;
    }

    /** Returns the arrangement of the views. */
    public Arrangement arrangement() {
        return values.arrangement;
    }

    /** Returns the length of the model's unit. */
    public double unitInMillimeters() {
        return values.unitInMillimeters;
    }

    /** Returns the length on paper of a unit length of the real thing, if it was set. */
    public OptionalDouble scale() {
        return values.scale;
    }

    /** Returns the name in the title block. */
    public String title() {
        return values.title;
    }

    /** Returns the options with which the views are drawn. */
    public RenderOptions options() {
        return values.options;
    }

    /**
     * Draws a scene on this sheet, in millimetres.
     *
     * @throws MiranteException if the scene has no size
     * @throws IllegalArgumentException if a scale was set at which the views do not fit on the paper, or a
     *     section misses the scene
     */
    public Drawing draw(Mirante engine, Scene scene) {
        return new Composer(this, engine, scene).compose();
    }
}
