package dev.mirante.core.scene;

import dev.mirante.core.mesh.Influences;
import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.math.Mat4;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One node's pose: its morph weights, and where its skin's joints are. The nodes of the skeleton tell it when they
 * move, and it measures them again when it is next asked. Any number of threads may ask while nothing moves.
 */
final class Poser {
    private final Node owner;
    private final @Nullable Skin skin;
    private final Mat4 worldFromOwnerAtFirst;
    private final Affine[] nodeFromBind;
    private final Map<Mesh, Mesh> posedByBind = new HashMap<>(2);

    private double[] weights;
    private long weightsRevision;
    private long jointsRevision;
    private @Nullable Skeleton skeleton;
    private volatile boolean measured;

    Poser(Node owner, @Nullable Skin skin, double[] weights) {
        this(owner, skin, weights, skin == null ? Mat4.IDENTITY : owner.worldFromNode());
    }

    private Poser(Node owner, @Nullable Skin skin, double[] weights, Mat4 worldFromOwnerAtFirst) {
        this.worldFromOwnerAtFirst = worldFromOwnerAtFirst;
        this.owner = owner;
        this.skin = skin;
        this.weights = weights.clone();
        nodeFromBind = new Affine[skin == null ? 0 : skin.joints().size()];
        Arrays.setAll(nodeFromBind, joint -> new Affine());
    }

    /** Returns the same pose for a copy of the owner, with the copy's skin. */
    Poser copyFor(Node copy, UnaryOperator<Skin> counterpart) {
        return new Poser(copy, skin == null ? null : counterpart.apply(skin), weights, worldFromOwnerAtFirst);
    }

    Node owner() {
        return owner;
    }

    @Nullable
    Skin skin() {
        return skin;
    }

    /** Returns parts with each mesh that can be posed replaced by its pose, which stays one object. */
    List<Part> pose(List<Part> parts) {
        List<Part> posed = parts.stream()
                .map(part -> new Part(pose(part.mesh()), part.material()))
                .toList();
        posedByBind.clear();
        posed.forEach(part -> posedByBind.put(MeshArrays.bindMesh(part.mesh()), part.mesh()));
        return posed;
    }

    /** Returns this pose of a mesh, or of the mesh of which it is another pose. */
    Mesh pose(Mesh mesh) {
        Mesh bind = MeshArrays.bindMesh(mesh);
        Influences influences = skin == null ? null : bind.influences();
        if (influences != null && influences.jointCount() > nodeFromBind.length) {
            throw new IllegalArgumentException("a mesh names joint " + (influences.jointCount() - 1)
                    + ", but the skin of " + owner + " has " + nodeFromBind.length + " joints");
        }
        return influences == null && bind.morphTargetCount() == 0
                ? bind
                : posedByBind.computeIfAbsent(bind, key -> new Mesh(new PosedVertices(key, this)));
    }

    double[] weights() {
        return weights;
    }

    /** Returns whether the weights are new. */
    boolean setWeights(double[] given) {
        if (Arrays.equals(weights, given)) {
            return false;
        }
        weights = weights.length == given.length ? weights : new double[given.length];
        System.arraycopy(given, 0, weights, 0, given.length);
        weightsRevision++;
        return true;
    }

    long weightsRevision() {
        return weightsRevision;
    }

    long jointsRevision() {
        measure();
        return jointsRevision;
    }

    long revision() {
        return weightsRevision + jointsRevision();
    }

    /** Returns a joint's transform, as of the last time that a revision was asked for. */
    Affine nodeFromBind(int joint) {
        return nodeFromBind[joint];
    }

    /** Takes note that a node of the skeleton has moved. */
    void jointMoved() {
        if (measured) {
            jointsRevision++;
            measured = false;
            owner.changed();
        }
    }

    /** Stops listening, since the skeleton has other nodes now. So a node that was removed can be collected. */
    void forgetSkeleton() {
        jointMoved();
        if (skeleton != null) {
            skeleton.nodes().forEach(node -> node.removeListener(this));
            skeleton = null;
        }
    }

    private void measure() {
        if (!measured && skin != null) {
            synchronized (this) {
                if (!measured) {
                    if (skeleton == null) {
                        skeleton = new Skeleton(owner, skin, worldFromOwnerAtFirst);
                        skeleton.nodes().forEach(node -> node.addListener(this));
                    }
                    skeleton.measure(nodeFromBind);
                    measured = true;
                }
            }
        }
    }
}
