package dev.mirante.explain;

import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Something that the textbooks name on the way to a view's matrices.
 *
 * @param name its name, such as {@code DOP}
 * @param description one line that says what it is, and in which space or unit
 * @param values one number, the two or three of a vector, or the sixteen of a matrix, row by row
 */
public record Quantity(String name, String description, List<Double> values) {
    /** Creates the quantity, with a copy of the values. */
    public Quantity {
        values = List.copyOf(values);
    }

    static Quantity of(String name, String description, double... values) {
        return new Quantity(
                name,
                description,
                Arrays.stream(values).map(value -> value + 0.0).boxed().toList());
    }

    static Quantity of(String name, String description, Vec3 vector) {
        return of(name, description, vector.x(), vector.y(), vector.z());
    }

    static Quantity of(String name, String description, Mat4 matrix) {
        return of(name, description, matrix.transposed().toColumnMajor());
    }

    /** Returns the values as a matrix, if they are one. */
    public Optional<Mat4> matrix() {
        return values.size() == 16
                ? Optional.of(Mat4.ofColumnMajor(
                                values.stream().mapToDouble(Double::doubleValue).toArray())
                        .transposed())
                : Optional.empty();
    }
}
