package dev.mirante.formats.compressed;

import dev.mirante.core.work.Cancellation;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;

/** Modes 1 and 2 of meshopt: triangles that reuse recent edges and vertices, and any other sequence of indices. */
final class MeshoptIndices {
    private static final int TABLE_SIZE = 16;
    private static final int SEQUENCE_PADDING = 4;
    private static final int STEPS_PER_CHECK = 1 << 16;

    /** The half of a code which says that its index is spelt out. */
    private static final int EXPLICIT = 0xF;

    private final byte[] stream;
    private final ByteBuffer out;
    private final int stride;
    private final Recent edgeStarts = new Recent();
    private final Recent edgeEnds = new Recent();
    private final Recent vertices = new Recent();

    /** The first index that has yet to be used. */
    private int next;

    /** The index that was last spelt out. */
    private int last;

    /** The sixteen latest of something. */
    private static final class Recent {
        private final int[] values = new int[16];
        private int pushed;

        void push(int value) {
            values[pushed++ & 15] = value;
        }

        int get(int age) {
            return values[(pushed - 1 - age) & 15];
        }
    }

    MeshoptIndices(byte[] stream, ByteBuffer out, int stride) {
        this.stream = stream;
        this.out = out;
        this.stride = stride;
    }

    void decodeSequence(int count) throws DataFormatException {
        if (stream[0] != (byte) 0xD1) {
            throw Meshopt.wrongHeader(stream[0]);
        }
        Cursor data = new Cursor(stream, 1, stream.length - SEQUENCE_PADDING);
        int[] baselines = new int[2];
        for (int i = 0; i < count; i++) {
            if (i % STEPS_PER_CHECK == 0) {
                Cancellation.check();
            }
            int code = (int) data.nextVarint();
            baselines[code & 1] += Cursor.unzigzag(code >>> 1);
            emit(baselines[code & 1]);
        }
        data.checkAtEnd();
    }

    void decodeTriangles(int count) throws DataFormatException {
        if (stream[0] != (byte) 0xE1) {
            throw Meshopt.wrongHeader(stream[0]);
        }
        if (count % 3 != 0) {
            throw new DataFormatException(count + " indices do not make whole triangles");
        }
        int table = stream.length - TABLE_SIZE;
        Cursor data = new Cursor(stream, 1 + count / 3, table);
        for (int triangle = 0; triangle < count / 3; triangle++) {
            if (triangle % STEPS_PER_CHECK == 0) {
                Cancellation.check();
            }
            int code = stream[1 + triangle] & 0xFF;
            if (code < 0xF0) {
                onRecentEdge(code >> 4, code & 0xF, data);
            } else if (code < 0xFE) {
                apart(false, stream[table + (code & 0xF)] & 0xFF, data);
            } else {
                int others = data.nextByte();
                next = others == 0 ? 0 : next;
                apart(code == 0xFF, others, data);
            }
        }
        data.checkAtEnd();
    }

    private void onRecentEdge(int age, int third, Cursor data) throws DataFormatException {
        int a = edgeStarts.get(age);
        int b = edgeEnds.get(age);
        int c = switch (third) {
            case 0 -> next++;
            case 0xD -> --last;
            case 0xE -> ++last;
            case EXPLICIT -> explicit(data);
            default -> vertices.get(third);
        };
        if (third == 0 || third >= 0xD) {
            vertices.push(c);
        }
        finish(a, b, c);
    }

    /** A triangle that shares no recent edge. The halves of {@code others} say where its second and third come from. */
    private void apart(boolean explicitFirst, int others, Cursor data) throws DataFormatException {
        int second = others >> 4;
        int third = others & 0xF;
        int a = explicitFirst ? explicit(data) : next++;
        int b = vertex(second, data);
        int c = vertex(third, data);
        vertices.push(a);
        if (second == 0 || second == EXPLICIT) {
            vertices.push(b);
        }
        if (third == 0 || third == EXPLICIT) {
            vertices.push(c);
        }
        pushEdge(b, a);
        finish(a, b, c);
    }

    private int vertex(int code, Cursor data) throws DataFormatException {
        return switch (code) {
            case 0 -> next++;
            case EXPLICIT -> explicit(data);
            default -> vertices.get(code - 1);
        };
    }

    private int explicit(Cursor data) throws DataFormatException {
        last += Cursor.unzigzag((int) data.nextVarint());
        return last;
    }

    private void finish(int a, int b, int c) {
        pushEdge(c, b);
        pushEdge(a, c);
        emit(a);
        emit(b);
        emit(c);
    }

    private void pushEdge(int from, int to) {
        edgeStarts.push(from);
        edgeEnds.push(to);
    }

    private void emit(int index) {
        if (stride == 2) {
            out.putShort((short) index);
        } else {
            out.putInt(index);
        }
    }
}
