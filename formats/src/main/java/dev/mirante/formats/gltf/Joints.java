package dev.mirante.formats.gltf;

import dev.mirante.core.scene.Mesh;
import dev.mirante.core.work.Cancellation;
import dev.mirante.formats.gltf.Accessors.Checked;
import java.util.ArrayList;
import java.util.List;

/** A primitive's joints and weights, which a file stores in sets of four for each vertex. */
final class Joints {
    private static final int PER_SET = 4;

    private final Document document;
    private final List<Checked> jointSets = new ArrayList<>();
    private final List<Checked> weightSets = new ArrayList<>();
    private int greatest = -1;

    Joints(Document document) {
        this.document = document;
    }

    void add(Checked joints, Checked weights) {
        jointSets.add(joints);
        weightSets.add(weights);
    }

    int perVertex() {
        return PER_SET * jointSets.size();
    }

    /** Returns the greatest joint that has been read with any weight, or -1 before any have. */
    int greatest() {
        return greatest;
    }

    /** Gives a mesh the sets side by side. A weight that is negative or not finite counts for nothing. */
    void readInto(Mesh.Builder mesh, Vertices vertices) {
        if (jointSets.isEmpty()) {
            return;
        }
        if ((long) perVertex() * vertices.count() > Integer.MAX_VALUE - 8) {
            throw document.error(jointSets.size() + " sets of joints are more than a mesh can hold");
        }
        int[] joints = new int[perVertex() * vertices.count()];
        float[] weights = new float[joints.length];
        greatest = 0;
        for (int set = 0; set < jointSets.size(); set++) {
            Cancellation.check();
            float[] setJoints = vertices.get(jointSets.get(set), PER_SET, 0);
            float[] setWeights = vertices.get(weightSets.get(set), PER_SET, 0);
            for (int from = 0; from < setJoints.length; from++) {
                if (setWeights[from] > 0 && Float.isFinite(setWeights[from])) {
                    int to = from / PER_SET * perVertex() + PER_SET * set + from % PER_SET;
                    joints[to] = checked(setJoints[from]);
                    weights[to] = setWeights[from];
                    greatest = Math.max(greatest, joints[to]);
                }
            }
        }
        mesh.joints(joints, weights);
    }

    private int checked(float joint) {
        if (!(joint >= 0 && joint < document.tree().path("nodes").size() + 0x10000)) {
            throw document.error("a vertex names joint " + (long) joint + ", which no skin has");
        }
        return (int) joint;
    }
}
