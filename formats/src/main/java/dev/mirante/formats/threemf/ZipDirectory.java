package dev.mirante.formats.threemf;

import dev.mirante.core.format.FileException;
import dev.mirante.core.format.ModelFile;
import dev.mirante.core.work.Cancellation;
import dev.mirante.formats.compressed.Stretch;
import dev.mirante.formats.mesh.Limit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;

/** Reads the directory at the end of a zip. {@link java.util.zip.ZipFile} could not read a model from a stream. */
final class ZipDirectory {
    private static final int END = 0x06054B50;
    private static final int END_SIZE = 22;
    private static final int LONGEST_COMMENT = 0xFFFF;
    private static final int LOCATOR_64 = 0x07064B50;
    private static final int LOCATOR_SIZE = 20;
    private static final int END_64_SIZE = 56;
    private static final int MEMBER = 0x02014B50;
    private static final int MEMBER_SIZE = 46;
    private static final int LOCAL_SIZE = 30;

    /** Stands for a number that is in the extra field of Zip64. */
    private static final long TOO_LARGE = 0xFFFFFFFFL;

    /** A member, whose local header is at an offset. */
    record Member(String name, int flags, int method, long crc, long size, long packedSize, long offset) {
        /** Opens the bytes as they are stored. */
        InputStream openPacked(ModelFile file) throws IOException {
            if ((flags & 1) != 0) {
                throw file.error(name + " is encrypted");
            }
            if (method != ZipEntry.STORED && method != ZipEntry.DEFLATED) {
                throw file.error(name + " is compressed by method " + method + ", and 3MF allows only Deflate");
            }
            ByteBuffer local = bytes(file, offset, LOCAL_SIZE);
            long start = offset + LOCAL_SIZE + local.getChar(26) + local.getChar(28);
            checkWithin(file, start, packedSize);
            return Stretch.of(file, start, packedSize);
        }
    }

    private ZipDirectory() {}

    static List<Member> read(ModelFile file) throws IOException {
        ByteBuffer directory = find(file);
        List<Member> members = new ArrayList<>();
        while (directory.remaining() >= MEMBER_SIZE && directory.getInt(directory.position()) == MEMBER) {
            Cancellation.check();
            ByteBuffer header = take(file, directory, MEMBER_SIZE);
            String name = StandardCharsets.UTF_8
                    .decode(take(file, directory, header.getChar(28)))
                    .toString();
            ByteBuffer wide = zip64Field(file, take(file, directory, header.getChar(30)));
            take(file, directory, header.getChar(32));
            long size = widened(file, header.getInt(24), wide);
            long packedSize = widened(file, header.getInt(20), wide);
            long offset = widened(file, header.getInt(42), wide);
            long crc = Integer.toUnsignedLong(header.getInt(16));
            members.add(new Member(name, header.getChar(8), header.getChar(10), crc, size, packedSize, offset));
        }
        if (directory.hasRemaining()) {
            throw damaged(file);
        }
        return members;
    }

    private static ByteBuffer find(ModelFile file) throws IOException {
        int length = (int) Math.min(file.size(), LOCATOR_SIZE + END_SIZE + LONGEST_COMMENT);
        ByteBuffer tail = bytes(file, file.size() - length, length);
        int at = length - END_SIZE;
        while (at >= 0 && tail.getInt(at) != END) {
            at--;
        }
        if (at < 0) {
            boolean zip = new String(file.head(), StandardCharsets.ISO_8859_1).startsWith("PK");
            throw file.error(
                    zip ? "the file is cut short: its zip has no directory" : "it is not a zip, as 3MF must be");
        }
        if (at >= LOCATOR_SIZE && tail.getInt(at - LOCATOR_SIZE) == LOCATOR_64) {
            ByteBuffer end = bytes(file, tail.getLong(at - LOCATOR_SIZE + 8), END_64_SIZE);
            return bytes(file, end.getLong(48), end.getLong(40));
        }
        return bytes(file, Integer.toUnsignedLong(tail.getInt(at + 16)), Integer.toUnsignedLong(tail.getInt(at + 12)));
    }

    private static ByteBuffer zip64Field(ModelFile file, ByteBuffer extra) {
        while (extra.remaining() >= 4) {
            int id = extra.getChar();
            int length = extra.getChar();
            ByteBuffer field = take(file, extra, Math.min(length, extra.remaining()));
            if (id == 1) {
                return field;
            }
        }
        return ByteBuffer.allocate(0);
    }

    private static long widened(ModelFile file, int stated, ByteBuffer wide) {
        long value = Integer.toUnsignedLong(stated);
        if (value == TOO_LARGE && wide.remaining() >= Long.BYTES) {
            value = wide.getLong();
        }
        if (value < 0) {
            throw damaged(file);
        }
        return value;
    }

    private static ByteBuffer take(ModelFile file, ByteBuffer from, int length) {
        if (length > from.remaining()) {
            throw damaged(file);
        }
        from.position(from.position() + length);
        return from.slice(from.position() - length, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static ByteBuffer bytes(ModelFile file, long start, long length) throws IOException {
        checkWithin(file, start, length);
        if (length > Integer.MAX_VALUE - 8) {
            throw damaged(file);
        }
        Limit.checkMemory(file, "its zip's directory", 4 * length);
        try (InputStream in = Stretch.of(file, start, length)) {
            return ByteBuffer.wrap(in.readNBytes((int) length)).order(ByteOrder.LITTLE_ENDIAN);
        }
    }

    private static void checkWithin(ModelFile file, long start, long length) {
        if (start < 0 || length < 0 || start > file.size() - length) {
            throw damaged(file);
        }
    }

    private static FileException damaged(ModelFile file) {
        return file.error("its zip's directory is damaged");
    }
}
