package dev.mirante.formats.draco;

import dev.mirante.formats.compressed.Cursor;
import dev.mirante.formats.mesh.Limit;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.zip.DataFormatException;
import org.jspecify.annotations.Nullable;

/** One attribute of a stream. Its description, its coding, its numbers and their scale are read at different times. */
final class Attribute {
    private static final String PART = "attributes";
    private static final int POSITION = 0;

    private static final int NO_PREDICTION = 0xFE;
    private static final int DIFFERENCE = 0;
    private static final int PARALLELOGRAM = 1;
    private static final int PARALLELOGRAMS = 4;
    private static final int SIMILAR_TRIANGLES = 5;
    private static final int FACE_NORMALS = 6;

    private static final int WRAPPING = 1;
    private static final int OCTAHEDRAL = 3;

    /** How values are turned into what is stored, in the order of their codes. */
    private enum Coding {
        AS_THEY_ARE,
        WHOLE,
        QUANTIZED,
        DIRECTIONS
    }

    private static final List<Coding> CODINGS = List.of(Coding.values());

    final long id;
    private final int meaning;
    private final DracoStream.Type type;
    private final int width;
    private final boolean normalized;
    private Coding coding = Coding.AS_THEY_ARE;
    private @Nullable Traversal order;
    private int count;
    private int[] numbers = {};
    private byte[] entries = {};

    Attribute(Cursor in) throws DataFormatException {
        meaning = in.nextByte();
        type = DracoStream.Type.of(in.nextByte());
        width = in.nextByte();
        normalized = in.nextByte() != 0;
        id = in.nextVarint();
        Damage.unless(width > 0, PART);
    }

    void readCoding(Cursor in) throws DataFormatException {
        coding = CODINGS.get(Damage.atMost(in.nextByte(), CODINGS.size() - 1, PART));
        Damage.unless(
                coding == Coding.AS_THEY_ARE || (coding == Coding.WHOLE) == (type != DracoStream.Type.FLOAT), PART);
        Damage.unless(coding != Coding.DIRECTIONS || width == 3, PART);
    }

    /** Returns the stored position of each corner, if this is the positions and others can be guessed from them. */
    Optional<IntFunction<Whole>> asPositions() {
        Traversal walk = order;
        if (meaning != POSITION || width != 3 || walk == null || numbers.length != 3 * count) {
            return Optional.empty();
        }
        return Optional.of(corner -> {
            int at = 3 * walk.entry(corner);
            return new Whole(numbers[at], numbers[at + 1], numbers[at + 2]);
        });
    }

    /** Reads the stored numbers, which are in the order of a traversal or else in that of some number of points. */
    void readNumbers(
            Cursor in,
            @Nullable Traversal order,
            int points,
            Optional<IntFunction<Whole>> positions,
            Allowance allowance)
            throws DataFormatException {
        this.order = order;
        count = order == null ? points : order.corners.length;
        allowance.addBytes((long) (Integer.BYTES + type.size) * width * count);
        if (coding == Coding.AS_THEY_ARE) {
            entries = in.nextBytes((long) type.size * width * count);
            return;
        }
        boolean directions = coding == Coding.DIRECTIONS;
        int method = in.nextByte();
        Damage.unless(method == NO_PREDICTION || in.nextByte() == (directions ? OCTAHEDRAL : WRAPPING), "predictions");
        int[] guess = new int[directions ? 2 : width];
        numbers = in.nextByte() != 0
                ? Symbols.read(in, count * guess.length, guess.length)
                : readPlain(in, count * guess.length);
        if (method == NO_PREDICTION) {
            Arrays.setAll(numbers, i -> Cursor.unzigzag(numbers[i]));
            return;
        }
        Predictor predictor = Predictor::previous;
        Correction correction;
        if (directions) {
            Octahedron octahedron = Octahedron.read(in);
            correction = octahedron;
            if (order != null && method == FACE_NORMALS) {
                predictor = octahedron.byFaces(order, required(positions), new Flags(in));
            }
        } else {
            predictor = order == null ? predictor : readPredictor(in, method, order, positions);
            correction = Correction.wrapping(in);
        }
        for (int entry = 0; entry < count; entry++) {
            Limit.checkTime(entry);
            predictor.predict(entry, numbers, guess);
            correction.apply(guess, numbers, entry * guess.length);
        }
    }

    private static int[] readPlain(Cursor in, int count) throws DataFormatException {
        int size = Damage.atMost(in.nextByte(), Integer.BYTES, PART);
        Bits bits = new Bits(in.nextPart((long) size * count));
        int[] values = new int[count];
        for (int i = 0; i < count; i++) {
            Limit.checkTime(i);
            values[i] = bits.next(Byte.SIZE * size);
        }
        return values;
    }

    private Predictor readPredictor(Cursor in, int method, Traversal order, Optional<IntFunction<Whole>> positions)
            throws DataFormatException {
        Damage.unless(method != SIMILAR_TRIANGLES || width == 2, "predictions");
        return switch (method) {
            case DIFFERENCE, FACE_NORMALS -> Predictor::previous;
            case PARALLELOGRAM -> Parallelograms.single(order);
            case PARALLELOGRAMS -> Parallelograms.several(order, in);
            case SIMILAR_TRIANGLES -> new SimilarTriangles(order, required(positions), in);
            default -> throw new DataFormatException("it uses the unknown or obsolete prediction " + method);
        };
    }

    private static IntFunction<Whole> required(Optional<IntFunction<Whole>> positions) throws DataFormatException {
        return positions.orElseThrow(() -> new DataFormatException("it predicts from positions that it lacks"));
    }

    /** Reads how the numbers were scaled, and turns them into values of the attribute's type. */
    void restore(Cursor in) throws DataFormatException {
        if (coding == Coding.AS_THEY_ARE) {
            return;
        }
        entries = new byte[type.size * width * count];
        ByteBuffer out = ByteBuffer.wrap(entries).order(ByteOrder.LITTLE_ENDIAN);
        if (coding == Coding.QUANTIZED) {
            dequantize(in, out);
        } else if (coding == Coding.DIRECTIONS) {
            Octahedron octahedron = new Octahedron(in.nextByte());
            for (int entry = 0; entry < count; entry++) {
                Limit.checkTime(entry);
                octahedron.putDirection(numbers[2 * entry], numbers[2 * entry + 1], out);
            }
        } else {
            for (int at = 0; at < entries.length; at++) {
                Limit.checkTime(at);
                entries[at] = (byte) (numbers[at / type.size] >> (Byte.SIZE * (at % type.size)));
            }
        }
    }

    private void dequantize(Cursor in, ByteBuffer out) throws DataFormatException {
        float[] least = new float[width];
        for (int k = 0; k < width; k++) {
            least[k] = Float.intBitsToFloat((int) in.nextInt());
        }
        float range = Float.intBitsToFloat((int) in.nextInt());
        int bits = in.nextByte();
        Damage.unless(bits >= 1 && bits <= 30, PART);
        float step = range / ((1 << bits) - 1);
        for (int i = 0; i < numbers.length; i++) {
            Limit.checkTime(i);
            out.putFloat(numbers[i] * step + least[i % width]);
        }
    }

    /** Returns a value for each point. */
    DracoStream.Values values(Connectivity mesh, Allowance allowance) {
        byte[] bytes = entries;
        if (order != null) {
            int size = type.size * width;
            bytes = allowance.allocate((long) size * mesh.pointCount);
            for (int corner = 0; corner < mesh.pointOfCorner.length; corner++) {
                Limit.checkTime(corner);
                System.arraycopy(entries, size * order.entry(corner), bytes, size * mesh.pointOfCorner[corner], size);
            }
        }
        return new DracoStream.Values(ByteBuffer.wrap(bytes), type, width, mesh.pointCount, normalized);
    }
}
