package dev.mirante.capture.files;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.mirante.core.format.OutputFile;
import dev.mirante.core.viewing.DepthRange;
import dev.mirante.math.Mat4;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;

/** Writes a {@code transforms.json} as nerfstudio reads it: camera to world, in OpenGL's axes. */
public final class TransformsWriter {
    /** Members of our own, for a depth range that cuts the scene. */
    static final String NEAR = "clip_near";

    static final String FAR = "clip_far";

    private TransformsWriter() {}

    /** Returns whether nerfstudio has a lens. Its k4 is a term of r⁸, and not OpenCV's. */
    public static boolean holds(Lens lens) {
        return lens.coefficients().size() <= 5;
    }

    /** Returns the file of some photos, and of their depth pictures if those have a scale. */
    public static OutputFile.Content content(List<Photo> photos, OptionalDouble depthScale) {
        Lens first = photos.get(0).lens();
        boolean shared = photos.stream().allMatch(photo -> photo.lens().equals(first));
        return JsonFiles.indented(json -> {
            json.writeStartObject();
            json.writeStringField("camera_model", modelOf(first));
            if (shared) {
                write(first, json);
                json.writeNumberField(
                        "camera_angle_x",
                        2
                                * StrictMath.atan(first.size().width()
                                        / (2 * first.focal().x())));
            }
            if (depthScale.isPresent()) {
                json.writeNumberField("depth_unit_scale_factor", 1 / depthScale.getAsDouble());
            }
            json.writeArrayFieldStart("frames");
            for (Photo photo : photos) {
                json.writeStartObject();
                json.writeStringField("file_path", "images/" + photo.name() + ".png");
                if (depthScale.isPresent()) {
                    json.writeStringField("depth_file_path", "depth/" + photo.name() + ".png");
                }
                if (!shared) {
                    json.writeStringField("camera_model", modelOf(photo.lens()));
                    write(photo.lens(), json);
                }
                if (photo.depth().isPresent()) {
                    write(photo.depth().get(), json);
                }
                write(photo.pose().worldFromEye(), json);
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    private static String modelOf(Lens lens) {
        return lens.fisheye() ? "OPENCV_FISHEYE" : "OPENCV";
    }

    private static void write(Lens lens, JsonGenerator json) throws IOException {
        json.writeNumberField("w", lens.size().width());
        json.writeNumberField("h", lens.size().height());
        json.writeNumberField("fl_x", lens.focal().x());
        json.writeNumberField("fl_y", lens.focal().y());
        json.writeNumberField("cx", lens.center().x());
        json.writeNumberField("cy", lens.center().y());
        List<String> names = lens.fisheye() ? List.of("k1", "k2", "k3", "k4") : List.of("k1", "k2", "p1", "p2", "k3");
        for (int i = 0; i < names.size(); i++) {
            json.writeNumberField(names.get(i), lens.coefficient(i));
        }
    }

    private static void write(DepthRange range, JsonGenerator json) throws IOException {
        json.writeNumberField(NEAR, range.near());
        if (Double.isFinite(range.far())) {
            json.writeNumberField(FAR, range.far());
        }
    }

    private static void write(Mat4 matrix, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("transform_matrix");
        for (int row = 0; row < 4; row++) {
            json.writeStartArray();
            for (int column = 0; column < 4; column++) {
                json.writeNumber(matrix.get(row, column));
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }
}
