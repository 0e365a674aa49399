package dev.mirante.formats.ply;

import dev.mirante.formats.mesh.Ints;
import dev.mirante.formats.mesh.Limit;
import dev.mirante.formats.mesh.Table;
import java.util.Arrays;

/** Where an element keeps its colour, under any of the names in use. Alpha is left out: scanners misuse it. */
final class ColorColumns {
    /** The spherical harmonic of degree 0, 1 / (2 √π). Those of higher degrees average to nothing over all views. */
    private static final double CONSTANT_HARMONIC = 0.28209479177387814;

    private final Table colors;
    private final int firstRow;
    private final int[] columns;
    private final boolean splats;
    private final Scalar[] types = new Scalar[3];
    private final double[] least = new double[3];
    private final double[] most = new double[3];

    /** Takes the table that the element's colours go to the end of. */
    ColorColumns(Element element, Table colors) {
        this.colors = colors;
        firstRow = colors.count();
        int[] plain = {
            element.scalar("red", "diffuse_red", "r"),
            element.scalar("green", "diffuse_green", "g"),
            element.scalar("blue", "diffuse_blue", "b")
        };
        int[] harmonics = {element.scalar("f_dc_0"), element.scalar("f_dc_1"), element.scalar("f_dc_2")};
        splats = !exist(plain) && exist(harmonics);
        columns = splats ? harmonics : plain;
        for (int i = 0; exist() && i < 3; i++) {
            types[i] = element.properties().get(columns[i]).type();
        }
    }

    boolean exist() {
        return exist(columns);
    }

    boolean areSplats() {
        return splats;
    }

    /** Adds a row's colour to the table, and returns its index there. */
    int add(Row row) {
        for (int i = 0; i < 3; i++) {
            double value = row.get(columns[i]);
            if (splats) {
                value = Math.max(0, Math.min(1, 0.5 + CONSTANT_HARMONIC * value));
            } else if (Double.isFinite(value)) {
                least[i] = Math.min(least[i], value);
                most[i] = Math.max(most[i], value);
            }
            colors.add(value);
        }
        colors.add(1);
        return colors.count() - 1;
    }

    /** Brings the colours to the range from 0 to 1. A type does not say which of its values is white, but they do. */
    void finish() {
        for (int channel = 0; !splats && colors.count() > firstRow && channel < 3; channel++) {
            double low = 0;
            double high = 0;
            for (int other = 0; other < 3; other++) {
                low = types[other] == types[channel] ? Math.min(low, least[other]) : low;
                high = types[other] == types[channel] ? Math.max(high, most[other]) : high;
            }
            double wrap = types[channel].wrapOfColors(low, high);
            double white = wrap > 0 ? wrap - 1 : types[channel].white(high);
            float[] values = colors.values();
            for (int row = firstRow; row < colors.count(); row++) {
                Limit.checkTime(row);
                float value = values[4 * row + channel];
                values[4 * row + channel] = (float) Math.min(1, (value < 0 ? value + wrap : value) / white);
            }
        }
    }

    private static boolean exist(int[] columns) {
        return Arrays.stream(columns).noneMatch(column -> column == Ints.NONE);
    }
}
