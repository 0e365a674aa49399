package dev.mirante.formats.compressed;

import com.openize.drako.DataType;
import com.openize.drako.Draco;
import com.openize.drako.DracoMesh;
import com.openize.drako.DracoPointCloud;
import com.openize.drako.DrakoException;
import com.openize.drako.PointAttribute;
import dev.mirante.core.work.Cancellation;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.DataFormatException;

/** A Draco mesh or point cloud, decoded by the Drako library once its header has been held to the limits. */
public final class DracoStream {
    /** The types of an attribute's numbers. */
    public enum Type {
        BYTE(DataType.INT8, 1),
        UNSIGNED_BYTE(DataType.UINT8, 1),
        SHORT(DataType.INT16, 2),
        UNSIGNED_SHORT(DataType.UINT16, 2),
        UNSIGNED_INT(DataType.UINT32, 4),
        FLOAT(DataType.FLOAT32, 4);

        private final int code;
        private final int size;

        Type(int code, int size) {
            this.code = code;
            this.size = size;
        }
    }

    /** Packed little-endian elements of {@code width} numbers each. */
    public record Values(ByteBuffer bytes, Type type, int width, int count, boolean normalized) {}

    private final DracoPointCloud decoded;
    private final String name;
    private final Expansion expansion;

    /** Decodes a stream, which messages call by a name, as part of what a file expands to. */
    public DracoStream(byte[] stream, String name, Expansion expansion) throws DataFormatException {
        this.name = name;
        this.expansion = expansion;
        DracoHeader header = DracoHeader.read(stream);
        expansion.addPrimitives(header.primitives());
        expansion.reserve(name, header.workingBytes());
        Cancellation.check();
        DracoPointCloud result;
        try {
            result = Draco.decode(header.withoutMetadata(stream));
        } catch (DrakoException | OutOfMemoryError e) {
            // The sizes that the header states were seen to fit, so an array too large comes of a damaged size within.
            result = null;
        }
        if (result == null || result.getNumPoints() < 0) {
            throw damaged();
        }
        decoded = result;
    }

    /** Returns the corners of the triangles, or for a point cloud the number of each point. */
    public Values indices() {
        DracoMesh mesh = decoded instanceof DracoMesh faces ? faces : null;
        int count = mesh != null ? 3 * mesh.getNumFaces() : decoded.getNumPoints();
        ByteBuffer bytes = allocate(count, Integer.BYTES);
        for (int i = 0; i < count; i++) {
            bytes.putInt(Integer.BYTES * i, mesh != null ? mesh.readCorner(i) : i);
        }
        return new Values(bytes, Type.UNSIGNED_INT, 1, count, false);
    }

    /** Returns the attribute that has a unique id, with an element for each point. */
    public Values attribute(int id) throws DataFormatException {
        for (int i = 0; i < decoded.getNumAttributes(); i++) {
            if (decoded.attribute(i).getUniqueId() == id) {
                return unpack(decoded.attribute(i));
            }
        }
        throw new DataFormatException("it has no attribute " + id);
    }

    private Values unpack(PointAttribute attribute) throws DataFormatException {
        Type type = Arrays.stream(Type.values())
                .filter(known -> known.code == attribute.getDataType())
                .findFirst()
                .orElseThrow(() -> new DataFormatException("an attribute is of a type that glTF lacks"));
        int count = decoded.getNumPoints();
        int size = type.size * attribute.getComponentsCount();
        ByteBuffer bytes = allocate(count, size);
        int[] map = attribute.getIndicesMap();
        if (attribute.getBuffer() == null || (map != null && map.length < count)) {
            throw damaged();
        }
        byte[] stored = attribute.getBuffer().getBuffer();
        for (int point = 0; point < count; point++) {
            long from = (long) size * attribute.mappedIndex(point);
            if (stored == null || from < 0 || from + size > stored.length) {
                throw damaged();
            }
            bytes.put(size * point, stored, (int) from, size);
        }
        return new Values(bytes, type, attribute.getComponentsCount(), count, attribute.getNormalized());
    }

    private ByteBuffer allocate(int count, int size) {
        Cancellation.check();
        expansion.keep(name, (long) count * size);
        return ByteBuffer.allocate(count * size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static DataFormatException damaged() {
        return new DataFormatException("it is damaged or cut short");
    }
}
