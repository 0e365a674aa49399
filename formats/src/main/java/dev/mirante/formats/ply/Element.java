package dev.mirante.formats.ply;

import dev.mirante.formats.mesh.Ints;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table that a PLY header declares: so many rows of these properties. */
record Element(String name, long count, List<Property> properties) {
    /** One number, or if there is a type for its length, a list of them. */
    record Property(String name, Scalar type, @Nullable Scalar lengthType) {}

    /** Returns the column of the first of some names that is a single number, or {@link Ints#NONE}. */
    int scalar(String... names) {
        return column(false, names);
    }

    /** Returns the column of the first of some names that is a list, or {@link Ints#NONE}. */
    int list(String... names) {
        return column(true, names);
    }

    /** Returns the least that a row can take: in binary with all lists empty, in text a digit and a blank a column. */
    long leastRowSize(boolean binary) {
        long size = 0;
        for (Property property : properties) {
            Scalar length = property.lengthType();
            size += binary ? (length != null ? length : property.type()).bytes : 2;
        }
        return size;
    }

    private int column(boolean list, String... names) {
        for (String wanted : names) {
            for (int column = 0; column < properties.size(); column++) {
                Property property = properties.get(column);
                if (property.name().equals(wanted) && (property.lengthType() != null) == list) {
                    return column;
                }
            }
        }
        return Ints.NONE;
    }
}
