package dev.mirante.capture;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.mirante.capture.Subjects.Subject;
import dev.mirante.capture.files.JsonFiles;
import dev.mirante.core.work.Cancellation;
import dev.mirante.projection.Viewport;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes COCO's annotations from a set's records, one picture at a time. Objects of one name share a category. */
final class Coco implements JsonFiles.Body {
    private final List<CapturePose> poses;
    private final List<Subject> subjects;
    private final Records records;
    private final Map<String, Integer> categories = new LinkedHashMap<>();

    Coco(List<CapturePose> poses, List<Subject> subjects, Records records) {
        this.poses = poses;
        this.subjects = subjects;
        this.records = records;
        subjects.forEach(subject -> categories.putIfAbsent(subject.name(), categories.size() + 1));
    }

    @Override
    public void writeTo(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeObjectFieldStart("info");
        json.writeStringField("description", "Drawn by Mirante");
        json.writeEndObject();
        json.writeArrayFieldStart("licenses");
        json.writeEndArray();
        writeCategories(json);
        writeImages(json);
        json.writeArrayFieldStart("annotations");
        long id = 0;
        for (int pose = 0; pose < poses.size(); pose++) {
            Cancellation.check();
            for (JsonNode object : records.read(pose).path("objects")) {
                writeAnnotation(++id, pose, object, json);
            }
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void writeCategories(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("categories");
        for (Map.Entry<String, Integer> category : categories.entrySet()) {
            json.writeStartObject();
            json.writeNumberField("id", category.getValue());
            json.writeStringField("name", category.getKey());
            json.writeStringField("supercategory", "object");
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeImages(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("images");
        for (int pose = 0; pose < poses.size(); pose++) {
            json.writeStartObject();
            json.writeNumberField("id", pose + 1);
            json.writeStringField("file_name", "images/" + poses.get(pose).name() + ".png");
            json.writeNumberField("width", poses.get(pose).view().viewport().width());
            json.writeNumberField("height", poses.get(pose).view().viewport().height());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeAnnotation(long id, int pose, JsonNode object, JsonGenerator json) throws IOException {
        Subject subject = subjects.get(object.path("object").asInt());
        Viewport size = poses.get(pose).view().viewport();
        int area = object.path("area").asInt();
        json.writeStartObject();
        json.writeNumberField("id", id);
        json.writeNumberField("image_id", pose + 1);
        json.writeNumberField("category_id", categories.getOrDefault(subject.name(), 0));
        json.writeNumberField("node_id", subject.nodeId());
        copy("bbox", object, json);
        json.writeNumberField("area", area);
        json.writeNumberField(
                "visible_fraction", area / object.path("area_alone").asDouble());
        json.writeNumberField("iscrowd", 0);
        json.writeObjectFieldStart("segmentation");
        json.writeFieldName("size");
        json.writeArray(new int[] {size.height(), size.width()}, 0, 2);
        copy("counts", object, json);
        json.writeEndObject();
        json.writeEndObject();
    }

    private static void copy(String name, JsonNode object, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(name);
        for (JsonNode number : object.path(name)) {
            json.writeNumber(number.asInt());
        }
        json.writeEndArray();
    }
}
