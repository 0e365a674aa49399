package dev.mirante.core.format;

import dev.mirante.core.render.Frame;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Writes version 1.0 of NumPy's array format. */
final class Npy {
    private static final String MAGIC = "\u0093NUMPY\u0001\u0000";
    private static final int ALIGNMENT = 64;

    private Npy() {}

    static void write(Frame frame, Frame.Output which, OutputStream out) throws IOException {
        boolean ids = which == Frame.Output.IDS;
        int channels = switch (which) {
            case DEPTH, IDS -> 1;
            case NORMALS -> 3;
            case LINEAR -> 4;
        };
        int length = frame.width() * channels;
        writeHeader(
                ids ? "<i4" : "<f4",
                frame.height() + ", " + frame.width() + (channels > 1 ? ", " + channels : ""),
                out);
        ByteBuffer row = ByteBuffer.allocate(4 * length).order(ByteOrder.LITTLE_ENDIAN);
        for (int y = 0; y < frame.height(); y++) {
            if (ids) {
                row.asIntBuffer().put(frame.ids(), y * length, length);
            } else {
                float[] values = channels == 1 ? frame.depths() : channels == 3 ? frame.normals() : frame.linear();
                row.asFloatBuffer().put(values, y * length, length);
            }
            out.write(row.array());
        }
    }

    private static void writeHeader(String type, String shape, OutputStream out) throws IOException {
        String fields = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }";
        int unpadded = MAGIC.length() + Short.BYTES + fields.length() + 1;
        String header = fields + " ".repeat(Math.floorMod(-unpadded, ALIGNMENT)) + "\n";
        out.write(MAGIC.getBytes(StandardCharsets.ISO_8859_1));
        out.write(header.length());
        out.write(header.length() >> 8);
        out.write(header.getBytes(StandardCharsets.ISO_8859_1));
    }
}
