package dev.mirante.formats.ply;

import dev.mirante.formats.text.Line;
import java.nio.ByteBuffer;

/** The types of PLY's numbers. A double holds any of them exactly. */
enum Scalar {
    CHAR(1, Byte.MAX_VALUE),
    UCHAR(1, 0xFF),
    SHORT(2, Short.MAX_VALUE),
    USHORT(2, 0xFFFF),
    INT(4, 0xFF),
    UINT(4, 0xFF),
    LONG(8, 0xFF),
    FLOAT(4, 1),
    DOUBLE(8, 1);

    final int bytes;
    /** The value of a colour at its brightest. Programs that write colours as ints still stop at 255. */
    final double fullColor;

    Scalar(int bytes, double fullColor) {
        this.bytes = bytes;
        this.fullColor = fullColor;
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
