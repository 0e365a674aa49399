package dev.mirante.core.section;

import dev.mirante.core.mesh.Memo;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Plane;
import dev.mirante.math.Vec4;
import java.util.ArrayList;
import java.util.HashMap;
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
        List<Node> copies = Solid.flatCopy(scene);
        Map<Job, NodeCut> cuts = new HashMap<>();
        List<Node> newlyOpen = new ArrayList<>();
        for (Solid solid : Solid.allOf(copies)) {
            Cancellation.check();
            NodeCut cut = cuts.computeIfAbsent(jobFor(solid, planes), this::reuseOrCut);
            for (int i = 0; i < solid.nodes().size(); i++) {
                Node node = solid.nodes().get(i);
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

    private static Job jobFor(Solid solid, List<Plane> planes) {
        List<List<Part>> parts = solid.nodes().stream().map(Node::parts).toList();
        return new Job(
                parts,
                parts.stream()
                        .flatMap(List::stream)
                        .mapToLong(part -> part.mesh().revision(Mesh.Attribute.POSITION))
                        .sum(),
                planes.stream().distinct().map(solid::inNode).toList());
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
