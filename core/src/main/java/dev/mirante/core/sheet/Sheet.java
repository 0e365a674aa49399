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
import dev.mirante.math.Plane;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * An engineering sheet: front, top and side views in line at one scale, an isometric, dimensions
 * and a title block. A sheet is immutable, and draws any number of scenes:
 *
 * <pre>{@code
 * Sheet sheet = Sheet.DEFAULT.withPaper(Paper.A3).withTitle("Bracket").withDimensions(Sheet.Dimensions.FEATURES);
 * engine.save(sheet.draw(engine, scene), Path.of("bracket.pdf"));
 * }</pre>
 */
public final class Sheet {
    /**
     * A4 in third-angle arrangement, for a model in millimetres, with hidden lines dashed. Its crease angle is 20°, so
     * that a rib or a chamfer that slopes at 30° has its edge.
     */
    public static final Sheet DEFAULT = new Sheet(new Values());

    /** How much a sheet measures. */
    public enum Dimensions {
        /** The width, height and depth. */
        OVERALL,
        /** Also the holes, bosses, slots, radii and steps that the mesh stands for, with their places. */
        FEATURES,
        /** Nothing. */
        NONE
    }

    /** The units in which a sheet may state its dimensions. */
    public enum Unit {
        /** Millimetres. */
        MILLIMETER,
        /** Inches of 25.4 mm. */
        INCH
    }

    /** Which of the lines are drawn, thin, along which one surface runs smoothly into another. */
    public enum TangentEdges {
        /** Those round the foot of a filleted boss or the floor of a pocket, in the isometric. */
        BASES,
        /** All that are in sight, in every view. */
        ALL,
        /** None. */
        NONE
    }

    /** What the title block may say besides the title. */
    public enum Field {
        /** What the part is made of. */
        MATERIAL,
        /** The tolerance of dimensions that have none of their own. */
        TOLERANCE,
        /** Who drew it. */
        AUTHOR,
        /** The number of the part or the drawing. */
        NUMBER,
        /** Its revision. */
        REVISION
    }

    private static final class Values extends Copyable<Values> {
        Paper paper = Paper.A4;
        Arrangement arrangement = Arrangement.THIRD_ANGLE;
        OptionalDouble unitInMillimeters = OptionalDouble.empty();
        Dimensions dimensions = Dimensions.OVERALL;
        Unit dimensionUnit = Unit.MILLIMETER;
        TangentEdges tangentEdges = TangentEdges.BASES;
        Map<Field, String> fields = Map.of();
        List<Plane> sectionViews = List.of();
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

    /** Returns this sheet for models in a unit, such as 25.4 for inches, instead of the scene's own or else millimetres. */
    public Sheet withUnitInMillimeters(double length) {
        return with(v -> v.unitInMillimeters = OptionalDouble.of(Checks.within("unit", length, 1e-12, 1e12)));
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

    /** Returns this sheet with more dimensions or fewer. */
    public Sheet withDimensions(Dimensions dimensions) {
        return with(v -> v.dimensions = dimensions);
    }

    /** Returns this sheet with its dimensions stated in another unit, whatever the model's. */
    public Sheet withDimensionUnit(Unit unit) {
        return with(v -> v.dimensionUnit = unit);
    }

    /** Returns this sheet with more tangent edges or fewer. */
    public Sheet withTangentEdges(TangentEdges tangentEdges) {
        return with(v -> v.tangentEdges = tangentEdges);
    }

    /** Returns this sheet with a text in a field of the title block. An empty one leaves the field out. */
    public Sheet withField(Field field, String text) {
        Map<Field, String> fields = new HashMap<>(values.fields);
        fields.put(field, text);
        return with(v -> v.fields = Map.copyOf(fields));
    }

    /** Returns this sheet with a further view for each plane, which looks straight at the cap of its positive side. */
    public Sheet withSectionViews(List<Plane> planes) {
        return with(v -> v.sectionViews = List.copyOf(planes));
    }

    /** Returns how much is measured. */
    public Dimensions dimensions() {
        return values.dimensions;
    }

    /** Returns the unit in which dimensions are stated. */
    public Unit dimensionUnit() {
        return values.dimensionUnit;
    }

    /** Returns which tangent edges are drawn. */
    public TangentEdges tangentEdges() {
        return values.tangentEdges;
    }

    /** Returns the text of a field of the title block, which may be empty. */
    public String field(Field field) {
        return values.fields.getOrDefault(field, "");
    }

    /** Returns the planes of the sections that are views of their own. */
    public List<Plane> sectionViews() {
        return values.sectionViews;
    }

    /** Returns the paper. */
    public Paper paper() {
        return values.paper;
    }

    /** Returns the arrangement of the views. */
    public Arrangement arrangement() {
        return values.arrangement;
    }

    /** Returns the length of the model's unit, or 1 if none was set. */
    public double unitInMillimeters() {
        return values.unitInMillimeters.orElse(1);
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
        return engine.watch(
                () -> new Composer(this, engine, scene, Figures.unitOf(scene, values.unitInMillimeters)).compose());
    }
}
