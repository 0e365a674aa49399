package dev.mirante.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A bar for each of a table's ratios, as SVG. */
final class Chart {
    private static final int ROW = 20;
    private static final int LABELS = 190;
    private static final int BARS = 420;

    private final StringBuilder body = new StringBuilder();
    private final double pixelsPerUnit;
    private int y;

    private Chart(double greatest) {
        pixelsPerUnit = BARS / greatest;
    }

    static String of(Table table) {
        Chart chart = new Chart(table.lines().stream()
                .filter(Table.Line::hasPeer)
                .mapToDouble(Table.Line::ratio)
                .reduce(1, Math::max));
        for (Map.Entry<String, List<Table.Line>> group : table.comparisons().entrySet()) {
            chart.add("<text x='8' y='%d' font-weight='bold'>%s: times as fast as its peer</text>", 22, group.getKey());
            chart.y += ROW + 10;
            group.getValue().forEach(chart::addBar);
        }
        return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 680 " + (chart.y + 8)
                + "' width='680' font-family='sans-serif' font-size='12'>\n"
                + "<rect width='100%' height='100%' fill='white'/>\n" + chart.body + "</svg>\n";
    }

    private void addBar(Table.Line line) {
        double length = line.ratio() * pixelsPerUnit;
        add(
                "<text y='%d' x='%d' text-anchor='end'>%s</text>",
                12, LABELS - 8, line.ours().values());
        add("<rect y='%d' x='%d' width='%.1f' height='15' fill='#3f74a8'/>", 0, LABELS, length);
        add("<rect y='%d' x='%.1f' width='1' height='%d' fill='black'/>", -2, LABELS + pixelsPerUnit, ROW);
        add("<text y='%d' x='%.1f'>%s</text>", 12, LABELS + length + 6, Table.ratio(line.ratio()));
        y += ROW;
    }

    /** Adds an element whose first placeholder is its y, given from the current row's top. */
    private void add(String element, int down, Object... others) {
        Object[] values = new Object[others.length + 1];
        values[0] = y + down;
        System.arraycopy(others, 0, values, 1, others.length);
        body.append(String.format(Locale.ROOT, element, values)).append('\n');
    }
}
