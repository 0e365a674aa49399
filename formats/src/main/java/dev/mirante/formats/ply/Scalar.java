package dev.mirante.formats.ply;

import dev.mirante.formats.text.Line;
import java.nio.ByteBuffer;

/** The types of PLY's numbers. A double holds any of them exactly. */
enum Scalar {
    CHAR(1),
    UCHAR(1),
    SHORT(2),
    USHORT(2),
    INT(4),
    UINT(4),
    LONG(8),
    FLOAT(4),
    DOUBLE(8);

    final int bytes;

    Scalar(int bytes) {
        this.bytes = bytes;
    }

    /**
     * Returns the value of white among colours that go up to some value. Lidar keeps 8 bits in wider fields, and other
     * programs 16. A value a little past a scale's end was only rounded up.
     */
    double white(double most) {
        if ((this == FLOAT || this == DOUBLE) && most < 2) {
            return 1;
        } else if (this == CHAR && most <= Byte.MAX_VALUE) {
            return Byte.MAX_VALUE;
        } else if (bytes == 1 || most < 2 * 0xFF) {
            return 0xFF;
        } else if (this == SHORT && most <= Short.MAX_VALUE) {
            return Short.MAX_VALUE;
        } else if (bytes == 2 || most < 2 * 0xFFFF) {
            return 0xFFFF;
        }
        return this == INT && most <= Integer.MAX_VALUE ? Integer.MAX_VALUE : 0xFFFFFFFFL;
    }

    /** Returns what to add to negative colours, where unsigned ones were written as a signed type, or else 0. */
    double wrapOfColors(double least, double most) {
        boolean signed = this == CHAR || this == SHORT || this == INT;
        // In a wide field with colours of 8 bits, a small negative value only marks one that is missing.
        boolean wrapped = signed && least < 0 && (this == CHAR || least < -0xFF || most > 2 * 0xFF);
        return wrapped ? Math.scalb(1.0, Byte.SIZE * bytes) : 0;
    }

    static Scalar read(Line line) {
        String name = line.keyword();
        return switch (name) {
            case "char", "int8" -> CHAR;
            case "uchar", "uint8" -> UCHAR;
            case "short", "int16" -> SHORT;
            case "ushort", "uint16" -> USHORT;
            case "int", "int32" -> INT;
            case "uint", "uint32" -> UINT;
            case "int64", "uint64" -> LONG;
            case "float", "float32" -> FLOAT;
            case "double", "float64" -> DOUBLE;
            default -> throw line.error(Line.quote(name) + " is not a type of number");
        };
    }

    double get(ByteBuffer buffer) {
        return switch (this) {
            case CHAR -> buffer.get();
            case UCHAR -> Byte.toUnsignedInt(buffer.get());
            case SHORT -> buffer.getShort();
            case USHORT -> Short.toUnsignedInt(buffer.getShort());
            case INT -> buffer.getInt();
            case UINT -> (double) Integer.toUnsignedLong(buffer.getInt());
            case LONG -> (double) buffer.getLong();
            case FLOAT -> buffer.getFloat();
            case DOUBLE -> buffer.getDouble();
        };
    }
}
