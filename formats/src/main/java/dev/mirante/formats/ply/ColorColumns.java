package dev.mirante.formats.ply;

import dev.mirante.formats.mesh.Ints;
import dev.mirante.formats.mesh.Table;

/** Where an element keeps its colour, under any of the names in use. Alpha is left out: scanners misuse it. */
final class ColorColumns {
    private final int[] columns;
    private final double[] fullScales = new double[3];

    ColorColumns(Element element) {
        columns = new int[] {
            element.scalar("red", "diffuse_red", "r"),
            element.scalar("green", "diffuse_green", "g"),
            element.scalar("blue", "diffuse_blue", "b")
        };
        for (int i = 0; exist() && i < 3; i++) {
            fullScales[i] = element.properties().get(columns[i]).type().fullColor;
        }
    }

    boolean exist() {
        return columns[0] != Ints.NONE && columns[1] != Ints.NONE && columns[2] != Ints.NONE;
    }

    /** Adds a row's colour to a table, and returns its index there. */
    int add(Row row, Table colors) {
        for (int i = 0; i < 3; i++) {
            colors.add(row.get(columns[i]) / fullScales[i]);
        }
        colors.add(1);
        return colors.count() - 1;
    }
}
