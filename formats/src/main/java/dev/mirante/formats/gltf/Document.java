package dev.mirante.formats.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.javagl.jgltf.impl.v2.GlTF;
import dev.mirante.core.format.FileException;
import dev.mirante.core.format.ModelFile;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file's JSON, whose values are checked as they are used: a fault in a part that is not drawn refuses nothing.
 *
 * @param gltf the JSON in JglTF's classes, where any member may be null
 * @param tree the same JSON, for numbers that need more digits than JglTF's floats have
 */
record Document(ModelFile file, GlTF gltf, JsonNode tree) {
    static Document parse(ModelFile file, Bytes json) throws IOException {
        if (!(Json.parse(file, json) instanceof ObjectNode tree) || !tree.has("asset")) {
            throw file.error("it is JSON, but not glTF 2.0: it has no 'asset'");
        }
        checkVersion(file, tree.path("asset"));
        Extension.check(file, tree);
        // Animations stay in the tree alone, so that a fault in one refuses nothing else.
        ObjectNode still = tree.objectNode().setAll(tree);
        still.remove("animations");
        return new Document(file, Json.bind(file, still, GlTF.class, ""), tree);
    }

    private static void checkVersion(ModelFile file, JsonNode asset) {
        String version = asset.path("version").asText("2.0");
        String least = asset.path("minVersion").asText("2.0");
        boolean known = version.equals("2") || version.startsWith("2.");
        if (!known || !(least.equals("2") || least.startsWith("2.0"))) {
            throw file.error("it is glTF " + (known ? least : version) + ", and only 2.0 is supported");
        }
    }

    FileException error(String reason) {
        return file.error(reason);
    }

    /** Returns the member of a list that an index names. */
    <T> T get(@Nullable List<T> list, @Nullable Integer index, String kind) {
        int size = list == null ? 0 : list.size();
        if (index == null) {
            throw error("the number of a required " + kind + " is missing");
        }
        T member = list != null && index >= 0 && index < size ? list.get(index) : null;
        if (member == null) {
            throw error("there is no " + kind + " " + index + ": the file has " + size);
        }
        return member;
    }

    /** Returns whether there is such a material, texture, image or sampler, and warns if not. -1 stands for none. */
    boolean finds(String kind, @Nullable Integer index) {
        if (index == null || index == -1) {
            return false;
        }
        boolean exists = tree.path(kind + "s").path(index).isObject();
        if (!exists) {
            file.warn("there is no " + kind + " " + index);
        }
        return exists;
    }

    /** Returns a count, length or offset that must be given. */
    int size(@Nullable Integer value, String owner, String member) {
        if (value == null || value < 0) {
            throw error(owner + (value == null ? " has no " + member : " has a negative " + member + ", " + value));
        }
        return value;
    }

    /** Returns an array's finite numbers, which must be as many as those that stand in for a missing array. */
    double[] numbers(JsonNode array, String place, double... otherwise) {
        if (array.isMissingNode() || array.isNull() || (array.isArray() && array.isEmpty())) {
            return otherwise;
        }
        if (!array.isArray() || array.size() != otherwise.length) {
            throw error(place + " must be " + otherwise.length + " numbers");
        }
        double[] values = new double[otherwise.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = array.get(i).asDouble(Double.NaN);
            if (!Double.isFinite(values[i]) || array.get(i).isNull()) {
                throw error(place + " must be finite, not " + array.get(i).asText());
            }
        }
        return values;
    }

    /** Returns a factor within its range, since exporters often overshoot. */
    static double clamp(@Nullable Number value, double otherwise, double least, double most) {
        return value == null || Double.isNaN(value.doubleValue())
                ? otherwise
                : Math.max(least, Math.min(most, value.doubleValue()));
    }

    static double fraction(@Nullable Number value, double otherwise) {
        return clamp(value, otherwise, 0, 1);
    }
}
