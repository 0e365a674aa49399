package dev.mirante.cli.flags;

import dev.mirante.cli.console.UsageException;
import dev.mirante.core.internal.Spelling;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Light;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import java.util.List;
import java.util.Locale;

/** Reads the SPECs of {@code --light}. */
final class LightSpecs {
    private enum Space {
        WORLD,
        EYE
    }

    private static final Parameter<Color> COLOR =
            Parameter.color("color", "The colour").withDefault("white");
    private static final Parameter<Double> INTENSITY =
            Parameter.number("intensity", "1 draws a white face white").withDefault("1");
    private static final Parameter<Vec3> POSITION = Parameter.vector("position", "Where the light is");
    private static final Parameter<Vec3> DIRECTION = Parameter.vector("direction", "The way that the light travels")
            .where(direction -> direction.length() > 0, "other than 0,0,0");
    private static final Parameter<Double> RANGE =
            Parameter.numberOrInfinity("range", "Where the light is gone").withDefault("inf");
    private static final Parameter<Angle> INNER =
            Parameter.angle("inner", "Where the cone begins to fade").withDefault("0");
    private static final Parameter<Angle> OUTER =
            Parameter.angle("outer", "Where the cone ends").withDefault("45");
    private static final Parameter<Angle> APPARENT_SIZE = Parameter.angle(
                    "size", "The angle that the light fills, which softens its shadows")
            .where(size -> size.inDegrees() >= 0 && size.inDegrees() <= 120, "from 0 to 120")
            .withDefault("0");
    private static final Parameter<Double> DIAMETER = Parameter.number(
                    "size", "The light's diameter, which softens its shadows")
            .where(size -> size >= 0, "0 or more")
            .withDefault("0");
    private static final Parameter<Space> SPACE =
            Parameter.choice("space", Space.class, "eye follows the camera").withDefault("world");

    private LightSpecs() {}

    static Light parse(String text) {
        Spec spec = Spec.parse(text);
        List<String> kinds = Values.words(Light.Kind.class);
        if (!kinds.contains(spec.name())) {
            throw new UsageException("there is no light '" + spec.name() + "': " + Spelling.advice(spec.name(), kinds));
        }
        Light.Kind kind = Light.Kind.valueOf(spec.name().toUpperCase(Locale.ROOT));
        Arguments arguments = Arguments.of(spec, parametersOf(kind));
        Light light = shape(kind, arguments)
                .withColor(arguments.get(COLOR))
                .withIntensity(arguments.get(INTENSITY))
                .withRange(arguments.get(RANGE));
        return arguments.get(SPACE) == Space.EYE ? light.followingCamera() : light;
    }

    private static List<Parameter<?>> parametersOf(Light.Kind kind) {
        return switch (kind) {
            case AMBIENT -> List.of(COLOR, INTENSITY);
            case DIRECTIONAL -> List.of(DIRECTION, APPARENT_SIZE, COLOR, INTENSITY, SPACE);
            case POINT -> List.of(POSITION, RANGE, DIAMETER, COLOR, INTENSITY, SPACE);
            case SPOT -> List.of(POSITION, DIRECTION, INNER, OUTER, RANGE, DIAMETER, COLOR, INTENSITY, SPACE);
        };
    }

    private static Light shape(Light.Kind kind, Arguments given) {
        return switch (kind) {
            case AMBIENT -> Light.ambient();
            case DIRECTIONAL -> Light.directional(given.get(DIRECTION)).withApparentSize(given.get(APPARENT_SIZE));
            case POINT -> Light.point(given.get(POSITION)).withDiameter(given.get(DIAMETER));
            case SPOT ->
                Light.spot(given.get(POSITION), given.get(DIRECTION), given.get(INNER), given.get(OUTER))
                        .withDiameter(given.get(DIAMETER));
        };
    }
}
