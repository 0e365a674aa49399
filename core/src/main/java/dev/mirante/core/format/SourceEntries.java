package dev.mirante.core.format;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What one model has taken from a {@link ModelSource}. Each name is opened once, and its bytes are kept in memory. */
final class SourceEntries {
    /** Small enough for any collector to move. */
    private static final int BLOCK = 1 << 18;

    private final ModelSource source;
    private final Map<String, Optional<Entry>> byName = new HashMap<>();
    /** The other half is for what is made of the bytes. */
    private final long most = Runtime.getRuntime().maxMemory() / 2;

    private long held;

    SourceEntries(ModelSource source) {
        this.source = source;
    }

    /** Returns a name as a path for messages, whatever letters this system allows in one. */
    static Path pathOf(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            return Path.of(name.replaceAll("[^\\w./-]", "_"));
        }
    }

    Optional<Entry> get(String name) throws IOException {
        Optional<Entry> entry = byName.get(name);
        if (entry == null) {
            try (InputStream in = source.open(name)) {
                entry = in == null ? Optional.empty() : Optional.of(hold(name, in));
            } catch (FileNotFoundException | NoSuchFileException e) {
                entry = Optional.empty();
            }
            byName.put(name, entry);
        }
        return entry;
    }

    /** Reads a stream to its end, and leaves it open. */
    Entry hold(String name, InputStream stream) throws IOException {
        InputStream in = new CheckedInput(stream);
        List<byte[]> blocks = new ArrayList<>();
        long size = 0;
        for (byte[] block = in.readNBytes(BLOCK); block.length > 0; block = in.readNBytes(BLOCK)) {
            blocks.add(block);
            size += block.length;
            if (held + size > most) {
                throw new IOException("the stream is past " + (most >> 20)
                        + " MB, which is half of Java's memory: load it from a file, or raise -Xmx");
            }
        }
        held += size;
        return new Held(this, name, blocks, size);
    }

    private Entry find(String referrer, String reference) throws IOException {
        String root = referrer.startsWith("/") ? "/" : "";
        List<String> folder = Arrays.asList(referrer.split("/", -1));
        for (List<String> tail : References.tails(References.names(reference))) {
            List<String> names = new ArrayList<>();
            if (walk(names, folder.subList(0, folder.size() - 1)) && walk(names, tail) && !names.isEmpty()) {
                Optional<Entry> entry = get(root + String.join("/", names));
                if (entry.isPresent()) {
                    return entry.get();
                }
            }
        }
        throw new NoSuchFileException(reference);
    }

    /** Returns false for steps that climb out of the source, or that name a drive or a scheme. */
    private static boolean walk(List<String> names, List<String> steps) {
        for (String step : steps) {
            if (step.contains(":") || (step.equals("..") && names.isEmpty())) {
                return false;
            } else if (step.equals("..")) {
                names.remove(names.size() - 1);
            } else if (!step.isEmpty() && !step.equals(".")) {
                names.add(step);
            }
        }
        return true;
    }

    private record Held(
            SourceEntries owner,
            @Override String identity,
            List<byte[]> blocks,
            @Override long size) implements Entry {
        @Override
        public Path path() {
            return pathOf(identity);
        }

        @Override
        public InputStream open() {
            return new Blocks(blocks, size);
        }

        @Override
        public Entry find(String reference) throws IOException {
            return owner.find(identity, reference);
        }
    }

    /** Readers of containers open a file for each of its parts, so a skip must cost nothing. */
    private static final class Blocks extends InputStream {
        private final List<byte[]> blocks;
        private final long size;
        private long at;

        Blocks(List<byte[]> blocks, long size) {
            this.blocks = blocks;
            this.size = size;
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) {
            if (at == size) {
                return length == 0 ? 0 : -1;
            }
            byte[] block = blocks.get((int) (at / BLOCK));
            int from = (int) (at % BLOCK);
            int count = Math.min(length, block.length - from);
            System.arraycopy(block, from, bytes, offset, count);
            at += count;
            return count;
        }

        @Override
        public long skip(long count) {
            long skipped = Math.max(0, Math.min(count, size - at));
            at += skipped;
            return skipped;
        }
    }
}
