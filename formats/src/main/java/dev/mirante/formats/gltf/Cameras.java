package dev.mirante.formats.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mirante.camera.Camera;
import dev.mirante.camera.Pose;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Angle;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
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
    private final Map<Integer, Node> first = new HashMap<>();
    private final List<Map.Entry<Integer, Node>> further = new ArrayList<>();

    /**
     * A camera at its node's origin. Nothing is ever stretched: a wider picture shows more at the sides, and a narrower
     * one more above and below.
     *
     * @param aspect the width over the height of the frame that must be seen, or 0 if the file states none
     */
    private record Stored(Optional<PlanarProjection> lens, double aspect) implements Camera {
        @Override
        public Pose pose() {
            return Pose.IDENTITY;
        }

        @Override
        public Optional<Projection> projection() {
            return lens.map(Projection.class::cast);
        }

        @Override
        public Optional<Projection> projectionFor(Viewport viewport) {
            double zoom = viewport.aspect() / aspect;
            // A file's ratio is rounded, so one within a ten-thousandth is the picture's own.
            return zoom < 0.9999 ? lens.map(narrow -> narrow.zoomed(zoom)) : projection();
        }
    }

    Cameras(Document document) {
        this.document = document;
    }

    void place(int index, Node node) {
        document.get(document.gltf().getCameras(), index, "camera");
        if (first.putIfAbsent(index, node) != null) {
            further.add(Map.entry(index, node));
        }
    }

    /** One that is not in the scene stands at any node that carries it, or else at the origin. */
    void giveTo(Scene scene, Hierarchy hierarchy) {
        Map<Integer, Node> outside = new HashMap<>();
        for (int node = 0; node < hierarchy.size(); node++) {
            Integer index = hierarchy.node(node).getCamera();
            if (index != null && index >= 0 && !first.containsKey(index) && !outside.containsKey(index)) {
                document.get(document.gltf().getCameras(), index, "camera");
                outside.put(index, new Node("").setTransform(hierarchy.worldFromNode(node)));
            }
        }
        for (int index = 0; index < document.tree().path("cameras").size(); index++) {
            Node node = first.get(index);
            if (node != null) {
                node.add(read(index));
            } else {
                scene.add(outside.getOrDefault(index, new Node(""))
                        .add(read(index))
                        .cameras()
                        .get(0));
            }
        }
        further.forEach(camera -> camera.getValue().add(read(camera.getKey())));
    }

    private Camera read(int index) {
        JsonNode camera = document.tree().path("cameras").path(index);
        boolean parallel = camera.path("type").asText().equals("orthographic");
        JsonNode lens = camera.path(parallel ? "orthographic" : "perspective");
        double near = lens.path("znear").asDouble();
        double far = lens.path("zfar").asDouble(Double.POSITIVE_INFINITY);
        double halfHeight = Math.abs(lens.path("ymag").asDouble());
        double aspect = parallel
                ? Math.abs(lens.path("xmag").asDouble()) / halfHeight
                : lens.path("aspectRatio").asDouble();
        try {
            return new Stored(
                    Optional.of(
                            parallel
                                    ? Ortho.ofHeight(2 * halfHeight, near, far)
                                    : Perspective.of(
                                            Angle.radians(lens.path("yfov").asDouble()), near, far)),
                    aspect > 0 && aspect < 1e6 ? aspect : 0);
        } catch (IllegalArgumentException e) {
            document.file().warn("camera " + index + " keeps only its place: " + e.getMessage());
            return new Stored(Optional.empty(), 0);
        }
    }
}
