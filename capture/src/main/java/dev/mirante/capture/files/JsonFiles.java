package dev.mirante.capture.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.mirante.core.format.FileException;
import dev.mirante.core.format.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads and writes JSON, with the same bytes on every platform. */
public final class JsonFiles {
    private static final JsonFactory FACTORY = new JsonFactory();

    /** What goes into a file. */
    public interface Body {
        void writeTo(JsonGenerator json) throws IOException;
    }

    /** The mapper is slow to start, and is needed only for reading. */
    private static final class Reader {
        static final ObjectMapper MAPPER = JsonMapper.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .build();
    }

    private JsonFiles() {}

    public static JsonNode read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return Reader.MAPPER.readTree(in);
        } catch (JsonProcessingException e) {
            String line =
                    e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr() + ": ";
            throw new FileException(file, line + "it is not JSON: " + e.getOriginalMessage(), e);
        } catch (IOException e) {
            throw FileException.of(file, e);
        }
    }

    /** Returns JSON on one line. */
    public static OutputFile.Content compact(Body body) {
        return out -> {
            try (JsonGenerator json = FACTORY.createGenerator(out)) {
                body.writeTo(json);
                json.writeRaw('\n');
            }
        };
    }

    /** Returns JSON with a line for each member. */
    public static OutputFile.Content indented(Body body) {
        return compact(json -> {
            json.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
            body.writeTo(json);
        });
    }
}
