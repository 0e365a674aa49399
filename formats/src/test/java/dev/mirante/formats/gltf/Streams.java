package dev.mirante.formats.gltf;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/**
 * Compressed streams from the formats' own encoders, and files to hold them. The Draco files are two tori with holes,
 * seams and stray triangles. Google's Draco 1.5 encoded each, and decoded it again to make its plain twin.
 */
final class Streams {
    static final List<String> DRACO =
            List.of("tightest", "usual", "fastest", "fine", "coarse", "listed", "bare", "valence");

    /** A meshopt stream, and what meshoptimizer decodes it to. */
    record Sample(
            String name, String mode, String filter, int count, int stride, ByteBuffer stream, ByteBuffer decoded) {
        Draft draft(byte[] bytes) {
            return meshopt(mode, filter, count, stride, bytes);
        }

        @Override
        public String toString() {
            return mode + " " + filter + " " + name;
        }
    }

    private Streams() {}

    static byte[] resource(String name) {
        try (InputStream in = Streams.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Sample> meshoptSamples() {
        return new String(resource("meshopt.tsv"), StandardCharsets.US_ASCII)
                .lines()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(row -> new Sample(
                        row[0],
                        row[1],
                        row[2],
                        Integer.parseInt(row[3]),
                        Integer.parseInt(row[4]),
                        decode(row[5]),
                        decode(row[6])))
                .toList();
    }

    private static ByteBuffer decode(String base64) {
        return ByteBuffer.wrap(Base64.getDecoder().decode(base64)).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Returns a file of points whose coordinates are the decoded bytes, taken as unsigned shorts. */
    static Draft meshopt(String mode, String filter, int count, int stride, byte[] stream) {
        Draft draft = Draft.triangle().set(Draft.PRIMITIVE + "/mode", 0);
        String view = "/bufferViews/" + draft.view(stream);
        draft.set(
                view + "/extensions/KHR_meshopt_compression",
                draft.root.at(view).toString());
        draft.root
                .withObject(view + "/extensions/KHR_meshopt_compression")
                .put("mode", mode)
                .put("filter", filter)
                .put("count", count)
                .put("byteStride", stride);
        draft.set(view + "/buffer", draft.add("buffers", "{byteLength: 1}"))
                .set("/extensionsRequired", "['KHR_meshopt_compression']");
        long points = Math.min(10_000, (long) count * stride / 6);
        return draft.set("/accessors/0", "{bufferView: 1, type: 'VEC3', componentType: 5123, count: " + points + "}");
    }

    static byte[] dracoStream(String name) {
        byte[] file = resource("draco/" + name + ".glb");
        return Arrays.copyOfRange(file, new String(file, StandardCharsets.ISO_8859_1).indexOf("DRACO"), file.length);
    }

    /** Returns a file whose positions are attribute 0 of a stream. It has no indices, and states a wrong count. */
    static Draft draco(byte[] stream) {
        Draft draft = Draft.triangle().remove("/accessors/0/bufferView");
        return draft.set(
                Draft.PRIMITIVE + "/extensions/KHR_draco_mesh_compression",
                "{bufferView: " + draft.view(stream) + ", attributes: {POSITION: 0}}");
    }
}
