package dev.mirante.cli.commands;

import dev.mirante.camera.UpAxis;
import dev.mirante.cli.console.UsageException;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.render.HiddenLines;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.sheet.Arrangement;
import dev.mirante.core.sheet.Paper;
import dev.mirante.core.sheet.Sheet;
import dev.mirante.math.Angle;
import dev.mirante.math.Plane;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Draws a model on an engineering sheet. */
@Command(name = "sheet", description = "Draw an engineering sheet: three views to scale, an isometric and dimensions.")
final class SheetCommand extends ScaledCommand {
    private static final Pattern SCALE = Pattern.compile("(\\d+(?:\\.\\d+)?)(?: *: *(\\d+(?:\\.\\d+)?))?");

    /** The words for the units of the figures. */
    enum FigureUnit {
        MM,
        IN,
        INCH
    }

    /** The words for the arrangements. */
    enum Quadrant {
        FIRST,
        THIRD
    }

    @Option(names = "--up", paramLabel = "AXIS", description = "y (default) or z, as most CAD files have it.")
    UpAxis up = UpAxis.Y;

    @Option(
            names = "--paper",
            paramLabel = "SIZE",
            description = "a4 (default), a3, a2, a1, a0, letter, or ansi-a to ansi-e.")
    Paper paper = Paper.A4;

    @Option(names = "--angle", paramLabel = "WHICH", description = "The views' arrangement: third (default) or first.")
    Quadrant quadrant = Quadrant.THIRD;

    @Option(names = "--scale", paramLabel = "A:B", description = "Default: the largest standard scale that fits.")
    @Nullable
    String scale;

    @Option(names = "--title", paramLabel = "TEXT", description = "Default: the model file's name.")
    @Nullable
    String title;

    @Option(names = "--hidden", paramLabel = "HOW", description = "Hidden lines: dash (default), remove, dim or show.")
    HiddenLines hiddenLines = HiddenLines.DASH;

    @Option(
            names = "--section",
            paramLabel = "a,b,c,d",
            description = "Keep ax + by + cz + d >= 0 in the views that look at the cut. May be repeated.")
    List<Plane> sections = new ArrayList<>();

    @Option(
            names = "--crease-angle",
            paramLabel = "DEGREES",
            description = "Draw the edge of faces that meet at more than this. Default: 20.")
    Angle creaseAngle = Sheet.DEFAULT.options().creaseAngle();

    @Option(
            names = "--section-view",
            paramLabel = "a,b,c,d",
            description = "The same cut as a further view, beside the three. May be repeated.")
    List<Plane> sectionViews = new ArrayList<>();

    @Option(
            names = "--dimensions",
            paramLabel = "WHICH",
            description = "overall (default); features, with holes, radii and their places; or none.")
    Sheet.Dimensions dimensions = Sheet.DEFAULT.dimensions();

    @Option(names = "--dimension-unit", paramLabel = "UNIT", description = "The figures' unit: mm (default) or in.")
    FigureUnit figureUnit = FigureUnit.MM;

    @Option(
            names = "--tangent-edges",
            paramLabel = "WHICH",
            description = "Thin lines where faces blend: bases (default), all or none.")
    Sheet.TangentEdges tangentEdges = Sheet.DEFAULT.tangentEdges();

    @Option(names = "--arcs", description = "Write true circles and arcs, and in DXF line weights and dimensions.")
    boolean arcs;

    @Option(names = "--material", paramLabel = "TEXT", description = "For the title block, as are the next four.")
    String material = "";

    @Option(names = "--tolerance", paramLabel = "TEXT", description = "The general tolerance, such as 'ISO 2768-m'.")
    String tolerance = "";

    @Option(names = "--author", paramLabel = "TEXT", description = "Who drew it.")
    String author = "";

    @Option(names = "--number", paramLabel = "TEXT", description = "The number of the part or drawing.")
    String number = "";

    @Option(names = "--revision", paramLabel = "TEXT", description = "Its revision.")
    String revision = "";

    @Override
    int run() {
        Sheet sheet = unit == null ? sheet() : sheet().withUnitInMillimeters(unit.millimeters);
        return draw("sheet", (engine, scene) -> {
            Drawing drawing = sheet.draw(engine, scene);
            return arcs ? drawing.withArcs() : drawing;
        });
    }

    private Sheet sheet() {
        Sheet sheet = Sheet.DEFAULT
                .withPaper(paper)
                .withArrangement(quadrant == Quadrant.FIRST ? Arrangement.FIRST_ANGLE : Arrangement.THIRD_ANGLE)
                .withDimensions(dimensions)
                .withDimensionUnit(figureUnit == FigureUnit.MM ? Sheet.Unit.MILLIMETER : Sheet.Unit.INCH)
                .withTangentEdges(tangentEdges)
                .withSectionViews(sectionViews)
                .withField(Sheet.Field.MATERIAL, material)
                .withField(Sheet.Field.TOLERANCE, tolerance)
                .withField(Sheet.Field.AUTHOR, author)
                .withField(Sheet.Field.NUMBER, number)
                .withField(Sheet.Field.REVISION, revision)
                .withTitle(title != null ? title : String.valueOf(model.getFileName()))
                .withOptions(RenderOptions.DEFAULT
                        .withUp(up)
                        .withHiddenLines(hiddenLines)
                        .withSections(sections)
                        .withCreaseAngle(creaseAngle));
        return scale == null ? sheet : sheet.withScale(ratioOf(scale));
    }

    private static double ratioOf(String text) {
        Matcher parts = SCALE.matcher(text.strip());
        double ratio = parts.matches()
                ? Double.parseDouble(parts.group(1)) / (parts.group(2) == null ? 1 : Double.parseDouble(parts.group(2)))
                : 0;
        if (!(ratio > 0 && Double.isFinite(ratio))) {
            throw new UsageException("--scale: '" + text + "' must be two positive numbers, as in 1:2 or 5:1");
        }
        return ratio;
    }
}
