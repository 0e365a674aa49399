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
        boolean depths = which == Frame.Output.DEPTH;
        int width = frame.width();
        writeHeader(depths ? "<f4" : "<i4", frame, out);
        ByteBuffer row = ByteBuffer.allocate(4 * width).order(ByteOrder.LITTLE_ENDIAN);
        for (int y = 0; y < frame.height(); y++) {
            if (depths) {
                row.asFloatBuffer().put(frame.depths(), y * width, width);
            } else {
                row.asIntBuffer().put(frame.ids(), y * width, width);
            }
            out.write(row.array());
        }
    }

    private static void writeHeader(String type, Frame frame, OutputStream out) throws IOException {
        String fields = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + frame.height() + ", "
                + frame.width() + "), }";
        int unpadded = MAGIC.length() + Short.BYTES + fields.length() + 1;
        String header = fields + " ".repeat(Math.floorMod(-unpadded, ALIGNMENT)) + "\n";
        out.write(MAGIC.getBytes(StandardCharsets.ISO_8859_1));
        out.write(header.length());
        out.write(header.length() >> 8);
        out.write(header.getBytes(StandardCharsets.ISO_8859_1));
    }
}
