package dev.mirante.explain.report;

import dev.mirante.explain.internal.Numbers;
import dev.mirante.math.Mat4;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A LaTeX document. Each matrix and table stands alone, so that it can be copied into another. */
final class Latex implements Typesetter {
    private static final int MOST_ROWS_UNBROKEN = 30;

    private final StringBuilder text = new StringBuilder("""
            \\documentclass{article}
            \\usepackage[margin=2cm]{geometry}
            \\usepackage{amsmath}
            \\usepackage{longtable}
            \\setlength{\\parindent}{0pt}
            \\begin{document}
            """);

    @Override
    public void heading(String title) {
        text.append("\n\\subsection*{").append(escape(title)).append("}\n");
    }

    @Override
    public void sentence(String sentence) {
        text.append(escape(sentence)).append("\n\n");
    }

    @Override
    public void matrix(String name, Mat4 matrix) {
        text.append("\\[ \\text{").append(escape(name)).append("} = \\begin{bmatrix}\n");
        for (int i = 0; i < 4; i++) {
            int row = i;
            text.append(IntStream.range(0, 4)
                    .mapToObj(column -> number(matrix.get(row, column)))
                    .collect(Collectors.joining(" & ", "  ", row < 3 ? " \\\\\n" : "\n")));
        }
        text.append("\\end{bmatrix} \\]\n");
    }

    @Override
    public void list(List<Row> rows) {
        tabulate(
                List.of(),
                rows.stream().mapToInt(row -> row.numbers().size()).max().orElse(0),
                rows);
    }

    @Override
    public void table(List<String> columns, List<Row> rows) {
        tabulate(columns, columns.size(), rows);
    }

    @Override
    public String finish() {
        return text + "\n\\end{document}\n";
    }

    private void tabulate(List<String> names, int columns, List<Row> rows) {
        text.append("\\begin{longtable}{l").append("r".repeat(columns)).append("l}\n");
        if (!names.isEmpty()) {
            text.append(names.stream()
                    .map(Latex::escape)
                    .collect(Collectors.joining(" & ", "  & ", " & \\\\ \\hline \\endhead\n")));
        }
        for (Row row : rows) {
            List<String> cells = new ArrayList<>(List.of("{" + escape(row.label()) + "}"));
            row.numbers().forEach(value -> cells.add("$" + number(value) + "$"));
            int span = names.isEmpty() && row.numbers().isEmpty() ? columns + 1 : 1;
            while (cells.size() + span < columns + 2) {
                cells.add("");
            }
            cells.add(
                    span == 1 ? escape(row.remark()) : "\\multicolumn{" + span + "}{l}{" + escape(row.remark()) + "}");
            text.append("  ")
                    .append(String.join(" & ", cells))
                    .append(rows.size() <= MOST_ROWS_UNBROKEN ? " \\\\*\n" : " \\\\\n");
        }
        text.append("\\end{longtable}\n");
    }

    private static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "\\text{NaN}" : value > 0 ? "\\infty" : "-\\infty";
        }
        // Whole numbers stand bare, and the others keep their four decimals so that a column lines up.
        String brief = Numbers.brief(value);
        String[] parts = (brief.contains(".") ? Numbers.fixed(value) : brief).split("e", -1);
        return parts.length == 1 ? parts[0] : parts[0] + " \\times 10^{" + Integer.parseInt(parts[1]) + "}";
    }

    /** A plugin names its own steps, so any character may come here. A hyphen that joins no two words is a minus. */
    private static String escape(String plain) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            escaped.append(
                    switch (c) {
                        case '\\' -> "\\textbackslash{}";
                        case '~', '^' -> "\\" + c + "{}";
                        case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
                        case '*' -> "$\\cdot$";
                        case '<', '>', '|' -> "$" + c + "$";
                        case '-' -> joinsWords(plain, i) ? "-" : "$-$";
                        default -> Character.isISOControl(c) ? " " : Character.toString(c);
                    });
        }
        return escaped.toString();
    }

    private static boolean joinsWords(String text, int at) {
        return at > 1 && Character.isLetter(text.charAt(at - 1)) && Character.isLetter(text.charAt(at - 2));
    }
}
