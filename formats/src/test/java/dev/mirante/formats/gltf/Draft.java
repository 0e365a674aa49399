package dev.mirante.formats.gltf;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import javax.imageio.ImageIO;

/** A glTF file that a test puts together. Its JSON is written with single quotes and bare names. */
final class Draft {
    static final int BYTE = 5120;
    static final int UNSIGNED_BYTE = 5121;
    static final int SHORT = 5122;
    static final int UNSIGNED_SHORT = 5123;
    static final int UNSIGNED_INT = 5125;
    static final int FLOAT = 5126;
    static final String PRIMITIVE = "/meshes/0/primitives/0";

    private static final Map<String, Integer> WIDTHS = Map.of("SCALAR", 1, "VEC2", 2, "VEC3", 3, "VEC4", 4, "MAT4", 16);
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .build();

    final ObjectNode root = (ObjectNode) parse("{asset: {version: '2.0'}, buffers: [{}]}");
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();

    /** Returns a scene of one node with one primitive, whose positions are accessor 0. */
    static Draft of(double... positions) {
        Draft draft = new Draft()
                .set("/scene", 0)
                .set("/scenes", "[{nodes: [0]}]")
                .set("/nodes", "[{mesh: 0}]")
                .set("/meshes", "[{primitives: [{}]}]");
        return draft.attribute("POSITION", "VEC3", positions);
    }

    static Draft triangle() {
        return of(0, 0, 0, 1, 0, 0, 0, 1, 0);
    }

    /** Returns a square from -1 to 1 that faces +Z, with material 0 and the picture upright on it. */
    static Draft square(String material) {
        return of(-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0)
                .indices(0, 1, 2, 0, 2, 3)
                .attribute("TEXCOORD_0", "VEC2", 0, 1, 1, 1, 1, 0, 0, 0)
                .set(PRIMITIVE + "/material", 0)
                .set("/materials", "[" + material + "]");
    }

    private static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Puts JSON, or a number, at a pointer. */
    Draft set(String pointer, Object json) {
        JsonPointer path = JsonPointer.compile(pointer);
        if (root.at(path.head()) instanceof ArrayNode array) {
            array.set(path.last().getMatchingIndex(), parse(json.toString()));
        } else {
            root.withObject(path.head()).set(path.last().getMatchingProperty(), parse(json.toString()));
        }
        return this;
    }

    Draft remove(String pointer) {
        JsonPointer path = JsonPointer.compile(pointer);
        if (root.at(path.head()) instanceof ArrayNode array) {
            array.remove(path.last().getMatchingIndex());
        } else {
            root.withObject(path.head()).remove(path.last().getMatchingProperty());
        }
        return this;
    }

    /** Appends to a list at the top, and returns the new index. */
    int add(String list, String json) {
        return root.withArrayProperty(list).add(parse(json)).size() - 1;
    }

    int view(byte[] bytes) {
        buffer.writeBytes(new byte[-buffer.size() & 3]);
        int view =
                add("bufferViews", "{buffer: 0, byteOffset: " + buffer.size() + ", byteLength: " + bytes.length + "}");
        buffer.writeBytes(bytes);
        return view;
    }

    int accessor(String type, int component, double... values) {
        int count = values.length / WIDTHS.get(type);
        return add(
                "accessors",
                "{bufferView: " + view(pack(component, values)) + ", type: '" + type + "', componentType: " + component
                        + ", count: " + count + "}");
    }

    int normalized(String type, int component, double... values) {
        int index = accessor(type, component, values);
        set("/accessors/" + index + "/normalized", true);
        return index;
    }

    Draft attribute(String semantic, String type, double... values) {
        return attribute(semantic, accessor(type, FLOAT, values));
    }

    Draft attribute(String semantic, int accessor) {
        return set(PRIMITIVE + "/attributes/" + semantic, accessor);
    }

    Draft indices(double... indices) {
        return set(PRIMITIVE + "/indices", accessor("SCALAR", UNSIGNED_SHORT, indices));
    }

    /** Adds a texture whose image is in the buffer. */
    Draft texture(int width, int... pixels) {
        return textureOf("{mimeType: 'image/png', bufferView: " + view(png(width, pixels)) + "}");
    }

    Draft textureOf(String image) {
        add("textures", "{source: " + add("images", image) + "}");
        return this;
    }

    static byte[] png(int width, int... pixels) {
        BufferedImage image = new BufferedImage(width, pixels.length / width, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, width, image.getHeight(), pixels, 0, width);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    static byte[] pack(int component, double... values) {
        int size = component <= UNSIGNED_BYTE ? 1 : component <= UNSIGNED_SHORT ? 2 : 4;
        ByteBuffer bytes = ByteBuffer.allocate(size * values.length).order(ByteOrder.LITTLE_ENDIAN);
        for (double value : values) {
            long bits = component == FLOAT ? Float.floatToRawIntBits((float) value) : (long) value;
            for (int i = 0; i < size; i++) {
                bytes.put((byte) (bits >> (8 * i)));
            }
        }
        return bytes.array();
    }

    static String dataUri(byte[] bytes) {
        return "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(bytes);
    }

    byte[] buffer() {
        return buffer.toByteArray();
    }

    /** Returns the text of a .gltf file whose buffer is at a URI. */
    String text(String uri) {
        ObjectNode whole = withLength();
        whole.withObject("/buffers/0").put("uri", uri);
        return whole.toString();
    }

    private ObjectNode withLength() {
        ObjectNode whole = root.deepCopy();
        if (whole.at("/buffers/0") instanceof ObjectNode first && !first.has("byteLength")) {
            first.put("byteLength", buffer.size());
        }
        return whole;
    }

    byte[] glb() {
        byte[] json = withLength().toString().getBytes(StandardCharsets.UTF_8);
        int jsonLength = (json.length + 3) & ~3;
        int binaryLength = (buffer.size() + 3) & ~3;
        ByteBuffer file = ByteBuffer.allocate(28 + jsonLength + binaryLength).order(ByteOrder.LITTLE_ENDIAN);
        file.put(ascii("glTF")).putInt(2).putInt(file.capacity());
        file.putInt(jsonLength).put(ascii("JSON")).put(json).put(ascii(" ".repeat(jsonLength - json.length)));
        return file.putInt(binaryLength).put(ascii("BIN\0")).put(buffer()).array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
