package dev.mirante.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.core.Limits;
import dev.mirante.core.format.FileException;
import dev.mirante.core.format.Formats;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Files that ask for far more than a heap of 256 MB must be refused before they get any of it. */
class SmallHeapTest extends Loading {
    static final class Child {
        private Child() {}

        public static void main(String[] files) {
            for (String file : files) {
                try {
                    Formats.of(PLUGINS, Limits.DEFAULT).load(Path.of(file), warning -> {});
                } catch (FileException e) {
                    System.out.println(e.getCause() == null ? e.getMessage() : file + " ran into " + e.getCause());
                }
            }
        }
    }

    @Test
    void refusalComesBeforeAllocation() throws IOException, InterruptedException {
        Map<Path, String> causes = new LinkedHashMap<>();
        causes.put(write("false.stl", Samples.binaryStl("", -1)), "counts 4294967295 triangles");
        causes.put(padded(write("large.stl", Samples.binaryStl("", 6_000_000)), 300_000_084), "-Xmx");
        causes.put(write("false.ply", Samples.plyHeader("ascii", 2_000_000_000, 1)), "counts 2000000000");
        causes.put(write("huge.ply", Samples.plyHeader("binary_big_endian", 3, Long.MAX_VALUE)), "count is false");
        String longList = Samples.plyHeader("ascii", 1, 1).replace("uchar", "int") + "0 0 0\n2000000000 0 0 0\n";
        causes.put(write("list.ply", longList), "a number is missing");
        causes.put(write("index.obj", VERTICES + "f 1 2 2000000000\n"), "out of range");
        causes.put(padded(write("line.obj", VERTICES + "f"), 40_000_000), "limit of 16777216 bytes");
        causes.put(withTexture("past", 60_000), "limit of 268435456 pixels");
        causes.put(withTexture("within", 16_000), "-Xmx");

        List<String> files = causes.keySet().stream().map(Path::toString).toList();
        List<String> lines =
                ChildJava.run(folder, Child.class.getName(), files).lines().toList();

        causes.forEach((file, cause) -> assertThat(lines)
                .anySatisfy(line -> assertThat(line).startsWith(file + ": ").contains(cause)));
    }

    /** Returns a model whose texture claims to be a square of some size. */
    private Path withTexture(String name, int side) {
        ByteBuffer png = ByteBuffer.wrap(Samples.picture("png", 0));
        write(name + ".png", png.putInt(16, side).putInt(20, side).array());
        write(name + ".mtl", "newmtl a\nmap_Kd " + name + ".png\n");
        return write(name + ".obj", "mtllib " + name + ".mtl\nusemtl a\n" + VERTICES + "f 1 2 3\n");
    }

    private static Path padded(Path file, long size) throws IOException {
        try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
            open.setLength(size);
        }
        return file;
    }
}
