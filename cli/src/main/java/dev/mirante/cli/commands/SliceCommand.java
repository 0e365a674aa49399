package dev.mirante.cli.commands;

import dev.mirante.core.sheet.Slice;
import dev.mirante.math.Plane;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes the contours of a cut for a cutter. */
@Command(name = "slice", description = "Write the closed contours of a cut at full size, for a laser cutter or a mill.")
final class SliceCommand extends ScaledCommand {
    @Option(names = "--plane", paramLabel = "a,b,c,d", required = true, description = "Cut where ax + by + cz + d = 0.")
    Plane plane = Plane.of(0, 0, 1, 0);

    /** Scripts may give it, as they do to the other commands. */
    @Option(names = "--arcs", hidden = true)
    boolean arcs;

    @Override
    int run() {
        Slice slice = unit == null ? Slice.at(plane) : Slice.at(plane).withUnitInMillimeters(unit.millimeters);
        return draw(
                "slice", (engine, scene) -> slice.draw(engine, scene).withTitle(String.valueOf(model.getFileName())));
    }
}
