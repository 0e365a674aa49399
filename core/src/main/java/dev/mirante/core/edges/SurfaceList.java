package dev.mirante.core.edges;

import dev.mirante.core.scene.Affine;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.SceneWalker;
import dev.mirante.math.Mat4;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A scene's surfaces: for each visible node, all its triangle meshes as one topology, so that a solid in several
 * materials shows no line where they meet. One list is refilled for every frame.
 */
public final class SurfaceList {
    private final SceneWalker walker = new SceneWalker();
    private final List<Affine> transforms = new ArrayList<>();
    private final List<Topology> topologies = new ArrayList<>();
    private final List<Mesh> pending = new ArrayList<>();
    private int[] nodeIds = new int[8];

    public SurfaceList() {}

    /** Replaces the surfaces with those of another scene or frame. */
    public void collect(Scene scene, Mat4 eyeFromWorld) {
        topologies.clear();
        pending.clear();
        walker.walk(scene, eyeFromWorld, this::visit);
        finishNode();
    }

    private void visit(int nodeId, Part part, Affine eyeFromObject) {
        Mesh mesh = part.mesh();
        if (mesh.primitive() != Mesh.Primitive.TRIANGLES || mesh.primitiveCount() == 0) {
            return;
        }
        if (!pending.isEmpty() && nodeIds[size()] != nodeId) {
            finishNode();
        }
        if (pending.isEmpty()) {
            if (size() == transforms.size()) {
                transforms.add(new Affine());
            }
            if (size() == nodeIds.length) {
                nodeIds = Arrays.copyOf(nodeIds, 2 * size());
            }
            nodeIds[size()] = nodeId;
            transforms.get(size()).setTranslated(eyeFromObject, mesh.origin());
        }
        pending.add(mesh);
    }

    private void finishNode() {
        if (!pending.isEmpty()) {
            Pace.check(size());
            topologies.add(Topology.of(pending));
            pending.clear();
        }
    }

    public int size() {
        return topologies.size();
    }

    public int nodeId(int surface) {
        return nodeIds[surface];
    }

    public Topology topology(int surface) {
        return topologies.get(surface);
    }

    /** Returns the transform of a topology's positions, its origin included, to eye space. */
    public Affine eyeFromSurface(int surface) {
        return transforms.get(surface);
    }
}
