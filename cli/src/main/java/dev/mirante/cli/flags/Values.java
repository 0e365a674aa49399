package dev.mirante.cli.flags;

import dev.mirante.cli.console.UsageException;
import dev.mirante.core.internal.Spelling;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.scene.Color;
import dev.mirante.math.Angle;
import dev.mirante.math.Plane;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags. A flag may have any type that is named here, or be any enum. */
public final class Values {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,9})[xX×](\\d{1,9})");
    private static final Parameter<Double> NUMBER = Parameter.number("value", "");
    private static final Parameter<Vec3> VECTOR = Parameter.vector("value", "");
    private static final Parameter<List<Double>> PLANE = Parameter.numbers("value", "a,b,c,d", "", 4);

    private Values() {}

    public static void registerWith(CommandLine parser) {
        for (Class<Integer> type : List.of(int.class, Integer.class)) {
            register(parser, type, text -> (int) whole(text, Integer.MAX_VALUE));
        }
        for (Class<Long> type : List.of(long.class, Long.class)) {
            register(parser, type, text -> whole(text, Long.MAX_VALUE));
        }
        for (Class<Double> type : List.of(double.class, Double.class)) {
            register(parser, type, text -> read(NUMBER, text));
        }
        register(parser, Angle.class, text -> Angle.degrees(read(NUMBER, text)));
        register(parser, Vec3.class, text -> read(VECTOR, text));
        register(parser, Plane.class, Values::plane);
        register(parser, Viewport.class, Values::size);
        register(parser, Color.class, Color::parse);
        for (OptionSpec option : parser.getCommandSpec().options()) {
            if (option.auxiliaryTypes()[0].isEnum()) {
                registerEnum(parser, option.auxiliaryTypes()[0]);
            }
        }
    }

    /** Returns the word for a constant on the command line, such as {@code hidden-line}. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the words for all constants of an enum. */
    public static List<String> words(Class<?> type) {
        return Arrays.stream(type.getEnumConstants())
                .map(constant -> word((Enum<?>) constant))
                .toList();
    }

    /** Returns a flag's value, having checked its range. */
    public static int within(String flag, int value, int least, int most) {
        if (value < least || value > most) {
            throw new UsageException(flag + " (" + value + ") must be from " + least + " to " + most);
        }
        return value;
    }

    /** Returns something with a flag's value applied, unless the flag was left out. */
    static <S, T> S with(S subject, @Nullable T value, BiFunction<S, T, S> wither) {
        return value == null ? subject : wither.apply(subject, value);
    }

    /** Returns the file that a value names, if it has the look of a file's name or there is such a file. */
    static Optional<Path> file(String text) {
        boolean named = text.matches("(?s).*([/\\\\].*|\\.\\p{Alpha}\\w*)");
        try {
            return Optional.of(Path.of(text)).filter(file -> named || Files.isRegularFile(file));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static <T> void registerEnum(CommandLine parser, Class<T> type) {
        register(parser, type, text -> {
            List<String> words = words(type);
            int index = words.indexOf(text.toLowerCase(Locale.ROOT));
            if (index < 0) {
                throw new IllegalArgumentException("'" + text + "' is unknown: " + Spelling.advice(text, words));
            }
            return type.getEnumConstants()[index];
        });
    }

    private static <T> void register(CommandLine parser, Class<T> type, Function<String, T> reader) {
        parser.registerConverter(type, text -> {
            try {
                return reader.apply(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        });
    }

    /** Reads a value as a SPEC's parameters are read. The flag's name will stand where the parameter's would. */
    private static <T> T read(Parameter<T> parameter, String text) {
        try {
            return parameter.parse(text.strip().replaceAll("\\s*,\\s*", ","));
        } catch (IllegalArgumentException e) {
            throw e.getCause() instanceof IllegalArgumentException reason ? reason : e;
        }
    }

    private static long whole(String text, long most) {
        double value = read(NUMBER, text);
        if (value != Math.rint(value) || Math.abs(value) >= most) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number below " + most);
        }
        return value == 0 ? 0 : new BigDecimal(text.strip()).longValue();
    }

    private static Plane plane(String text) {
        List<Double> abcd = read(PLANE, text);
        Vec3 normal = new Vec3(abcd.get(0), abcd.get(1), abcd.get(2));
        if (normal.length() == 0) {
            throw new IllegalArgumentException("a, b and c may not all be 0");
        }
        return Plane.of(normal.x(), normal.y(), normal.z(), abcd.get(3));
    }

    private static Viewport size(String text) {
        Matcher size = SIZE.matcher(text.strip());
        if (!size.matches() || Integer.parseInt(size.group(1)) < 1 || Integer.parseInt(size.group(2)) < 1) {
            throw new IllegalArgumentException("'" + text + "' must be WIDTHxHEIGHT, each 1 or more, as in 1280x720");
        }
        return Viewport.of(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
    }
}
