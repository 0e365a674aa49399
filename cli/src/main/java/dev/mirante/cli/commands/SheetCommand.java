package dev.mirante.cli.commands;

import dev.mirante.camera.UpAxis;
import dev.mirante.cli.console.Outputs;
import dev.mirante.cli.console.Status;
import dev.mirante.cli.console.UsageException;
import dev.mirante.cli.flags.LimitFlags;
import dev.mirante.cli.flags.Session;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.format.PictureFormat;
import dev.mirante.core.render.HiddenLines;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.sheet.Arrangement;
import dev.mirante.core.sheet.Paper;
import dev.mirante.core.sheet.Sheet;
import dev.mirante.math.Angle;
import dev.mirante.math.Plane;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws a model on an engineering sheet. */
@Command(name = "sheet", description = "Draw an engineering sheet: three views to scale, an isometric and dimensions.")
final class SheetCommand extends Subcommand {
    private static final Pattern SCALE = Pattern.compile("(\\d+(?:\\.\\d+)?)(?: *: *(\\d+(?:\\.\\d+)?))?");

    /** The units that a model may be in, by the words for them. */
    enum Unit {
        UM(0.001),
        MM(1),
        CM(10),
        M(1000),
        IN(25.4),
        INCH(25.4),
        FT(304.8);

        private final double millimeters;

        Unit(double millimeters) {
            this.millimeters = millimeters;
        }
    }

    /** The words for the arrangements. */
    enum Quadrant {
        FIRST,
        THIRD
    }

    @Parameters(paramLabel = "MODEL", description = "The model file.")
    Path model = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The sheet, as .svg or .dxf.")
    Path output = Path.of("");

    @Option(names = "--unit", paramLabel = "UNIT", description = "The model's unit: mm (default), um, cm, m, in or ft.")
    Unit unit = Unit.MM;

    @Option(names = "--up", paramLabel = "AXIS", description = "y (default) or z, as most CAD files have it.")
    UpAxis up = UpAxis.Y;

    @Option(names = "--paper", paramLabel = "SIZE", description = "a4 (default), a3, a2, a1 or a0.")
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

    @Mixin
    LimitFlags limitFlags = new LimitFlags();

    @Override
    int run() {
        Sheet sheet = sheet();
        try (Session session =
                new Session(console(), engineOptions().withBackend("svg").withLimits(limitFlags.limits()))) {
            PictureFormat format = session.formats().pictureFormat(output);
            if (format.pictureType() != Drawing.class) {
                throw new UsageException("a sheet is a line drawing: write .svg or .dxf, not " + format.name());
            }
            Outputs outputs = outputsFor(List.of(model));
            outputs.claim(output);
            Scene scene = session.load(List.of(model), outputs::protect);
            outputs.checkIsNoInput(output);
            session.formats().save(sheet.draw(session.engine(), scene), output);
        }
        return Status.DONE;
    }

    private Sheet sheet() {
        Sheet sheet = Sheet.DEFAULT
                .withPaper(paper)
                .withArrangement(quadrant == Quadrant.FIRST ? Arrangement.FIRST_ANGLE : Arrangement.THIRD_ANGLE)
                .withUnitInMillimeters(unit.millimeters)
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
