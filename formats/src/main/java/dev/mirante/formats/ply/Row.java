package dev.mirante.formats.ply;

import dev.mirante.core.internal.Checks;
import dev.mirante.formats.mesh.Ints;
import java.io.IOException;
import java.util.Arrays;

/** The current row of an element. Lists grow as their values arrive, so a false length sets no memory aside. */
final class Row {
    private final Element element;
    private final Element.Property[] properties;
    private final Values source;
    /** A column's value, or the length of its list. */
    private final double[] scalars;

    private final int[] listStarts;
    private double[] items = new double[16];
    private long done;

    Row(Element element, Values source) {
        this.element = element;
        this.source = source;
        properties = element.properties().toArray(new Element.Property[0]);
        scalars = new double[properties.length];
        listStarts = new int[properties.length];
    }

    /** Reads the next row, and returns whether there was one. */
    boolean next() throws IOException {
        if (done == element.count() || properties.length == 0) {
            return false;
        }
        source.beginRow(element, done++);
        int itemCount = 0;
        for (int column = 0; column < properties.length; column++) {
            Scalar lengthType = properties[column].lengthType();
            scalars[column] = source.next(lengthType != null ? lengthType : properties[column].type());
            if (lengthType != null) {
                listStarts[column] = itemCount;
                itemCount = readList(column, itemCount);
            }
        }
        return true;
    }

    double get(int column) {
        return scalars[column];
    }

    /** Returns the length of a list, or 0 if the element has no such column. */
    int length(int column) {
        return column == Ints.NONE ? 0 : (int) scalars[column];
    }

    double item(int column, int index) {
        return items[listStarts[column] + index];
    }

    private int readList(int column, int start) throws IOException {
        double length = scalars[column];
        if (length < 0 || length != (int) length || length > Integer.MAX_VALUE - start) {
            throw source.error("a list cannot have the length " + Checks.text(length));
        }
        int end = start + (int) length;
        for (int at = start; at < end; at++) {
            if (at == items.length) {
                items = Arrays.copyOf(items, (int) Math.min(end, 2L * at));
            }
            items[at] = source.next(properties[column].type());
        }
        return end;
    }
}
