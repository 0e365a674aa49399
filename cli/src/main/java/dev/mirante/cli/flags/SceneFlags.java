package dev.mirante.cli.flags;

import dev.mirante.capture.Assembly;
import dev.mirante.cli.console.UsageException;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that make one scene of some models. */
public final class SceneFlags {
    private static final Parameter<Vec3> AT = Parameter.vector("at", "").withDefault("0,0,0");
    private static final Parameter<Vec3> TURN = Parameter.vector("turn", "").withDefault("0,0,0");
    private static final Parameter<List<Double>> SCALE = Parameter.numbers("scale", "s or x,y,z", "", 1, 3)
            .where(factors -> factors.stream().allMatch(factor -> factor != 0), "other than 0")
            .withDefault("1");

    @Option(
            names = "--place",
            paramLabel = "SPEC",
            description =
                    "Scale, turn (degrees about X, Y, then Z) and move a model, named by its file or its number from"
                            + " 0: \"cup.obj at=1,0,2 turn=0,90,0 scale=0.5\". May be repeated.")
    List<String> places = new ArrayList<>();

    @Option(names = "--color", paramLabel = "COLOR", description = "The colour of whatever has none of its own.")
    @Nullable
    Color color;

    /** Reads some models into one scene, and names each file that they refer to. */
    public Assembly load(Session session, List<Path> models, Consumer<Path> references) {
        Map<Integer, Mat4> transforms = transformsOf(models);
        Assembly assembly = Assembly.of(new Scene());
        for (int i = 0; i < models.size(); i++) {
            Scene model = session.formats().load(models.get(i), session.console()::warning, references);
            Mat4 transform = transforms.get(i);
            if (transform == null) {
                assembly.add(models.get(i), model);
            } else {
                assembly.add(models.get(i), model, transform);
            }
        }
        return color == null ? assembly : assembly.paint(color);
    }

    private Map<Integer, Mat4> transformsOf(List<Path> models) {
        Map<Integer, Mat4> transforms = new HashMap<>();
        for (String text : places) {
            Spec spec = Spec.parse(text);
            Arguments arguments = Arguments.of(spec, List.of(AT, TURN, SCALE));
            if (transforms.put(numberOf(spec.name(), models), transformOf(arguments)) != null) {
                throw new UsageException("--place names the model " + spec.name()
                        + " twice; to show a model twice, list its file twice");
            }
        }
        return transforms;
    }

    private static Mat4 transformOf(Arguments arguments) {
        List<Double> scale = arguments.get(SCALE);
        Vec3 turn = arguments.get(TURN);
        return Transforms.translation(arguments.get(AT))
                .times(Transforms.rotation(Vec3.Z, Angle.degrees(turn.z())))
                .times(Transforms.rotation(Vec3.Y, Angle.degrees(turn.y())))
                .times(Transforms.rotation(Vec3.X, Angle.degrees(turn.x())))
                .times(
                        scale.size() == 1
                                ? Transforms.scale(scale.get(0))
                                : Transforms.scale(scale.get(0), scale.get(1), scale.get(2)));
    }

    private static int numberOf(String name, List<Path> models) {
        int[] matches = IntStream.range(0, models.size())
                .filter(i -> List.of(
                                "" + i,
                                models.get(i).toString(),
                                String.valueOf(models.get(i).getFileName()))
                        .contains(name))
                .toArray();
        if (matches.length != 1) {
            throw new UsageException(
                    "--place: '" + name + "' names " + (matches.length == 0 ? "no model" : "several models")
                            + "; give a file's name, or a number from 0 to " + (models.size() - 1));
        }
        return matches[0];
    }
}
