package dev.mirante.formats.gltf;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NumericNode;
import dev.mirante.core.format.ModelFile;
import dev.mirante.formats.mesh.Limit;
import java.io.IOException;
import java.nio.charset.Charset;

/**
 * Parses JSON and fills JglTF's classes from it.
 *
 * <p>Their fields are filled directly. JglTF's own reader goes through setters, which log and drop any value that is a
 * rounding error out of range, so that a rotation of 1.0000001 would be lost.
 */
final class Json {
    private static final long LARGEST = Integer.MAX_VALUE - 8;

    private static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .build())
                    .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
                    .build())
            .visibility(PropertyAccessor.ALL, Visibility.NONE)
            .visibility(PropertyAccessor.FIELD, Visibility.ANY)
            .disable(MapperFeature.USE_ANNOTATIONS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.ACCEPT_EMPTY_ARRAY_AS_NULL_OBJECT)
            .nodeFactory(new WholeNumbers())
            .addModule(new SimpleModule().addDeserializer(Object.class, new AsTree()))
            .build();

    /** Leaves what JglTF has no class for, such as extensions, as trees. */
    private static final class AsTree extends JsonDeserializer<Object> {
        @Override
        public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return context.readTree(parser);
        }
    }

    /** glTF lets an integer be written as 1.0 or 1e0. */
    private static final class WholeNumbers extends JsonNodeFactory {
        private static final long serialVersionUID = 1;

        @Override
        public NumericNode numberNode(double value) {
            return value == (int) value ? numberNode((int) value) : super.numberNode(value);
        }
    }

    private Json() {}

    static JsonNode parse(ModelFile file, Bytes json) throws IOException {
        if (json.size() > LARGEST) {
            throw file.error("its JSON of " + json.size() + " bytes is past the limit of 2 GB");
        }
        Limit.checkMemory(file, "its JSON", 2 * json.size());
        byte[] text = json.read().array();
        try {
            return parse(text);
        } catch (StreamConstraintsException e) {
            throw file.error(
                    "its JSON passes a limit: " + e.getOriginalMessage().replaceAll(", from `.*`", ""));
        } catch (JsonProcessingException e) {
            throw file.error(explain(e, text));
        }
    }

    private static JsonNode parse(byte[] text) throws IOException {
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            if (String.valueOf(e.getOriginalMessage()).startsWith("Invalid UTF-8")) {
                return MAPPER.readTree(new String(text, Charset.forName("windows-1252")));
            }
            throw e;
        }
    }

    private static String explain(JsonProcessingException e, byte[] text) {
        JsonLocation at = e.getLocation();
        boolean inLastWord =
                at != null && at.getByteOffset() >= text.length - "false".length() && text[text.length - 1] > ' ';
        if (String.valueOf(e.getOriginalMessage()).contains("end-of-input")
                || (inLastWord && text[text.length - 1] != '}')) {
            return "the file is cut short within its JSON";
        }
        return "it is not valid JSON"
                + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr());
    }

    /** Returns a tree as one of JglTF's classes. The place is what messages call the tree. */
    static <T> T bind(ModelFile file, JsonNode tree, Class<T> type, String place) {
        try {
            return MAPPER.treeToValue(tree, type);
        } catch (JsonProcessingException e) {
            StringBuilder path = new StringBuilder(place);
            if (e instanceof JsonMappingException mapping) {
                for (JsonMappingException.Reference step : mapping.getPath()) {
                    path.append(
                            step.getFieldName() == null
                                    ? "[" + step.getIndex() + "]"
                                    : (path.isEmpty() ? "" : ".") + step.getFieldName());
                }
            }
            throw file.error(path + " is of the wrong type, or too large");
        }
    }
}
