package dev.mirante.cli.commands;

import dev.mirante.cli.console.Console;
import dev.mirante.cli.console.Json;
import dev.mirante.cli.console.Status;
import dev.mirante.cli.flags.LimitFlags;
import dev.mirante.cli.flags.ModelFlags;
import dev.mirante.cli.flags.Values;
import dev.mirante.core.format.FileException;
import dev.mirante.core.format.Formats;
import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.scene.Clip;
import dev.mirante.core.scene.Mesh.Primitive;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.work.CancelledException;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Says what model files hold, and goes on after one that is bad. */
@Command(name = "info", description = "Show what model files hold.")
final class InfoCommand extends Subcommand {
    /** Meshes keep floats, so more digits of a model's size would be noise. */
    private static final int DIGITS = 6;

    /** Text, so that each file is reported as it was typed. */
    @Parameters(paramLabel = "MODEL", arity = "1..*", description = "Model files.")
    List<String> models = new ArrayList<>();

    @Option(names = "--json", description = "Print a line of JSON for each file.")
    boolean json;

    @Mixin
    ModelFlags modelFlags = new ModelFlags();

    @Mixin
    LimitFlags limitFlags = new LimitFlags();

    @Override
    int run() {
        Formats formats = Formats.of(Plugins.discover(engineOptions().pluginFolders()), limitFlags.limits());
        int status = Status.DONE;
        for (String model : models) {
            try {
                Scene scene = modelFlags.pose(formats.load(Path.of(model), console()::warning));
                console().result(json ? json(model, scene) : table(model, scene));
            } catch (FileException | InvalidPathException | CancelledException e) {
                String reason = reasonFor(e);
                if (json) {
                    console().result(Json.object().put("file", model).put("error", reason));
                }
                console().failure(model + ": " + reason, e);
                status = Status.FAILED;
            }
        }
        return status;
    }

    private static String reasonFor(RuntimeException failure) {
        if (failure instanceof FileException bad) {
            return bad.reason();
        }
        return failure instanceof CancelledException
                ? String.valueOf(failure.getMessage())
                : "it is not a valid file name";
    }

    private static Json json(String model, Scene scene) {
        Box bounds = scene.bounds();
        Json facts = Json.object()
                .put("file", model)
                .put("triangles", scene.count(Primitive.TRIANGLES))
                .put("lines", scene.count(Primitive.LINES))
                .put("points", scene.count(Primitive.POINTS))
                .put("min", bounds.isEmpty() ? null : bounds.min())
                .put("max", bounds.isEmpty() ? null : bounds.max())
                .put("animations", scene.clips().stream().map(InfoCommand::json).toList());
        return scene.variants().isEmpty() ? facts : facts.put("variants", scene.variants());
    }

    private static Json json(Clip clip) {
        return Json.object().put("name", clip.name()).put("seconds", clip.seconds());
    }

    private static String table(String model, Scene scene) {
        StringJoiner lines = new StringJoiner("\n").add(Console.oneLine(model));
        for (Primitive primitive : List.of(Primitive.TRIANGLES, Primitive.LINES, Primitive.POINTS)) {
            lines.add(row(Values.word(primitive), scene.count(primitive)));
        }
        lines.add(row("nodes", scene.nodes().size()))
                .add(row("meshes", distinct(scene, part -> MeshArrays.bindMesh(part.mesh()))))
                .add(row("materials", distinct(scene, Part::material)))
                .add(row("cameras", scene.cameras().size()))
                .add(row("lights", scene.lights().size()));
        Box bounds = scene.bounds();
        if (!bounds.isEmpty()) {
            lines.add(row("min", text(bounds.min(), bounds)))
                    .add(row("max", text(bounds.max(), bounds)))
                    .add(row("size", text(bounds.size(), bounds)));
        }
        List<Clip> clips = scene.clips();
        for (int i = 0; i < clips.size(); i++) {
            String name = clips.get(i).name().isEmpty()
                    ? ""
                    : " '" + Console.oneLine(clips.get(i).name()) + "'";
            lines.add(row(
                    "animation",
                    String.format(
                            Locale.ROOT, "%d%s, %.3f s", i, name, clips.get(i).seconds())));
        }
        scene.variants().forEach(name -> lines.add(row("variant", "'" + Console.oneLine(name) + "'")));
        return lines.toString();
    }

    private static String row(String name, Object value) {
        return String.format(Locale.ROOT, "  %-10s %s", name, value);
    }

    private static int distinct(Scene scene, Function<Part, Object> member) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        scene.nodes().forEach(node -> node.parts().forEach(part -> seen.add(member.apply(part))));
        return seen.size();
    }

    /** Rounds by the model's size rather than the number's own, so that survey coordinates keep their detail. */
    private static String text(Vec3 point, Box bounds) {
        double size = bounds.size().length();
        int decimals = size > 0 ? DIGITS - (int) Math.ceil(Math.log10(size)) : DIGITS;
        StringJoiner text = new StringJoiner(", ");
        for (int axis = 0; axis < 3; axis++) {
            BigDecimal rounded = BigDecimal.valueOf(point.get(axis)).setScale(decimals, RoundingMode.HALF_EVEN);
            text.add(rounded.stripTrailingZeros().toPlainString());
        }
        return text.toString();
    }
}
