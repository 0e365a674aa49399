package dev.mirante.cli.console;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object on one line, with its members in the order in which they were put. Vectors become arrays and matrices
 * arrays of rows. Numbers keep every digit; NaN, infinity and an empty {@code Optional} become null.
 */
public final class Json {
    private final StringJoiner members = new StringJoiner(", ", "{", "}");

    private Json() {}

    public static Json object() {
        return new Json();
    }

    public Json put(String name, @Nullable Object value) {
        members.add(text(name) + ": " + text(value));
        return this;
    }

    /** Returns the JSON for any value, such as a list of objects. What has no JSON form becomes its string. */
    public static String text(@Nullable Object value) {
        if (value == null || (value instanceof Number number && !Double.isFinite(number.doubleValue()))) {
            return "null";
        } else if (value instanceof Json || value instanceof Number || value instanceof Boolean) {
            return value.toString();
        } else if (value instanceof Optional<?> optional) {
            return text(optional.orElse(null));
        } else if (value instanceof Collection<?> items) {
            StringJoiner array = new StringJoiner(", ", "[", "]");
            items.forEach(item -> array.add(text(item)));
            return array.toString();
        } else if (value instanceof Vec2 v) {
            return text(List.of(v.x(), v.y()));
        } else if (value instanceof Vec3 v) {
            return text(List.of(v.x(), v.y(), v.z()));
        } else if (value instanceof Vec4 v) {
            return text(List.of(v.x(), v.y(), v.z(), v.w()));
        } else if (value instanceof Mat4 m) {
            return text(List.of(m.row(0), m.row(1), m.row(2), m.row(3)));
        }
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(value.toString())) + '"';
    }

    @Override
    public String toString() {
        return members.toString();
    }
}
