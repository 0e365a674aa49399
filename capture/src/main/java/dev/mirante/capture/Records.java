package dev.mirante.capture;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.mirante.camera.View;
import dev.mirante.capture.files.JsonFiles;
import dev.mirante.core.format.FileException;
import dev.mirante.core.format.OutputFile;
import dev.mirante.core.viewing.DepthRange;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * What each picture adds to the files of the whole set, kept on disk so that runs can share the work and memory stays
 * flat. A record is written after its picture's files, and its stamp says what they were made from.
 */
final class Records {
    private final Layout layout;
    private final List<CapturePose> poses;
    private final String settings;

    Records(Layout layout, List<CapturePose> poses, String settings) {
        this.layout = layout;
        this.poses = poses;
        this.settings = settings;
    }

    /** Returns whether all files of a pose are there, and were made as they would be now. */
    boolean isDone(int pose) {
        try {
            return layout.filesOf(poses.get(pose)).stream().allMatch(Files::isRegularFile)
                    && read(pose).path("stamp").asText().equals(stampOf(pose));
        } catch (FileException damaged) {
            return false;
        }
    }

    JsonNode read(int pose) {
        return JsonFiles.read(layout.record(poses.get(pose)));
    }

    /**
     * Writes a record.
     *
     * @param areasAlone the pixels that an object would cover with no other in the way, where that was measured
     * @param samples the x, y and colour of each pixel that gives a surface point
     */
    void write(int pose, Map<Integer, Mask> masks, Map<Integer, Integer> areasAlone, int[] samples) {
        OutputFile.write(layout.record(poses.get(pose)), JsonFiles.compact(json -> {
            json.writeStartObject();
            json.writeStringField("stamp", stampOf(pose));
            json.writeArrayFieldStart("objects");
            for (Map.Entry<Integer, Mask> entry : masks.entrySet()) {
                Mask mask = entry.getValue();
                json.writeStartObject();
                json.writeNumberField("object", entry.getKey());
                json.writeNumberField("area", mask.area());
                json.writeNumberField("area_alone", Math.max(mask.area(), areasAlone.getOrDefault(entry.getKey(), 0)));
                write("bbox", mask.box(), json);
                write("counts", mask.counts(), json);
                json.writeEndObject();
            }
            json.writeEndArray();
            write("samples", samples, json);
            json.writeEndObject();
        }));
    }

    /** A view is told by some of its rays, since a plugin's lens need not print the same way twice. */
    private String stampOf(int pose) {
        View view = poses.get(pose).view();
        DepthRange range = DepthRange.of(view);
        StringBuilder text = new StringBuilder(settings).append(view.viewport());
        append(view.pose().position(), text);
        text.append((float) range.near()).append(' ').append((float) range.far());
        text.append(' ').append(SurfacePoints.quota(pose, poses.size()));
        for (Vec2 ndc : List.of(new Vec2(0.1, 0.2), new Vec2(-0.4, 0.3), new Vec2(0.8, -0.9))) {
            view.findRayThrough(view.viewport().toWindow(ndc)).ifPresent(ray -> {
                append(ray.origin(), text);
                append(ray.direction(), text);
            });
        }
        return UUID.nameUUIDFromBytes(text.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    /** As floats, so that a last digit in which two machines' sines differ does not count. */
    private static void append(Vec3 v, StringBuilder text) {
        text.append(List.of((float) v.x(), (float) v.y(), (float) v.z()));
    }

    private static void write(String name, int[] values, JsonGenerator json) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values, 0, values.length);
    }
}
