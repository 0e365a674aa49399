package dev.mirante.cli.commands;

import dev.mirante.cli.console.Outputs;
import dev.mirante.cli.console.Status;
import dev.mirante.cli.console.UsageException;
import dev.mirante.cli.flags.LimitFlags;
import dev.mirante.cli.flags.ModelFlags;
import dev.mirante.cli.flags.Session;
import dev.mirante.core.Mirante;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.format.PictureFormat;
import dev.mirante.core.scene.Scene;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands share that draw one model to scale, in one file. */
abstract class ScaledCommand extends Subcommand {
    /** The units that a model may be in, by the words for them. */
    enum Unit {
        UM(0.001),
        MM(1),
        CM(10),
        M(1000),
        IN(25.4),
        INCH(25.4),
        FT(304.8);

        final double millimeters;

        Unit(double millimeters) {
            this.millimeters = millimeters;
        }
    }

    @Parameters(paramLabel = "MODEL", description = "The model file.")
    Path model = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The drawing, as .svg, .dxf or .pdf.")
    Path output = Path.of("");

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "The model's unit: mm, um, cm, m, in or ft. Default: that of a 3MF file, or mm.")
    @Nullable
    Unit unit;

    @Mixin
    ModelFlags modelFlags = new ModelFlags();

    @Mixin
    LimitFlags limitFlags = new LimitFlags();

    /** Loads the model, and saves a kind of drawing of it. */
    final int draw(String kind, BiFunction<Mirante, Scene, Drawing> drawer) {
        try (Session session =
                new Session(console(), engineOptions().withBackend("svg").withLimits(limitFlags.limits()))) {
            PictureFormat format = session.formats().pictureFormat(output);
            if (format.pictureType() != Drawing.class) {
                throw new UsageException(
                        "a " + kind + " is a line drawing: write .svg, .dxf or .pdf, not " + format.name());
            }
            Outputs outputs = outputsFor(List.of(model));
            outputs.claim(output);
            Scene scene = modelFlags.pose(session.load(List.of(model), outputs::protect));
            outputs.checkIsNoInput(output);
            session.formats().save(drawer.apply(session.engine(), scene), output);
        }
        return Status.DONE;
    }
}
