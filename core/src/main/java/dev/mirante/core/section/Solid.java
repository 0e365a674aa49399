package dev.mirante.core.section;

import dev.mirante.core.edges.Pace;
import dev.mirante.core.edges.Topology;
import dev.mirante.core.scene.Affine;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.SceneWalker;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Mat4;
import dev.mirante.math.Plane;
import dev.mirante.math.Vec4;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Nodes that may be one solid: a closed node, or all open ones of one transform, since they may close each other.
 *
 * @param nodes members of a {@linkplain #flatCopy flat copy}
 */
public record Solid(List<Node> nodes) {
    /** Copies a scene's nodes into one row in the order of their ids, each placed in the world and empty if it is hidden. */
    public static List<Node> flatCopy(Scene scene) {
        List<Node> originals = scene.nodes();
        List<Node> copies =
                originals.stream().map(node -> new Node(node.name())).toList();
        SceneWalker walker = new SceneWalker();
        walker.walk(scene, Mat4.IDENTITY, (int id, Part part, Affine worldFromNode) -> {
            Pace.check(id);
            if (copies.get(id).parts().isEmpty()) {
                copies.get(id)
                        .setParts(originals.get(id).parts())
                        .setTransform(worldFromNode.toMat4())
                        .setCastsShadows(walker.castsShadows())
                        .setReceivesShadows(walker.receivesShadows());
            }
        });
        return copies;
    }

    /** Groups the nodes of a flat copy that have anything to show. */
    public static List<Solid> allOf(List<Node> nodes) {
        List<Solid> solids = new ArrayList<>();
        Map<Mat4, List<Node>> patches = new LinkedHashMap<>();
        for (Node node : nodes) {
            Cancellation.check();
            List<Mesh> surface = NodeCut.surfaceOf(node.parts());
            if (!surface.isEmpty() && Topology.of(surface).isOpen()) {
                patches.computeIfAbsent(node.transform(), transform -> new ArrayList<>())
                        .add(node);
            } else if (!node.parts().isEmpty()) {
                solids.add(new Solid(List.of(node)));
            }
        }
        patches.values().forEach(group -> solids.add(new Solid(group)));
        return solids;
    }

    public Mat4 worldFromNode() {
        return nodes.get(0).transform();
    }

    List<Part> parts() {
        return nodes.stream().flatMap(node -> node.parts().stream()).toList();
    }

    /** Returns the meshes that have triangles. */
    public List<Mesh> surface() {
        return NodeCut.surfaceOf(parts());
    }

    /** Planes go the other way from points, so no inverse is needed and a flattened node is no special case. */
    Vec4 inNode(Plane plane) {
        return worldFromNode().transposed().times(plane.coefficients());
    }
}
