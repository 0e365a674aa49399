package dev.mirante.formats.draco;

import static dev.mirante.formats.draco.CornerTable.NONE;

import dev.mirante.formats.compressed.Cursor;
import dev.mirante.formats.mesh.Ints;
import dev.mirante.formats.mesh.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.zip.DataFormatException;

/** Which point each corner of each triangle has. A point is a place where all attributes have one value. */
final class Connectivity {
    private static final String PART = "indices";

    final int[] pointOfCorner;
    final int pointCount;

    /** The table of the positions, and then one for each set of seams. Without Edgebreaker there are none. */
    final List<CornerTable> tables;

    Connectivity(int[] pointOfCorner, int pointCount, List<CornerTable> tables) {
        this.pointOfCorner = pointOfCorner;
        this.pointCount = pointCount;
        this.tables = tables;
    }

    /** Reads triangles that are simply listed. */
    static Connectivity sequential(Cursor in, Allowance allowance) throws DataFormatException {
        int corners = 3 * allowance.addPrimitives(in.nextVarint());
        int points = allowance.checkPoints(in.nextVarint());
        allowance.addBytes((long) Integer.BYTES * corners);
        boolean coded = in.nextByte() == 0;
        Damage.unless(coded || corners <= in.remaining(), PART);
        int[] indices = coded ? Symbols.read(in, corners, 1) : new int[corners];
        for (int i = 0; i < corners; i++) {
            Limit.checkTime(i);
            long index;
            if (coded) {
                int step = indices[i] >>> 1;
                index = (i == 0 ? 0L : indices[i - 1]) + (indices[i] % 2 == 0 ? step : -step);
            } else if (points < 1 << 16) {
                index = in.nextByte() | (points < 1 << 8 ? 0 : in.nextByte() << 8);
            } else {
                index = points < 1 << 21 ? in.nextVarint() : in.nextInt();
            }
            indices[i] = Damage.atMost(index, points - 1, PART);
        }
        return new Connectivity(indices, points, List.of());
    }

    /** Numbers the points of a table as the reference decoder does, since uncompressed attributes rely on that. */
    static Connectivity of(CornerTable table, List<Flags> seams, Ints mergedAway) throws DataFormatException {
        if (seams.isEmpty()) {
            return ofVertices(table, mergedAway);
        }
        List<CornerTable> tables = new ArrayList<>(List.of(table));
        for (Flags flags : seams) {
            tables.add(table.cutAlong(readSeams(table, flags)));
        }
        int[] points = new int[table.vertex.length];
        int count = 0;
        for (int vertex = 0; vertex < table.vertexCount; vertex++) {
            Limit.checkTime(vertex);
            int first = firstCorner(tables, vertex);
            for (int corner = first, before = NONE;
                    corner != NONE;
                    before = corner, corner = table.after(corner, first)) {
                count += before == NONE || differ(tables, before, corner) ? 1 : 0;
                points[corner] = count - 1;
            }
        }
        return new Connectivity(points, count, tables);
    }

    /** With no seams each vertex is a point. The last ones move into the places of those that were merged away. */
    private static Connectivity ofVertices(CornerTable table, Ints mergedAway) throws DataFormatException {
        int[] vertexAt = new int[table.vertexCount];
        Arrays.setAll(vertexAt, vertex -> table.leftmost[vertex] == NONE ? NONE : vertex);
        int count = vertexAt.length;
        for (int i = 0; i < mergedAway.size(); i++) {
            while (count > 0 && vertexAt[count - 1] == NONE) {
                count--;
            }
            if (mergedAway.get(i) < count) {
                Damage.unless(vertexAt[mergedAway.get(i)] == NONE, PART);
                vertexAt[mergedAway.get(i)] = vertexAt[--count];
            }
        }
        int[] pointOf = new int[vertexAt.length];
        for (int point = 0; point < count; point++) {
            Damage.unless(vertexAt[point] != NONE, PART);
            pointOf[vertexAt[point]] = point;
        }
        return new Connectivity(
                Arrays.stream(table.vertex).map(vertex -> pointOf[vertex]).toArray(), count, List.of(table));
    }

    /** There is a flag for each inner edge, in the order of the first of its two triangles. */
    private static BitSet readSeams(CornerTable table, Flags flags) {
        BitSet seams = new BitSet(table.vertex.length);
        for (int corner = 0; corner < table.vertex.length; corner++) {
            Limit.checkTime(corner);
            if (table.opposite[corner] > corner && flags.next()) {
                seams.set(corner);
                seams.set(table.opposite[corner]);
            }
        }
        return seams;
    }

    /** A closed fan starts just after a seam, so that its last point is not its first again. */
    private static int firstCorner(List<CornerTable> tables, int vertex) {
        CornerTable table = tables.get(0);
        int first = table.leftmost[vertex];
        for (int i = 1; first != NONE && i < tables.size() && !table.isOnBoundary(vertex); i++) {
            int[] sector = tables.get(i).vertex;
            for (int corner = first; corner != NONE; corner = table.after(corner, first)) {
                if (sector[corner] != sector[first]) {
                    return corner;
                }
            }
        }
        return first;
    }

    private static boolean differ(List<CornerTable> tables, int a, int b) {
        for (CornerTable table : tables) {
            if (table.vertex[a] != table.vertex[b]) {
                return true;
            }
        }
        return false;
    }
}
