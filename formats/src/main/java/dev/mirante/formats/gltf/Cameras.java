package dev.mirante.formats.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mirante.camera.Camera;
import dev.mirante.camera.Pose;
import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Projection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Gathers a file's cameras. Camera N of the scene is camera N of the file, at the first node that carries it. Further
 * nodes that carry one come after them all.
 */
final class Cameras {
    private final Document document;
    private final Map<Integer, Camera> first = new HashMap<>();
    private final List<Camera> further = new ArrayList<>();

    private record Placed(Pose pose, Optional<Projection> projection) implements Camera {}

    Cameras(Document document) {
        this.document = document;
    }

    void place(int index, Mat4 worldFromNode) {
        document.get(document.gltf().getCameras(), index, "camera");
        Camera camera = new Placed(pose(worldFromNode), projection(index));
        if (first.putIfAbsent(index, camera) != null) {
            further.add(camera);
        }
    }

    /** Returns all cameras. One that is not in the scene stands at any node that carries it, or else at the origin. */
    List<Camera> all(Hierarchy hierarchy) {
        for (int node = 0; node < hierarchy.size(); node++) {
            Integer index = hierarchy.node(node).getCamera();
            if (index != null && index >= 0 && !first.containsKey(index)) {
                place(index, hierarchy.worldFromNode(node));
            }
        }
        List<Camera> all = new ArrayList<>();
        for (int index = 0; index < document.tree().path("cameras").size(); index++) {
            all.add(first.computeIfAbsent(index, unused -> new Placed(Pose.IDENTITY, projection(unused))));
        }
        all.addAll(further);
        return all;
    }

    /** A camera ignores the scale of its node. */
    private static Pose pose(Mat4 worldFromNode) {
        Vec3 back = worldFromNode.column(2).xyz();
        Vec3 up = worldFromNode.column(1).xyz();
        return Pose.of(worldFromNode.translation(), back.length() > 0 ? back : Vec3.Z, up.length() > 0 ? up : Vec3.Y);
    }

    /** The height is kept and the width follows the picture, since glTF asks that nothing be stretched. */
    private Optional<Projection> projection(int index) {
        JsonNode camera = document.tree().path("cameras").path(index);
        boolean parallel = camera.path("type").asText().equals("orthographic");
        JsonNode lens = camera.path(parallel ? "orthographic" : "perspective");
        double near = lens.path("znear").asDouble();
        double far = lens.path("zfar").asDouble(Double.POSITIVE_INFINITY);
        try {
            return Optional.of(
                    parallel
                            ? Ortho.ofHeight(2 * Math.abs(lens.path("ymag").asDouble()), near, far)
                            : Perspective.of(Angle.radians(lens.path("yfov").asDouble()), near, far));
        } catch (IllegalArgumentException e) {
            document.file().warn("camera " + index + " keeps only its place: " + e.getMessage());
            return Optional.empty();
        }
    }
}
