package dev.mirante.formats.exr;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.mirante.core.render.Frame;
import dev.mirante.core.scene.Color;
import dev.mirante.core.work.Cancellation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Deflater;

/** Writes a single-part file of scan lines, as "OpenEXR File Layout" describes it. Alpha is multiplied in. */
final class ExrWriter {
    private static final int MAGIC = 20000630;
    private static final int VERSION = 2;
    private static final int FLOAT = 2;
    private static final byte ZIP = 3;
    private static final byte INCREASING_Y = 0;
    private static final int ROWS_PER_BLOCK = 16;

    /** OpenEXR's own default. Higher levels gain little on floats. */
    private static final int DEFLATE_LEVEL = 4;

    /** A file holds its channels in the order of their names, which is the reverse of a frame's. */
    private static final List<String> CHANNELS = List.of("A", "B", "G", "R");

    private static final double[] LINEAR_FROM_LEVEL = IntStream.range(0, 256)
            .mapToDouble(level -> Color.decodeSrgb(level / 255.0))
            .toArray();

    private ExrWriter() {}

    static void write(Frame frame, OutputStream out) throws IOException {
        // The table of the blocks' places comes before them, and a stream cannot go back.
        List<byte[]> blocks = new ArrayList<>();
        for (int top = 0; top < frame.height(); top += ROWS_PER_BLOCK) {
            Cancellation.check();
            blocks.add(compressed(rows(frame, top, Math.min(ROWS_PER_BLOCK, frame.height() - top))));
        }
        byte[] header = header(frame.width(), frame.height());
        ByteBuffer table = ByteBuffer.allocate(Long.BYTES * blocks.size()).order(ByteOrder.LITTLE_ENDIAN);
        long place = (long) header.length + table.capacity();
        for (byte[] block : blocks) {
            table.putLong(place);
            place += 2 * Integer.BYTES + block.length;
        }
        out.write(header);
        out.write(table.array());
        for (int i = 0; i < blocks.size(); i++) {
            out.write(ints(i * ROWS_PER_BLOCK, blocks.get(i).length));
            out.write(blocks.get(i));
        }
    }

    private static byte[] header(int width, int height) {
        ByteArrayOutputStream channels = new ByteArrayOutputStream();
        for (String name : CHANNELS) {
            channels.writeBytes(text(name));
            // The type, a flag with three reserved bytes, and the sampling across and down.
            channels.writeBytes(ints(FLOAT, 0, 1, 1));
        }
        channels.write(0);
        byte[] window = ints(0, 0, width - 1, height - 1);
        byte[] one = ints(Float.floatToIntBits(1));

        ByteArrayOutputStream header = new ByteArrayOutputStream();
        header.writeBytes(ints(MAGIC, VERSION));
        attribute(header, "channels", "chlist", channels.toByteArray());
        attribute(header, "compression", "compression", ZIP);
        attribute(header, "dataWindow", "box2i", window);
        attribute(header, "displayWindow", "box2i", window);
        attribute(header, "lineOrder", "lineOrder", INCREASING_Y);
        attribute(header, "pixelAspectRatio", "float", one);
        attribute(header, "screenWindowCenter", "v2f", ints(0, 0));
        attribute(header, "screenWindowWidth", "float", one);
        header.write(0);
        return header.toByteArray();
    }

    private static void attribute(ByteArrayOutputStream header, String name, String type, byte... value) {
        header.writeBytes(text(name));
        header.writeBytes(text(type));
        header.writeBytes(ints(value.length));
        header.writeBytes(value);
    }

    /** Returns some rows, each with all of one channel before the next. */
    private static byte[] rows(Frame frame, int top, int count) {
        int width = frame.width();
        ByteBuffer bytes = ByteBuffer.allocate(count * width * CHANNELS.size() * Float.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        boolean linear = frame.has(Frame.Output.LINEAR);
        for (int y = top; y < top + count; y++) {
            for (int channel = 3; channel >= 0; channel--) {
                for (int i = y * width; i < (y + 1) * width; i++) {
                    bytes.putFloat(linear ? frame.linear()[4 * i + channel] : decoded(frame.pixels()[i], channel));
                }
            }
        }
        return bytes.array();
    }

    private static float decoded(int argb, int channel) {
        double alpha = (argb >>> 24) / 255.0;
        return (float) (channel == 3 ? alpha : alpha * LINEAR_FROM_LEVEL[(argb >> (16 - 8 * channel)) & 0xFF]);
    }

    /** Deflates the differences between bytes, even ones first. A block that would not shrink is stored as it is. */
    private static byte[] compressed(byte[] raw) {
        byte[] steps = new byte[raw.length];
        for (int i = 0; i < raw.length; i++) {
            steps[i / 2 + (i % 2) * (raw.length / 2)] = raw[i];
        }
        for (int i = steps.length - 1; i > 0; i--) {
            steps[i] = (byte) (steps[i] - steps[i - 1] + 128);
        }
        Deflater deflater = new Deflater(DEFLATE_LEVEL);
        try {
            deflater.setInput(steps);
            deflater.finish();
            byte[] packed = new byte[raw.length - 1];
            int size = 0;
            while (!deflater.finished() && size < packed.length) {
                size += deflater.deflate(packed, size, packed.length - size);
            }
            return deflater.finished() ? Arrays.copyOf(packed, size) : raw;
        } finally {
            deflater.end();
        }
    }

    private static byte[] text(String text) {
        return (text + "\0").getBytes(US_ASCII);
    }

    private static byte[] ints(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(values);
        return bytes.array();
    }
}
