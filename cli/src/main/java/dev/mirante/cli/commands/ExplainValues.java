package dev.mirante.cli.commands;

import dev.mirante.cli.console.UsageException;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Reads the lists of coordinates that {@code explain} follows. */
final class ExplainValues {
    private static final Parameter<Double> NUMBER = Parameter.number("value", "");

    private ExplainValues() {}

    static Vec4 point(String text) {
        double[] n = numbers("--point", text, "x,y,z or x,y,z,w", count -> count == 3 || count == 4);
        return new Vec4(n[0], n[1], n[2], n.length == 4 ? n[3] : 1);
    }

    static List<Vec3> line(String text) {
        return corners(numbers("--line", text, "x,y,z,x,y,z", count -> count == 6));
    }

    static List<Vec3> polygon(String text) {
        return corners(
                numbers("--polygon", text, "x,y,z for three corners or more", count -> count >= 9 && count % 3 == 0));
    }

    private static List<Vec3> corners(double[] n) {
        return IntStream.range(0, n.length / 3)
                .mapToObj(i -> new Vec3(n[3 * i], n[3 * i + 1], n[3 * i + 2]))
                .toList();
    }

    private static double[] numbers(String flag, String text, String form, IntPredicate isRightCount) {
        String[] words = text.split(",", -1);
        if (!isRightCount.test(words.length)) {
            throw new UsageException(flag + ": '" + text + "' must be " + form + ", not " + words.length + " numbers");
        }
        try {
            return Arrays.stream(words)
                    .mapToDouble(word -> NUMBER.parse(word.strip()))
                    .toArray();
        } catch (IllegalArgumentException e) {
            throw new UsageException(flag + ": " + (e.getCause() == null ? e : e.getCause()).getMessage());
        }
    }
}
