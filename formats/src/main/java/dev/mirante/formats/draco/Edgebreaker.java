package dev.mirante.formats.draco;

import static dev.mirante.formats.draco.CornerTable.NONE;
import static dev.mirante.formats.draco.CornerTable.next;
import static dev.mirante.formats.draco.CornerTable.previous;

import dev.mirante.formats.compressed.Cursor;
import dev.mirante.formats.mesh.Ints;
import dev.mirante.formats.mesh.Limit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.DataFormatException;

/** Rebuilds triangles from Edgebreaker's letters, last first (Isenburg and Snoeyink, "Spirale Reversi", 2001). */
final class Edgebreaker {
    private static final String PART = "triangles";
    private static final int PLAIN = 0;
    private static final int BY_VALENCE = 2;

    /** What a corner takes in one table, with the order in which it is visited. */
    private static final int CORNER_BYTES = 24;

    /** A handle or a hole: an edge of one triangle, to which a later split is joined. Moves count as decoded. */
    private record Handle(int sourceMove, int splitMove, boolean rightEdge) {}

    private final CornerTable table;
    private final Moves moves;
    private final int moveCount;
    private final Flags closedStarts;
    private final List<Flags> seams = new ArrayList<>();
    private final Deque<Handle> handles = new ArrayDeque<>();
    private final Map<Integer, Integer> edgeOfSplit = new HashMap<>();

    /** The corners that face the edges on which triangles are still to be built. */
    private final Deque<Integer> open = new ArrayDeque<>();

    private final Ints mergedAway = new Ints();
    private int steps;

    Edgebreaker(Cursor in, Allowance allowance) throws DataFormatException {
        int coding = in.nextByte();
        if (coding != PLAIN && coding != BY_VALENCE) {
            throw new DataFormatException("its triangles are in the unknown coding " + coding);
        }
        long vertices = in.nextVarint();
        int faces = allowance.addPrimitives(in.nextVarint());
        int seamCount = in.nextByte();
        moveCount = Damage.atMost(in.nextVarint(), faces, PART);
        int mostVertices = Damage.atMost(vertices + Damage.atMost(in.nextVarint(), moveCount, PART), 4L * faces, PART);
        Damage.unless(faces <= moveCount + moveCount / 3, PART);
        for (int i = 0; i <= seamCount; i++) {
            allowance.addBytes(3L * faces * CORNER_BYTES);
        }
        readHandles(in);
        Moves plain = coding == PLAIN ? new Moves(in.nextPart(in.nextVarint())) : null;
        closedStarts = new Flags(in);
        for (int i = 0; i < seamCount; i++) {
            seams.add(new Flags(in));
        }
        moves = plain != null ? plain : new Moves(in, moveCount, mostVertices);
        table = new CornerTable(3 * faces, mostVertices);
    }

    private void readHandles(Cursor in) throws DataFormatException {
        int count = Damage.atMost(in.nextVarint(), in.remaining() / 2, PART);
        int[] sources = new int[count];
        int[] splits = new int[count];
        for (int i = 0; i < count; i++) {
            sources[i] = Damage.atMost((i == 0 ? 0 : sources[i - 1]) + in.nextVarint(), moveCount - 1, PART);
            splits[i] = sources[i] - Damage.atMost(in.nextVarint(), sources[i], PART);
        }
        Bits edges = new Bits(in);
        for (int i = 0; i < count; i++) {
            handles.push(new Handle(moveCount - 1 - sources[i], moveCount - 1 - splits[i], edges.next(1) == 1));
        }
    }

    Connectivity decode() throws DataFormatException {
        int face = 0;
        for (; face < moveCount; face++) {
            Limit.checkTime(face);
            build(face, moves.next());
        }
        while (!open.isEmpty()) {
            int corner = open.pop();
            if (closedStarts.next()) {
                Damage.unless(3 * face < table.vertex.length, PART);
                fillLastGap(3 * face++, corner);
            }
        }
        Damage.unless(3 * face == table.vertex.length, PART);
        checkFans();
        return Connectivity.of(table, seams, mergedAway);
    }

    private void build(int face, Moves.Move move) throws DataFormatException {
        int tip = 3 * face;
        switch (move) {
            case CLOSE -> close(tip, take());
            case LEFT -> extend(tip + 1, take());
            case RIGHT -> extend(tip + 2, take());
            case SPLIT -> {
                int right = take();
                Integer handle = edgeOfSplit.remove(face);
                bridge(tip, handle != null ? handle : take(), right);
            }
            case END -> {
                for (int corner = tip; corner < tip + 3; corner++) {
                    placeLeftmost(corner, newVertex());
                }
            }
        }
        open.push(tip);
        moves.made(move, table.vertex[tip], table.vertex[tip + 1], table.vertex[tip + 2]);
        while (!handles.isEmpty() && handles.peek().sourceMove() == face) {
            Handle handle = handles.pop();
            edgeOfSplit.put(handle.splitMove(), handle.rightEdge() ? tip + 1 : tip + 2);
        }
    }

    /** Fills the notch between an open edge and the next, which completes the fan of the vertex between them. */
    private void close(int tip, int a) throws DataFormatException {
        int b = edgeAfter(a);
        join(tip + 1, a);
        join(tip + 2, b);
        table.vertex[tip] = table.vertex[next(a)];
        table.vertex[tip + 1] = table.vertex[next(b)];
        placeLeftmost(tip + 2, table.vertex[previous(a)]);
    }

    /** Builds on an open edge, out to a new vertex. */
    private void extend(int outer, int a) throws DataFormatException {
        join(outer, a);
        placeLeftmost(outer, newVertex());
        placeLeftmost(next(outer), table.vertex[previous(a)]);
        table.vertex[previous(outer)] = table.vertex[next(a)];
    }

    /** Joins two open edges, whose ends at the tip become one vertex. */
    private void bridge(int tip, int a, int b) throws DataFormatException {
        join(tip + 2, a);
        join(tip + 1, b);
        int kept = table.vertex[previous(a)];
        int lost = table.vertex[next(b)];
        table.vertex[tip] = kept;
        table.vertex[tip + 1] = table.vertex[next(a)];
        placeLeftmost(tip + 2, table.vertex[previous(b)]);
        moves.merged(kept, lost);
        table.leftmost[kept] = table.leftmost[lost];
        for (int corner = next(b); corner != NONE; ) {
            Limit.checkTime(++steps);
            table.vertex[corner] = kept;
            corner = table.swingLeft(corner);
            Damage.unless(corner != next(b), PART);
        }
        table.leftmost[lost] = NONE;
        mergedAway.add(lost);
    }

    /** Adds the triangle with which the encoder began a closed surface. */
    private void fillLastGap(int first, int a) throws DataFormatException {
        int b = edgeAfter(a);
        int c = edgeAfter(b);
        join(first, a);
        join(first + 1, b);
        join(first + 2, c);
        table.vertex[first] = table.vertex[next(b)];
        table.vertex[first + 1] = table.vertex[next(c)];
        table.vertex[first + 2] = table.vertex[next(a)];
    }

    private int edgeAfter(int corner) throws DataFormatException {
        int after = next(table.leftmost[table.vertex[next(corner)]]);
        Damage.unless(after != NONE, PART);
        return after;
    }

    private int take() throws DataFormatException {
        Damage.unless(!open.isEmpty(), PART);
        return open.pop();
    }

    private void join(int newCorner, int corner) throws DataFormatException {
        Damage.unless(table.opposite[corner] == NONE, PART);
        table.opposite[corner] = newCorner;
        table.opposite[newCorner] = corner;
    }

    private int newVertex() throws DataFormatException {
        Damage.unless(table.vertexCount < table.leftmost.length, PART);
        return table.vertexCount++;
    }

    private void placeLeftmost(int corner, int vertex) {
        table.vertex[corner] = vertex;
        table.leftmost[vertex] = corner;
    }

    /** All that follows relies on each corner being in the fan of its own vertex, and of no other. */
    private void checkFans() throws DataFormatException {
        int reached = 0;
        for (int vertex = 0; vertex < table.vertexCount; vertex++) {
            int first = table.leftmost[vertex];
            for (int corner = first; corner != NONE; corner = table.after(corner, first)) {
                Limit.checkTime(++reached);
                Damage.unless(table.vertex[corner] == vertex, PART);
            }
        }
        Damage.unless(reached == table.vertex.length, PART);
    }
}
