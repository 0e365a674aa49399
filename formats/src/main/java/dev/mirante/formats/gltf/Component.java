package dev.mirante.formats.gltf;

import de.javagl.jgltf.model.GltfConstants;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The types of an accessor's numbers. */
enum Component {
    BYTE(GltfConstants.GL_BYTE, 1, 127),
    UNSIGNED_BYTE(GltfConstants.GL_UNSIGNED_BYTE, 1, 255),
    SHORT(GltfConstants.GL_SHORT, 2, 32767),
    UNSIGNED_SHORT(GltfConstants.GL_UNSIGNED_SHORT, 2, 65535),
    UNSIGNED_INT(GltfConstants.GL_UNSIGNED_INT, 4, 0xFFFFFFFFL),
    FLOAT(GltfConstants.GL_FLOAT, 4, 1);

    final int size;
    private final int code;
    private final double full;

    Component(int code, int size, long full) {
        this.code = code;
        this.size = size;
        this.full = (double) full;
    }

    static Component of(Document document, @Nullable Integer code, String owner) {
        for (Component component : values()) {
            if (code != null && component.code == code) {
                return component;
            }
        }
        throw document.error(owner + " has no known componentType: " + code);
    }

    double get(ByteBuffer bytes, int at) {
        return switch (this) {
            case BYTE -> bytes.get(at);
            case UNSIGNED_BYTE -> Byte.toUnsignedInt(bytes.get(at));
            case SHORT -> bytes.getShort(at);
            case UNSIGNED_SHORT -> Short.toUnsignedInt(bytes.getShort(at));
            case UNSIGNED_INT -> (double) Integer.toUnsignedLong(bytes.getInt(at));
            case FLOAT -> bytes.getFloat(at);
        };
    }

    /** Returns the fraction that a whole number stands for. */
    double normalized(double value) {
        return this == FLOAT ? value : Math.max(-1, value / full);
    }
}
