package dev.mirante.formats.draco;

import dev.mirante.formats.compressed.Cursor;
import dev.mirante.formats.compressed.Expansion;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.zip.DataFormatException;

/** A decoded Draco mesh, or a point cloud whose points are in sequence. */
public final class DracoStream {
    private static final byte[] MAGIC = "DRACO".getBytes(StandardCharsets.US_ASCII);
    private static final int HAS_METADATA = 0x80;
    private static final int POINT_CLOUD = 0;
    private static final int SEQUENTIAL = 0;
    private static final String PART = "attributes";

    /** The types of an attribute's numbers that glTF has. */
    public enum Type {
        BYTE(1),
        UNSIGNED_BYTE(1),
        SHORT(2),
        UNSIGNED_SHORT(2),
        UNSIGNED_INT(4),
        FLOAT(4);

        final int size;

        Type(int size) {
            this.size = size;
        }

        /** Some exporters store joints and ids as signed, though none is negative. */
        static Type of(int code) throws DataFormatException {
            return switch (code) {
                case 1 -> BYTE;
                case 2 -> UNSIGNED_BYTE;
                case 3 -> SHORT;
                case 4 -> UNSIGNED_SHORT;
                case 5, 6 -> UNSIGNED_INT;
                case 9 -> FLOAT;
                default -> throw new DataFormatException("an attribute is of type " + code + ", which glTF lacks");
            };
        }
    }

    /** Packed little-endian elements of {@code width} numbers each. */
    public record Values(ByteBuffer bytes, Type type, int width, int count, boolean normalized) {}

    private final Allowance allowance;
    private final Connectivity mesh;
    private final Map<Long, Attribute> attributes = new HashMap<>();

    /** Decodes a stream, which messages call by a name, as part of what a file expands to. */
    public DracoStream(byte[] stream, String name, Expansion expansion) throws DataFormatException {
        allowance = new Allowance(expansion, name, stream.length);
        Cursor in = new Cursor(stream, 0, stream.length);
        if (stream.length < MAGIC.length || !Arrays.equals(in.nextBytes(MAGIC.length), MAGIC)) {
            throw new DataFormatException("it does not start with a Draco header");
        }
        String version = in.nextByte() + "." + in.nextByte();
        boolean cloud = in.nextByte() == POINT_CLOUD;
        boolean sequential = in.nextByte() == SEQUENTIAL;
        if (!version.equals("2.2") && !(cloud && version.equals("2.3"))) {
            throw new DataFormatException("it is of version " + version + ", and glTF's is 2.2");
        }
        if (cloud && !sequential) {
            throw new DataFormatException("it is a point cloud in a k-d tree, which glTF does not allow");
        }
        in.nextByte();
        if ((in.nextByte() & HAS_METADATA) != 0) {
            skipMetadata(in);
        }
        if (cloud) {
            mesh = new Connectivity(new int[0], allowance.addPrimitives(in.nextInt()), List.of());
        } else {
            mesh = sequential ? Connectivity.sequential(in, allowance) : new Edgebreaker(in, allowance).decode();
        }
        readAttributes(in);
    }

    /** There is a block for each of some attributes, and one for the whole. */
    private static void skipMetadata(Cursor in) throws DataFormatException {
        for (long attributes = in.nextVarint(); attributes > 0; attributes--) {
            in.nextVarint();
            skipBlock(in);
        }
        skipBlock(in);
    }

    /** A block has named values, and then named blocks of its own. */
    private static void skipBlock(Cursor in) throws DataFormatException {
        for (long blocks = 1; blocks > 0; ) {
            for (long entries = in.nextVarint(); entries > 0; entries--) {
                in.skip(in.nextByte());
                in.skip(in.nextVarint());
            }
            blocks += in.nextVarint() - 1;
            if (blocks > 0) {
                in.skip(in.nextByte());
            }
        }
    }

    /** Attributes come in groups, each with an order of its own. */
    private void readAttributes(Cursor in) throws DataFormatException {
        int groupCount = in.nextByte();
        List<Traversal> orders = new ArrayList<>();
        for (int i = 0; i < groupCount && !mesh.tables.isEmpty(); i++) {
            Damage.unless(i < mesh.tables.size(), PART);
            int seams = Damage.atMost((byte) in.nextByte() + 1, mesh.tables.size() - 1, PART);
            boolean byCorner = in.nextByte() != 0;
            orders.add(new Traversal(mesh.tables.get(byCorner ? seams : 0), in.nextByte() != 0));
        }
        List<List<Attribute>> groups = new ArrayList<>();
        for (int i = 0; i < groupCount; i++) {
            groups.add(readGroup(in));
        }
        Optional<IntFunction<Whole>> positions = Optional.empty();
        for (int i = 0; i < groupCount; i++) {
            for (Attribute attribute : groups.get(i)) {
                attribute.readNumbers(
                        in, orders.isEmpty() ? null : orders.get(i), mesh.pointCount, positions, allowance);
                positions = positions.or(attribute::asPositions);
            }
            for (Attribute attribute : groups.get(i)) {
                attribute.restore(in);
            }
        }
    }

    private List<Attribute> readGroup(Cursor in) throws DataFormatException {
        List<Attribute> group = new ArrayList<>();
        for (int left = Damage.atMost(in.nextVarint(), 0xFF, PART); left > 0; left--) {
            group.add(new Attribute(in));
        }
        for (Attribute attribute : group) {
            attribute.readCoding(in);
            attributes.putIfAbsent(attribute.id, attribute);
        }
        return group;
    }

    /** Returns the corners of the triangles. */
    public Values indices() {
        int[] points = mesh.pointOfCorner;
        ByteBuffer bytes = ByteBuffer.wrap(allowance.allocate((long) Integer.BYTES * points.length));
        bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(points);
        return new Values(bytes, Type.UNSIGNED_INT, 1, points.length, false);
    }

    /** Returns the attribute that has a unique id, with an element for each point. */
    public Values attribute(long id) throws DataFormatException {
        Attribute attribute = attributes.get(id);
        if (attribute == null) {
            throw new DataFormatException("it has no attribute " + id);
        }
        return attribute.values(mesh, allowance);
    }
}
