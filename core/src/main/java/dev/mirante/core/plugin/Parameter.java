package dev.mirante.core.plugin;

import dev.mirante.core.internal.Spelling;
import dev.mirante.core.scene.Color;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A plugin's declaration of one parameter, and the key to its value in the {@link Arguments}:
 *
 * <pre>{@code
 * static final Parameter<Angle> FOV = Parameter.angle("fov", "The field of view").withDefault("120");
 * }</pre>
 *
 * @param <T> the type of the value
 */
public final class Parameter<T> {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    private final String name;
    private final String type;
    private final String description;
    private final Function<String, T> reader;
    private final @Nullable String defaultText;

    private Parameter(
            String name, String type, String description, Function<String, T> reader, @Nullable String defaultText) {
        this.name = name;
        this.type = type;
        this.description = description;
        this.reader = reader;
        this.defaultText = defaultText;
    }

    /**
     * Declares a parameter of any type.
     *
     * @param <T> the type of the value
     * @param name the name in a spec
     * @param type a word or pattern that says in help texts what to write
     * @param description one line of help
     * @param reader makes the value from its text, or throws {@link IllegalArgumentException} with the reason
     */
    public static <T> Parameter<T> of(String name, String type, String description, Function<String, T> reader) {
        return new Parameter<>(name, type, description, reader, null);
    }

    /** Declares a finite number. */
    public static Parameter<Double> number(String name, String description) {
        return of(name, "number", description, Parameter::finite);
    }

    /** Declares a number that may also be {@code inf}. */
    public static Parameter<Double> numberOrInfinity(String name, String description) {
        return of(
                name,
                "number|inf",
                description,
                text -> text.matches("(?i)\\+?inf(inity)?") ? Double.POSITIVE_INFINITY : finite(text));
    }

    /** Declares an angle, written in degrees. */
    public static Parameter<Angle> angle(String name, String description) {
        return of(name, "degrees", description, text -> Angle.degrees(finite(text)));
    }

    /** Declares a point or direction, written {@code x,y,z}. */
    public static Parameter<Vec3> vector(String name, String description) {
        return of(name, "x,y,z", description, text -> {
            List<Double> xyz = list(text, "x,y,z", 3);
            return new Vec3(xyz.get(0), xyz.get(1), xyz.get(2));
        });
    }

    /** Declares finite numbers with commas between them, as a pattern such as {@code w,h} shows, in one of some counts. */
    public static Parameter<List<Double>> numbers(String name, String pattern, String description, int... counts) {
        int[] allowed = counts.clone();
        return of(name, pattern, description, text -> list(text, pattern, allowed));
    }

    /** Declares a colour, written as {@link Color#parse} reads it. */
    public static Parameter<Color> color(String name, String description) {
        return of(name, "color", description, Color::parse);
    }

    /** Declares one of an enum's constants, written in lower case with hyphens. */
    public static <E extends Enum<E>> Parameter<E> choice(String name, Class<E> type, String description) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> words = constants.stream()
                .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        return of(name, String.join("|", words), description, text -> {
            if (!words.contains(text)) {
                throw new IllegalArgumentException(Spelling.advice(text, words));
            }
            return constants.get(words.indexOf(text));
        });
    }

    /** Returns this parameter with the value that it has when left out, written as in a spec. */
    public Parameter<T> withDefault(String text) {
        parse(text);
        return new Parameter<>(name, type, description, reader, text);
    }

    /** Returns this parameter limited to some values, which a phrase that follows "must be" describes. */
    public Parameter<T> where(Predicate<? super T> allowed, String range) {
        Function<T, T> check = value -> {
            if (!allowed.test(value)) {
                throw new IllegalArgumentException("must be " + range);
            }
            return value;
        };
        return new Parameter<>(name, type, description, reader.andThen(check), defaultText);
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns what to write, such as {@code degrees} or {@code x,y,z}. */
    public String type() {
        return type;
    }

    /** Returns one line of help. */
    public String description() {
        return description;
    }

    /** Returns the default as text. A parameter with none is fitted, optional or required, as its description says. */
    public Optional<String> defaultText() {
        return Optional.ofNullable(defaultText);
    }

    /**
     * Reads a value.
     *
     * @throws IllegalArgumentException with this parameter's name, the text and the reason
     */
    public T parse(String text) {
        try {
            return reader.apply(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + "=" + text + ": " + e.getMessage(), e);
        }
    }

    private static double finite(String text) {
        double value = DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("'" + text + "' is not a finite number");
        }
        return value;
    }

    private static List<Double> list(String text, String pattern, int... counts) {
        String[] parts = text.split(",", -1);
        if (Arrays.stream(counts).noneMatch(count -> count == parts.length)) {
            throw new IllegalArgumentException("must be written " + pattern);
        }
        return Arrays.stream(parts).map(Parameter::finite).toList();
    }
}
