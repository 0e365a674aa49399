package dev.mirante.core.section;

import dev.mirante.core.edges.Topology;
import dev.mirante.core.mesh.Memo;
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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes of a scene another that is cut and capped. The meshes of the last cut are used again for every node whose
 * parts, positions and planes have not changed. A sectioner serves one thread at a time.
 */
public final class Sectioner {
    /** Whether an open mesh was warned of, so that frames, views and threads do not repeat it. */
    private static final Memo<AtomicBoolean> WARNED = new Memo<>(AtomicBoolean::new);

    /** All that the cut of some nodes depends on. The planes are in the nodes' own space. */
    private record Job(List<List<Part>> parts, long revisions, List<Vec4> planes) {}

    private final SceneWalker walker = new SceneWalker();
    private Map<Job, NodeCut> last = Map.of();

    public Sectioner() {}

    /** Returns whether a part of a cut scene is a cap. */
    @SuppressWarnings("ReferenceEquality") // A model's own material is no cap, however like it looks.
    public static boolean isCap(Part part) {
        return part.material() == NodeCut.CAP_MATERIAL;
    }

    /** Returns what lies on the positive side of all the planes, with the same node ids. With none, it is the scene. */
    public Scene cut(Scene scene, List<Plane> planes) {
        if (planes.isEmpty()) {
            last = Map.of();
            return scene;
        }
        List<Node> originals = scene.nodes();
        List<Node> copies = flatCopy(scene, originals);
        Map<Job, NodeCut> cuts = new HashMap<>();
        List<Node> newlyOpen = new ArrayList<>();
        for (List<Node> solid : solidsOf(copies)) {
            Cancellation.check();
            NodeCut cut = cuts.computeIfAbsent(jobFor(solid, planes), this::reuseOrCut);
            for (int i = 0; i < solid.size(); i++) {
                Node node = solid.get(i);
                List<Part> left = cut.parts().get(i);
                boolean divided = !left.isEmpty() && !left.equals(node.parts());
                if (cut.isOpen() && divided && isNewlyOpen(node)) {
                    newlyOpen.add(node);
                }
                node.setParts(left);
            }
        }
        last = cuts;
        warnOf(newlyOpen);
        Scene result = Scene.of(copies.toArray(Node[]::new));
        scene.lights().forEach(result::add);
        return result;
    }

    /** Returns the groups of a scene's visible nodes that may be one solid, as copies that are placed in the world. */
    List<List<Node>> solidsOf(Scene scene) {
        return solidsOf(flatCopy(scene, scene.nodes()));
    }

    /** Copies the nodes into one row in the order of their ids, each placed in the world and empty if it is hidden. */
    private List<Node> flatCopy(Scene scene, List<Node> originals) {
        List<Node> copies =
                originals.stream().map(node -> new Node(node.name())).toList();
        walker.walk(scene, Mat4.IDENTITY, (int id, Part part, Affine worldFromNode) -> {
            if (copies.get(id).parts().isEmpty()) {
                copies.get(id).setParts(originals.get(id).parts()).setTransform(worldFromNode.toMat4());
            }
        });
        return copies;
    }

    /** Takes each closed node alone, and the open ones of each transform together, since they may close each other. */
    private static List<List<Node>> solidsOf(List<Node> nodes) {
        List<List<Node>> solids = new ArrayList<>();
        Map<Mat4, List<Node>> patches = new LinkedHashMap<>();
        for (Node node : nodes) {
            Cancellation.check();
            List<Mesh> surface = NodeCut.surfaceOf(node.parts());
            if (!surface.isEmpty() && Topology.of(surface).isOpen()) {
                patches.computeIfAbsent(node.transform(), transform -> new ArrayList<>())
                        .add(node);
            } else if (!node.parts().isEmpty()) {
                solids.add(List.of(node));
            }
        }
        solids.addAll(patches.values());
        return solids;
    }

    private static Job jobFor(List<Node> solid, List<Plane> planes) {
        // Planes go the other way from points, so no inverse is needed and a flattened node is no special case.
        Mat4 nodeFromWorldPlane = solid.get(0).transform().transposed();
        List<List<Part>> parts = solid.stream().map(Node::parts).toList();
        return new Job(
                parts,
                parts.stream()
                        .flatMap(List::stream)
                        .mapToLong(part -> part.mesh().revision(Mesh.Attribute.POSITION))
                        .sum(),
                planes.stream()
                        .distinct()
                        .map(plane -> nodeFromWorldPlane.times(plane.coefficients()))
                        .toList());
    }

    private NodeCut reuseOrCut(Job job) {
        NodeCut cut = last.get(job);
        if (cut == null) {
            return NodeCut.of(job.parts(), job.planes());
        }
        cut.cutters().forEach(MeshCutter::refresh);
        return cut;
    }

    private static boolean isNewlyOpen(Node node) {
        return !WARNED.of(node.parts().get(0).mesh()).getAndSet(true);
    }

    private static void warnOf(List<Node> open) {
        if (open.isEmpty()) {
            return;
        }
        String name = open.get(0).name();
        String first = name.isBlank() ? "a mesh" : "'" + name + "'";
        Logger log = LoggerFactory.getLogger(Sectioner.class);
        if (open.size() == 1) {
            log.warn("{} is an open surface, so its section has no cap", first);
        } else {
            log.warn("{} and {} more are open surfaces, so their sections have no caps", first, open.size() - 1);
        }
    }
}
