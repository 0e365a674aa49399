package dev.mirante.core.scene;

import dev.mirante.camera.Camera;
import dev.mirante.core.mesh.Owner;
import dev.mirante.math.Box;
import dev.mirante.math.Mat4;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;

/** Trees of nodes in world space, with the lights and cameras that came with them. */
public final class Scene extends Owner {
    private final Node world = new Node("world");
    private final List<Light> lights = new ArrayList<>();
    private final List<Camera> cameras = new ArrayList<>();
    private OptionalDouble metersPerUnit = OptionalDouble.empty();

    /** Creates an empty scene. */
    public Scene() {}

    /** Returns a scene of some nodes. */
    public static Scene of(Node... roots) {
        Scene scene = new Scene();
        for (Node root : roots) {
            scene.add(root);
        }
        return scene;
    }

    /** Adds a node that has no parent, and returns this scene. */
    public Scene add(Node root) {
        world.add(root);
        return this;
    }

    /** Adds a light, and returns this scene. */
    public Scene add(Light light) {
        lights.add(light);
        return this;
    }

    /** Adds a camera for a viewer to choose, and returns this scene. */
    public Scene add(Camera camera) {
        cameras.add(camera);
        return this;
    }

    /** Moves all of another scene into this one, leaving that one empty, and returns this scene. */
    public Scene absorb(Scene other) {
        if (other != this) {
            for (Node root : List.copyOf(other.roots())) {
                other.remove(root);
                add(root);
            }
            lights.addAll(other.lights);
            cameras.addAll(other.cameras);
            other.lights.clear();
            other.cameras.clear();
            metersPerUnit = metersPerUnit.isPresent() ? metersPerUnit : other.metersPerUnit;
        }
        return this;
    }

    /** Removes a top node, and returns whether it was one. */
    public boolean remove(Node root) {
        return world.remove(root);
    }

    /** Removes a light, and returns whether it was in this scene. */
    public boolean remove(Light light) {
        return lights.remove(light);
    }

    /** Returns a read-only view of the top nodes. */
    public List<Node> roots() {
        return world.children();
    }

    /** Returns a read-only view of the scene's own lights, which are used unless the render options name others. */
    public List<Light> lights() {
        return Collections.unmodifiableList(lights);
    }

    /** Returns a read-only view of the scene's own cameras. */
    public List<Camera> cameras() {
        return Collections.unmodifiableList(cameras);
    }

    /** Lists all nodes, depth first and each before its children. A node's place in this list is its id in a frame. */
    public List<Node> nodes() {
        List<Node> nodes = new ArrayList<>();
        Deque<Node> waiting = new ArrayDeque<>(roots());
        while (!waiting.isEmpty()) {
            Node node = waiting.pop();
            nodes.add(node);
            for (int i = node.children().size() - 1; i >= 0; i--) {
                waiting.push(node.children().get(i));
            }
        }
        return Collections.unmodifiableList(nodes);
    }

    /** Returns the length in metres of one unit of the coordinates, if the scene's file states it. */
    public OptionalDouble metersPerUnit() {
        return metersPerUnit;
    }

    /** States the length in metres of one unit of the coordinates, and returns this scene. Nothing is scaled. */
    public Scene setMetersPerUnit(double meters) {
        if (!(meters > 0 && Double.isFinite(meters))) {
            throw new IllegalArgumentException("metres per unit (" + meters + ") must be finite and positive");
        }
        metersPerUnit = OptionalDouble.of(meters);
        return this;
    }

    /**
     * Returns a number that grows whenever a node is added, removed, moved, posed, shown, hidden or given other parts.
     * Meshes and textures count their own updates.
     */
    public long revision() {
        return world.revision();
    }

    /** Measures the bounds in the world of the vertices in use, over all visible nodes. */
    public Box bounds() {
        return boundsIn(Mat4.IDENTITY);
    }

    /** Measures the bounds in the space to which an affine transform takes the world, such as a view's eye space. */
    public Box boundsIn(Mat4 spaceFromWorld) {
        WorldBounds bounds = new WorldBounds();
        new SceneWalker().walk(this, spaceFromWorld, bounds);
        return bounds.toBox();
    }

    /** Counts the triangles, segments or points of all visible nodes. A mesh counts each time that it is shown. */
    public long count(Mesh.Primitive primitive) {
        long[] count = {0};
        new SceneWalker().walk(this, Mat4.IDENTITY, (id, part, transform) -> {
            count[0] += part.mesh().primitive() == primitive ? part.mesh().primitiveCount() : 0;
        });
        return count[0];
    }
}
