package dev.mirante.core.scene;

import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A place in a scene's tree: a transform, the parts shown there, and children that move with it. */
public final class Node {
    private final String name;
    private final List<Node> children = new ArrayList<>(0);
    private final List<Node> childrenView = Collections.unmodifiableList(children);
    /** The top three rows of the transform, kept as numbers so that moving a node allocates nothing. */
    private final double[] rows = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0};

    private List<Part> parts = List.of();
    private @Nullable Node parent;
    private boolean visible = true;
    private long revision;

    /** Creates an empty node. Names need not be unique. */
    public Node(String name) {
        this.name = name;
    }

    /** Returns a node with no name that shows one mesh. */
    public static Node of(Mesh mesh, Material material) {
        return new Node("").add(mesh, material);
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns what this node itself shows. */
    public List<Part> parts() {
        return parts;
    }

    /** Replaces what this node itself shows, and returns this node. */
    public Node setParts(List<Part> parts) {
        this.parts = List.copyOf(parts);
        return changed();
    }

    /** Shows one more mesh, and returns this node. */
    public Node add(Mesh mesh, Material material) {
        List<Part> more = new ArrayList<>(parts);
        more.add(new Part(mesh, material));
        return setParts(more);
    }

    /** Returns a read-only view of the children. */
    public List<Node> children() {
        return childrenView;
    }

    /** Returns the node of which this one is a child. */
    public Optional<Node> parent() {
        return Optional.ofNullable(parent);
    }

    /**
     * Adds a child, and returns this node.
     *
     * @throws IllegalArgumentException if the child has a parent, or is this node or one above it
     */
    public Node add(Node child) {
        if (child.parent != null) {
            throw new IllegalArgumentException(
                    "node '" + child.name + "' already has a parent; share its mesh instead");
        }
        for (Node above = this; above != null; above = above.parent) {
            if (above == child) {
                throw new IllegalArgumentException("node '" + child.name + "' cannot be put inside itself");
            }
        }
        child.parent = this;
        children.add(child);
        return changed();
    }

    /** Removes a child, and returns whether it was one. */
    public boolean remove(Node child) {
        boolean removed = children.remove(child);
        if (removed) {
            child.parent = null;
            changed();
        }
        return removed;
    }

    /** Returns the transform from this node's space to its parent's. */
    public Mat4 transform() {
        double[] m = rows;
        return Mat4.ofColumnMajor(m[0], m[4], m[8], 0, m[1], m[5], m[9], 0, m[2], m[6], m[10], 0, m[3], m[7], m[11], 1);
    }

    /** Copies the transform's top three rows, one after another, to the start of an array. */
    public void copyTransformTo(double[] twelve) {
        System.arraycopy(rows, 0, twelve, 0, rows.length);
    }

    /** Sets the affine transform from this node's space to its parent's, and returns this node. */
    public Node setTransform(Mat4 parentFromNode) {
        if (!parentFromNode.isAffine()) {
            throw new IllegalArgumentException("a node's transform must be affine, not " + parentFromNode);
        }
        for (int i = 0; i < rows.length; i++) {
            rows[i] = parentFromNode.get(i / 4, i % 4);
        }
        return changed();
    }

    /** Moves this node's origin to a point of its parent's space, keeping its rotation and scale, and returns it. */
    public Node setPosition(double x, double y, double z) {
        if (!Double.isFinite(x + y + z)) {
            throw new IllegalArgumentException("position " + new Vec3(x, y, z) + " must be finite");
        }
        rows[3] = x;
        rows[7] = y;
        rows[11] = z;
        return changed();
    }

    /** Returns the transform from this node's space to the world. */
    public Mat4 worldFromNode() {
        Mat4 product = transform();
        for (Node above = parent; above != null; above = above.parent) {
            product = above.transform().times(product);
        }
        return product;
    }

    /** Returns whether this node and those below it are drawn, given that those above it are. */
    public boolean isVisible() {
        return visible;
    }

    /** Shows or hides this node and those below it, and returns this node. Hidden nodes keep their ids. */
    public Node setVisible(boolean visible) {
        this.visible = visible;
        return changed();
    }

    /** Returns the number of changes to this node and those below it. */
    long revision() {
        return revision;
    }

    private Node changed() {
        for (Node node = this; node != null; node = node.parent) {
            node.revision++;
        }
        return this;
    }

    @Override
    public String toString() {
        return "node '" + name + "'";
    }
}
