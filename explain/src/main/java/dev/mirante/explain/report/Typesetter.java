package dev.mirante.explain.report;

import dev.mirante.math.Mat4;
import java.util.List;

/** The things that a report is made of, in one notation. */
interface Typesetter {
    /**
     * A line of a table or a list.
     *
     * @param label what stands first
     * @param numbers the columns that follow, of which the last may be missing
     * @param remark what stands last, or nothing
     */
    record Row(String label, List<Double> numbers, String remark) {}

    void heading(String title);

    void sentence(String text);

    void matrix(String name, Mat4 matrix);

    /** Sets rows that each say what they hold. */
    void list(List<Row> rows);

    /** Sets rows under the names of their columns of numbers. */
    void table(List<String> columns, List<Row> rows);

    String finish();
}
