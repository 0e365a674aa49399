package dev.mirante.explain.report;

import dev.mirante.explain.internal.Numbers;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec4;
import java.util.ArrayList;
import java.util.List;

/** Columns for a terminal. */
final class PlainText implements Typesetter {
    private static final int LABEL_END = 18;
    private static final int COLUMN = 13;

    private final StringBuilder text = new StringBuilder();

    @Override
    public void heading(String title) {
        text.append(text.isEmpty() ? "" : "\n").append(title).append('\n');
    }

    @Override
    public void sentence(String sentence) {
        text.append("  ").append(sentence).append('\n');
    }

    @Override
    public void matrix(String name, Mat4 matrix) {
        for (int i = 0; i < 4; i++) {
            Vec4 row = matrix.row(i);
            row(new Row("", List.of(row.x(), row.y(), row.z(), row.w()), ""), 0);
        }
    }

    @Override
    public void list(List<Row> rows) {
        int columns = rows.stream().mapToInt(row -> row.numbers().size()).max().orElse(0);
        rows.forEach(row -> row(row, row.numbers().isEmpty() ? 0 : columns));
    }

    @Override
    public void table(List<String> columns, List<Row> rows) {
        line("", columns, "");
        rows.forEach(row -> row(row, columns.size()));
    }

    @Override
    public String finish() {
        return text.toString();
    }

    private void row(Row row, int columns) {
        List<String> cells =
                new ArrayList<>(row.numbers().stream().map(Numbers::fixed).toList());
        while (cells.size() < columns) {
            cells.add("");
        }
        line(row.label(), cells.isEmpty() ? List.of(row.remark()) : cells, cells.isEmpty() ? "" : row.remark());
    }

    private void line(String label, List<String> cells, String remark) {
        StringBuilder line = new StringBuilder("  " + label);
        int end = LABEL_END;
        for (String cell : cells) {
            end += COLUMN;
            int start = Math.max(end - cell.length(), end - COLUMN + 1);
            line.append(" ".repeat(Math.max(1, start - line.length()))).append(cell);
        }
        text.append((line + "   " + remark).stripTrailing()).append('\n');
    }
}
