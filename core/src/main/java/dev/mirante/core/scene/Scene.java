package dev.mirante.core.scene;

import dev.mirante.camera.Camera;
import dev.mirante.core.mesh.Owner;
import dev.mirante.math.Box;
import dev.mirante.math.Mat4;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Trees of nodes in world space, with the lights, cameras and clips that came with them. */
public final class Scene extends Owner {
    private final Node world = Node.world();
    private final List<Node> roots = new LiveList<>(world::children);
    private final List<Light> lights = LiveList.cached(world::lights, world::revision);
    private final List<Camera> cameras = LiveList.cached(world::cameras, world::revision);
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

    /**
     * Returns a copy that shares meshes, materials, textures and clips with this scene, and has nodes and a pose of its
     * own.
     */
    public Scene copy() {
        Scene copy = new Scene();
        Copier.copy(world, copy.world);
        copy.metersPerUnit = metersPerUnit;
        return copy;
    }

    /** Adds a node that has no parent, or takes a top node from another scene, and returns this scene. */
    public Scene add(Node root) {
        world.add(root);
        return this;
    }

    /** Adds a light that no node carries, and returns this scene. */
    public Scene add(Light light) {
        world.add(light);
        return this;
    }

    /** Adds a camera for a viewer to choose, and returns this scene. */
    public Scene add(Camera camera) {
        world.add(camera);
        return this;
    }

    /** Adds a clip for a player to find, and returns this scene. */
    public Scene add(Clip clip) {
        world.add(clip);
        return this;
    }

    /** Moves all of another scene into this one, leaving that one empty, and returns this scene. */
    public Scene absorb(Scene other) {
        if (other != this) {
            world.absorb(other);
            metersPerUnit = metersPerUnit.isPresent() ? metersPerUnit : other.metersPerUnit;
        }
        return this;
    }

    /** Removes a top node, and returns whether it was one. */
    public boolean remove(Node root) {
        return world.remove(root);
    }

    /** Removes a light, whether or not a node carries it, and returns whether it was in this scene. */
    public boolean remove(Light light) {
        return world.remove(light);
    }

    /** Removes a camera, whether or not a node carries it, and returns whether it was in this scene. */
    public boolean remove(Camera camera) {
        return world.remove(camera);
    }

    /** Returns a read-only view of the top nodes. A loop over it may move them elsewhere. */
    public List<Node> roots() {
        return roots;
    }

    /**
     * Returns a read-only view of the scene's own lights, which are used unless the render options name others. Those
     * that visible nodes carry are among them, where they now are in the world.
     */
    public List<Light> lights() {
        return lights;
    }

    /**
     * Returns a read-only view of the scene's own cameras, in the order in which they were added. Those that nodes carry
     * are among them, where they now are in the world: cameras are immutable, so get one again after it has moved.
     */
    public List<Camera> cameras() {
        return cameras;
    }

    /** Lists the clips of the scene and of its nodes, each once, in the order in which they were added. */
    public List<Clip> clips() {
        return world.clips();
    }

    /** Lists the names of the {@link Variants} that the scene's models bring. */
    public List<String> variants() {
        return Variants.namesUnder(world);
    }

    /**
     * Gives the meshes the materials of a variant, or with null those that they have in none, and returns this scene.
     *
     * @throws IllegalArgumentException if there is none of that name
     */
    public Scene setVariant(@Nullable String name) {
        world.setVariant(name);
        return this;
    }

    /** Lists all nodes, depth first and each before its children. A node's place in this list is its id in a frame. */
    public List<Node> nodes() {
        List<Node> all = world.nodes();
        return all.subList(1, all.size());
    }

    /** Searches for the first node of a name, in the order of {@link #nodes}. */
    public Optional<Node> find(String name) {
        return world.find(name);
    }

    Node world() {
        return world;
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

    /** Measures the bounds in the world of the vertices in use, over all nodes that are visible and not scaled to 0. */
    public Box bounds() {
        return boundsIn(Mat4.IDENTITY);
    }

    /** Measures the bounds in the space to which an affine transform takes the world, such as a view's eye space. */
    public Box boundsIn(Mat4 spaceFromWorld) {
        WorldBounds bounds = new WorldBounds(spaceFromWorld);
        new SceneWalker().walk(this, Mat4.IDENTITY, bounds);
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
