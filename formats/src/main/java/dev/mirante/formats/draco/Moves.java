package dev.mirante.formats.draco;

import dev.mirante.formats.compressed.Cursor;
import java.util.List;
import java.util.zip.DataFormatException;
import org.jspecify.annotations.Nullable;

/** The letters of Edgebreaker, one for each triangle. They are plain bits, or coded by the valence of a vertex. */
final class Moves {
    /** How a triangle touches the rest, with the edges that it adds to each of its three corners. */
    enum Move {
        CLOSE(0, 1, 1),
        SPLIT(0, 1, 1),
        LEFT(1, 2, 1),
        RIGHT(1, 1, 2),
        END(2, 2, 2);

        private static final List<Move> ALL = List.of(values());

        private final int atTip;
        private final int atNext;
        private final int atPrevious;

        Move(int atTip, int atNext, int atPrevious) {
            this.atTip = atTip;
            this.atNext = atNext;
            this.atPrevious = atPrevious;
        }
    }

    private static final String PART = "triangles";
    private static final int LEAST_VALENCE = 2;
    private static final int CONTEXTS = 6;

    private final @Nullable Bits bits;
    private final int[][] byContext = new int[CONTEXTS][0];
    private final int[] left = new int[CONTEXTS];
    private final int[] valences;
    private int context = -1;

    Moves(Cursor plainBits) {
        bits = new Bits(plainBits);
        valences = new int[0];
    }

    /** Reads the letters that are coded by valence, of which there are at most some number. */
    Moves(Cursor in, int most, int vertices) throws DataFormatException {
        bits = null;
        for (int i = 0, room = most; i < CONTEXTS; room -= left[i++]) {
            left[i] = Damage.atMost(in.nextVarint(), room, PART);
            byContext[i] = Symbols.read(in, left[i], 1);
        }
        valences = new int[vertices];
    }

    Move next() throws DataFormatException {
        if (bits != null) {
            return bits.next(1) == 0 ? Move.CLOSE : Move.ALL.get(1 + bits.next(2));
        }
        if (context < 0) {
            return Move.END;
        }
        Damage.unless(left[context] > 0, PART);
        return Move.ALL.get(Damage.atMost(byContext[context][--left[context]], Move.ALL.size() - 1, PART));
    }

    /** Notes the triangle that a move made, by its vertices from the tip on. */
    void made(Move move, int tip, int next, int previous) {
        if (bits == null) {
            valences[tip] += move.atTip;
            valences[next] += move.atNext;
            valences[previous] += move.atPrevious;
            context = Math.max(0, Math.min(CONTEXTS - 1, valences[next] - LEAST_VALENCE));
        }
    }

    void merged(int into, int from) {
        if (bits == null) {
            valences[into] += valences[from];
        }
    }
}
