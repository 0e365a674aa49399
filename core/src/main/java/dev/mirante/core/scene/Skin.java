package dev.mirante.core.scene;

import dev.mirante.math.Mat4;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The nodes that act as joints for the meshes of a {@link Node#setSkin skinned node}. A mesh names them {@link
 * Mesh.Builder#joints by their places} in this list. The joints alone then place the mesh in the world: to move a
 * skinned model, move a node that is above them.
 *
 * <pre>{@code
 * Node elbow = new Node("elbow").setPosition(0, 1, 0);
 * Node shoulder = new Node("shoulder").add(elbow);
 * Node arm = Node.of(mesh, material).add(shoulder).setSkin(Skin.of(List.of(shoulder, elbow)));
 * elbow.setRotation(Quaternion.about(Vec3.Z, Angle.degrees(40)));
 * }</pre>
 */
public final class Skin {
    private final List<Node> joints;
    private final List<Affine> jointFromMesh;

    private Skin(List<Node> joints, List<Affine> jointFromMesh) {
        this.joints = List.copyOf(joints);
        this.jointFromMesh = jointFromMesh;
    }

    /** Returns the skin under which a mesh, taken to be in world space, is as it was modelled while no joint moves. */
    public static Skin of(List<Node> joints) {
        return of(
                joints,
                joints.stream().map(joint -> joint.worldFromNode().inverse()).toList());
    }

    /**
     * Returns the skin of some joints, each with the affine transform from the mesh as it was modelled to the joint's
     * space: its inverse bind matrix.
     */
    public static Skin of(List<Node> joints, List<Mat4> jointFromMesh) {
        if (joints.isEmpty() || joints.size() != jointFromMesh.size()) {
            throw new IllegalArgumentException("a skin needs joints and a matrix for each, not " + joints.size()
                    + " joints and " + jointFromMesh.size() + " matrices");
        }
        return new Skin(joints, jointFromMesh.stream().map(Skin::affine).toList());
    }

    private static Affine affine(Mat4 transform) {
        if (!transform.isAffine()) {
            throw new IllegalArgumentException("an inverse bind matrix must be affine, not " + transform);
        }
        Affine affine = new Affine();
        affine.set(transform);
        return affine;
    }

    /** Returns the joints. */
    public List<Node> joints() {
        return joints;
    }

    Affine jointFromMesh(int joint) {
        return jointFromMesh.get(joint);
    }

    Skin withJoints(UnaryOperator<Node> counterpart) {
        return new Skin(joints.stream().map(counterpart).toList(), jointFromMesh);
    }
}
