package dev.mirante.formats.threemf;

import dev.mirante.core.format.ModelFile;
import dev.mirante.core.work.Cancellation;
import dev.mirante.formats.compressed.Expansion;
import dev.mirante.formats.mesh.Limit;
import dev.mirante.formats.threemf.ZipDirectory.Member;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;

/** The parts of a 3MF's zip, and the account of all that is read from them. */
final class Archive {
    /** What any file may inflate to, whatever it holds. */
    private static final long FREE_BYTES = 32L << 20;

    /** Meshes deflate to between a fifth and a twentieth. A run of one byte deflates to a thousandth. */
    private static final long BEST_RATIO = 200;

    /** What is not a model's data must be in proportion to the file. */
    private static final long BEST_IDLE_RATIO = 10;

    private static final long BYTES_PER_ELEMENT = 512;
    private static final long MEMORY_PER_ELEMENT = 64;
    private static final int ELEMENTS_PER_CHECK = 1 << 12;

    final ModelFile file;
    private final Map<String, Member> members = new HashMap<>();
    private final Set<Member> opened = new HashSet<>();
    private final Expansion expansion;
    private long stated;
    private long textRead;
    private long elements;
    private long triangles;
    private long uses;

    Archive(ModelFile file) throws IOException {
        this.file = file;
        expansion = new Expansion(file);
        for (Member member : ZipDirectory.read(file)) {
            members.putIfAbsent(key(member.name()), member);
        }
    }

    /** Returns the form in which two names of one part are equal. They ignore case, and may be escaped or not. */
    static String key(String name) {
        String plain = name.replace('\\', '/');
        try {
            plain = URLDecoder.decode(plain.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            // A bare percent sign stands for itself.
        }
        return plain.replaceFirst("^\\.?/", "").toLowerCase(Locale.ROOT);
    }

    boolean has(String name) {
        return members.containsKey(key(name));
    }

    /** Opens a part, once its stated size has been held to the limits. The stream gives no more than that size. */
    InputStream open(String name) throws IOException {
        Member member = members.get(key(name));
        if (member == null) {
            throw file.error("it has no part '" + name + "'");
        }
        if (opened.add(member)) {
            expansion.pass(member.name(), member.size());
            stated += member.size();
            if (stated > FREE_BYTES + BEST_RATIO * file.size()) {
                throw file.error(member.name() + " inflates to " + (member.size() >> 20)
                        + " MB, which is past the limit of " + BEST_RATIO + " times the file's size");
            }
        }
        return new Inflating(member);
    }

    /** Counts a vertex, colour, object or the like, which is kept. */
    void countElement() {
        if (++elements % ELEMENTS_PER_CHECK == 0) {
            Limit.checkMemory(file, "its meshes", MEMORY_PER_ELEMENT * elements);
        }
    }

    /** Counts an item or a component. */
    void countUse() {
        countElement();
        Limit.checkInstances(file, ++uses);
    }

    void countTriangle() {
        countElement();
        Limit.checkPrimitives(file, ++triangles);
    }

    /** Counts characters of XML, of which there may not be many more than the elements that were kept need. */
    void countText(String name, int characters) {
        textRead += characters;
        long most = FREE_BYTES + BEST_IDLE_RATIO * file.size();
        if (textRead > most + BYTES_PER_ELEMENT * elements) {
            throw file.error(
                    name + " inflates past the limit of " + (most >> 20) + " MB for what is not a model's data");
        }
    }

    /** A member's bytes, checked against its stated size and its checksum. */
    private final class Inflating extends InputStream {
        private final Member member;
        private final InputStream in;
        private final Inflater inflater;
        private final CRC32 crc = new CRC32();
        private long count;

        Inflating(Member member) throws IOException {
            this.member = member;
            InputStream packed = member.openPacked(file);
            inflater = new Inflater(true);
            in = member.method() == ZipEntry.DEFLATED ? new InflaterInputStream(packed, inflater, 1 << 14) : packed;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            Cancellation.check();
            int more;
            try {
                more = in.read(into, offset, length);
            } catch (ZipException | EOFException e) {
                throw file.error(member.name() + " is damaged: it cannot be inflated");
            }
            crc.update(into, offset, Math.max(0, more));
            count += Math.max(0, more);
            if (count > member.size()) {
                throw file.error(member.name() + " inflates past the limit of its stated " + member.size() + " bytes");
            }
            if (more < 0 && crc.getValue() != member.crc()) {
                throw file.error(member.name() + " is damaged: its checksum is wrong");
            }
            return more;
        }

        @Override
        public void close() throws IOException {
            inflater.end();
            in.close();
        }
    }
}
