package dev.mirante.core.scene;

import dev.mirante.camera.Camera;
import dev.mirante.math.Mat4;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A place in a scene's tree: a transform, the parts shown there, and the children, lights and cameras that move with
 * it. The transform scales, then rotates, then moves, unless it is set as a matrix.
 *
 * <pre>{@code
 * Node fox = new Node("fox").absorb(model.copy()).setScale(0.01).setPosition(3, 0, 0);
 * fox.find("b_Head_05").orElseThrow().add(hat);
 * scene.add(fox);
 * }</pre>
 */
public final class Node {
    private static final AtomicLong LINEAGES = new AtomicLong();
    private static final double[] NO_WEIGHTS = {};

    private final String name;

    /** What a node has in common with its copies and with no other, by which tracks know it. */
    private final long lineage;

    private final List<Node> children = new ArrayList<>(0);
    private final List<Node> childrenView = Collections.unmodifiableList(children);
    /** The top three rows of the transform, kept as numbers so that moving a node allocates nothing. */
    private final double[] rows = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0};

    private List<Part> parts = List.of();
    private @Nullable Node parent;
    private boolean visible = true;
    private boolean castsShadows = true;
    private boolean receivesShadows = true;
    private boolean world;
    private long revision;

    // Most nodes never need these.
    private @Nullable Trs trs;
    private @Nullable Poser poser;
    private @Nullable List<Poser> listeners;
    private @Nullable List<Attachment> attachments;

    /** How many this node and those below it carry, so that a frame need not visit every node to find them. */
    private int lightsAndCameras;

    /** Creates an empty node. Names need not be unique. */
    public Node(String name) {
        this.name = name;
        lineage = LINEAGES.incrementAndGet();
    }

    /** Copies one node alone. */
    Node(Node original) {
        name = original.name;
        lineage = original.lineage;
        original.copyTransformTo(rows);
        trs = original.trs == null ? null : original.trs.copy();
        parts = original.parts;
        visible = original.visible;
        castsShadows = original.castsShadows;
        receivesShadows = original.receivesShadows;
    }

    /** Returns the parent of a scene's top nodes. */
    static Node world() {
        Node node = new Node("world");
        node.world = true;
        return node;
    }

    /** Returns a node with no name that shows one mesh. */
    public static Node of(Mesh mesh, Material material) {
        return new Node("").add(mesh, material);
    }

    /**
     * Returns a copy of this node and all below it, with no parent. It shares meshes, materials, textures and clips,
     * and has a pose of its own. Joints that are not below this node are shared too.
     */
    public Node copy() {
        return Copier.copy(this, new Node(this));
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns what this node itself shows. With a skin or morph weights, the meshes are in this node's pose. */
    public List<Part> parts() {
        return parts;
    }

    /** Replaces what this node itself shows, and returns this node. */
    public Node setParts(List<Part> parts) {
        this.parts = poser == null ? List.copyOf(parts) : poser.pose(parts);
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

    /** Lists this node and all below it, depth first and each before its children. */
    public List<Node> nodes() {
        List<Node> nodes = new ArrayList<>();
        Deque<Node> waiting = new ArrayDeque<>(List.of(this));
        while (!waiting.isEmpty()) {
            Node node = waiting.pop();
            nodes.add(node);
            for (int i = node.children.size() - 1; i >= 0; i--) {
                waiting.push(node.children.get(i));
            }
        }
        return Collections.unmodifiableList(nodes);
    }

    /** Searches the nodes below this one for the first of a name, in the order of {@link #nodes}. */
    public Optional<Node> find(String name) {
        return nodes().stream().skip(1).filter(node -> node.name.equals(name)).findFirst();
    }

    /**
     * Adds a child, and returns this node. A top node of a scene, such as a loaded model's, leaves that scene.
     *
     * @throws IllegalArgumentException if the child is below another node, or is this node or one above it
     */
    public Node add(Node child) {
        for (Node above = this; above != null; above = above.parent) {
            if (above == child) {
                throw new IllegalArgumentException(child + " cannot be put inside itself");
            }
        }
        if (child.parent != null) {
            if (!child.parent.world) {
                throw new IllegalArgumentException(child + " already has a parent, " + child.parent
                        + ": remove it from there to move it, or add its copy() to show it twice");
            }
            child.parent.remove(child);
        }
        children.add(child);
        child.setParent(this);
        return countAttached(child.lightsAndCameras);
    }

    /** Removes a child, and returns whether it was one. */
    public boolean remove(Node child) {
        if (child.parent != this) {
            return false;
        }
        children.remove(children.get(children.size() - 1) == child ? children.size() - 1 : children.indexOf(child));
        child.setParent(null);
        countAttached(-child.lightsAndCameras);
        return true;
    }

    /** Moves all of a scene below this node, with its lights, cameras and clips, and returns this node. */
    public Node absorb(Scene scene) {
        Node other = scene.world();
        for (Node above = this; above != null; above = above.parent) {
            if (above == other) {
                throw new IllegalArgumentException(this + " cannot absorb the scene that it is in");
            }
        }
        for (Attachment attachment : Attachment.under(other, Object.class)) {
            if (attachment.node() == other) {
                other.detach(attachment);
                attach(attachment.thing());
            } else {
                attachment.moveToEnd();
            }
        }
        List<Node> roots = List.copyOf(other.children);
        for (int i = roots.size() - 1; i >= 0; i--) {
            other.remove(roots.get(i));
        }
        roots.forEach(this::add);
        return this;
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
        trs = null;
        return moved();
    }

    /** Returns where this node's origin is in its parent's space. */
    public Vec3 position() {
        return new Vec3(rows[3], rows[7], rows[11]);
    }

    /** Moves this node's origin to a point of its parent's space, keeping its rotation and scale, and returns it. */
    public Node setPosition(double x, double y, double z) {
        checkFinite("position", x, y, z);
        if (rows[3] == x && rows[7] == y && rows[11] == z) {
            return this;
        }
        rows[3] = x;
        rows[7] = y;
        rows[11] = z;
        return moved();
    }

    /** Moves this node's origin to a point of its parent's space, keeping its rotation and scale, and returns it. */
    public Node setPosition(Vec3 position) {
        return setPosition(position.x(), position.y(), position.z());
    }

    /** Returns the rotation within the parent's space. */
    public Quaternion rotation() {
        return factors().rotation();
    }

    /** Sets the rotation, keeping the position and scale, and returns this node. A matrix's shear is lost. */
    public Node setRotation(Quaternion rotation) {
        return setRotation(rotation.x(), rotation.y(), rotation.z(), rotation.w());
    }

    /** Sets the rotation from the parts of a quaternion, which need not be of unit length, and returns this node. */
    public Node setRotation(double x, double y, double z, double w) {
        double square = x * x + y * y + z * z + w * w;
        if (!(square >= Double.MIN_NORMAL && Double.isFinite(square))) {
            throw new IllegalArgumentException("rotation " + new Vec4(x, y, z, w) + " must be finite and not zero");
        }
        trs = factors();
        trs.setRotation(x, y, z, w);
        return trs.writeTo(rows) ? moved() : this;
    }

    /** Returns the factors along this node's own axes. Of a mirroring matrix, x is the negative one. */
    public Vec3 scale() {
        return factors().scale();
    }

    /** Sets one factor for all three axes, keeping the position and rotation, and returns this node. */
    public Node setScale(double factor) {
        return setScale(factor, factor, factor);
    }

    /** Sets the factors along this node's own axes, keeping the position and rotation, and returns this node. */
    public Node setScale(double x, double y, double z) {
        checkFinite("scale", x, y, z);
        trs = factors();
        trs.setScale(x, y, z);
        return trs.writeTo(rows) ? moved() : this;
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

    /** Shows or hides this node and those below it, with their lights, and returns it. Hidden nodes keep their ids. */
    public Node setVisible(boolean visible) {
        if (this.visible == visible) {
            return this;
        }
        this.visible = visible;
        return changed();
    }

    /** Returns whether this node and those below it cast shadows, given that those above it do. */
    public boolean castsShadows() {
        return castsShadows;
    }

    /** Sets whether this node and those below it cast shadows where any are drawn, and returns this node. */
    public Node setCastsShadows(boolean casts) {
        castsShadows = casts;
        return changed();
    }

    /** Returns whether shadows fall on this node and those below it, given that they do on those above it. */
    public boolean receivesShadows() {
        return receivesShadows;
    }

    /** Sets whether shadows fall on this node and those below it, and returns this node. */
    public Node setReceivesShadows(boolean receives) {
        receivesShadows = receives;
        return changed();
    }

    /** Returns the joints that move this node's meshes. */
    public Optional<Skin> skin() {
        return Optional.ofNullable(poser).map(Poser::skin);
    }

    /**
     * Lets joints move those of this node's meshes that name any, and returns this node.
     *
     * @throws IllegalArgumentException if a mesh names a joint that the skin lacks
     */
    public Node setSkin(Skin skin) {
        return pose(new Poser(this, skin, morphWeights()));
    }

    /** Returns a copy of the weights that mix in the morph targets of this node's meshes, one for each at least. */
    public double[] morphWeights() {
        Poser source = poser;
        int targets = 0;
        for (Part part : parts) {
            source = source != null ? source : part.mesh().poser();
            targets = Math.max(targets, part.mesh().morphTargetCount());
        }
        double[] weights = source == null ? NO_WEIGHTS : source.weights();
        return Arrays.copyOf(weights, Math.max(targets, weights.length));
    }

    /** Sets the morph targets' weights, mostly from 0 to 1, and returns this node. Those left out are 0. */
    public Node setMorphWeights(double... weights) {
        for (double weight : weights) {
            if (!Double.isFinite(weight)) {
                throw new IllegalArgumentException("morph weights " + Arrays.toString(weights) + " must be finite");
            }
        }
        if (poser == null) {
            return pose(new Poser(this, null, weights));
        }
        return poser.setWeights(weights) ? changed() : this;
    }

    /** Carries a light, given in this node's space, and returns this node. Scale changes neither strength nor range. */
    public Node add(Light light) {
        return attach(light);
    }

    /** Carries a camera, given in this node's space, and returns this node. Scale does not change its lens. */
    public Node add(Camera camera) {
        return attach(camera);
    }

    /** Keeps a clip with this node, so that a player finds it by name wherever the node goes, and returns this node. */
    public Node add(Clip clip) {
        return attach(clip);
    }

    /** Keeps variants of the materials below with this node, and returns this node. */
    public Node add(Variants variants) {
        return attach(variants);
    }

    /** Does what {@link Scene#setVariant} does, for this node and those below it, and returns this node. */
    public Node setVariant(@Nullable String name) {
        Variants.choose(this, name);
        return this;
    }

    /** Removes a light, as it was added or last listed, from this node or below, and returns whether it was there. */
    public boolean remove(Light light) {
        return detach(light, Light.class);
    }

    /** Removes a camera, as it was added or last listed, from this node or below, and returns whether it was there. */
    public boolean remove(Camera camera) {
        return detach(camera, Camera.class);
    }

    /** Lists the lights of this node and those below it, where they now are in the world. Hidden ones are left out. */
    public List<Light> lights() {
        return Attachment.listUnder(this, Light.class);
    }

    /** Lists the cameras of this node and those below it, where they now are in the world. */
    public List<Camera> cameras() {
        return Attachment.listUnder(this, Camera.class);
    }

    /** Lists the clips of this node and those below it, each once. */
    public List<Clip> clips() {
        return Attachment.listUnder(this, Clip.class).stream().distinct().toList();
    }

    @Override
    public String toString() {
        return "node '" + name + "'";
    }

    long lineage() {
        return lineage;
    }

    @Nullable
    Node above() {
        return parent;
    }

    /** Returns the number of changes to this node and those below it. */
    long revision() {
        return revision;
    }

    Node changed() {
        for (Node node = this; node != null; node = node.parent) {
            node.revision++;
        }
        return this;
    }

    private Node moved() {
        for (int i = 0; listeners != null && i < listeners.size(); i++) {
            listeners.get(i).jointMoved();
        }
        return changed();
    }

    private void setParent(@Nullable Node parent) {
        this.parent = parent;
        if (listeners != null) {
            List.copyOf(listeners).forEach(Poser::forgetSkeleton);
        }
    }

    private Trs factors() {
        return trs != null ? trs : Trs.of(transform());
    }

    private static void checkFinite(String what, double x, double y, double z) {
        if (!Double.isFinite(x + y + z)) {
            throw new IllegalArgumentException(what + " " + new Vec3(x, y, z) + " must be finite");
        }
    }

    @Nullable
    Poser poser() {
        return poser;
    }

    Node pose(Poser next) {
        parts = next.pose(parts);
        if (poser != null) {
            poser.forgetSkeleton();
        }
        poser = next;
        return changed();
    }

    /** Threads that only draw call this, for the skins that they are the first to measure. */
    synchronized void addListener(Poser listener) {
        listeners = listeners != null ? listeners : new ArrayList<>(1);
        listeners.add(listener);
    }

    void removeListener(Poser listener) {
        if (listeners != null) {
            listeners.remove(listener);
        }
    }

    List<Attachment> attachments() {
        return attachments != null ? attachments : List.of();
    }

    boolean leadsToLightsOrCameras() {
        return lightsAndCameras > 0;
    }

    Node attach(Object thing) {
        attachments = attachments != null ? attachments : new ArrayList<>(1);
        attachments.add(new Attachment(this, thing));
        return countAttached(Attachment.hasPlace(thing.getClass()) ? 1 : 0);
    }

    private boolean detach(Object thing, Class<?> kind) {
        Optional<Attachment> found =
                Attachment.find(attachments(), thing).or(() -> Attachment.find(Attachment.under(this, kind), thing));
        found.ifPresent(attachment -> attachment.node().detach(attachment));
        return found.isPresent();
    }

    private void detach(Attachment attachment) {
        attachments().remove(attachment);
        countAttached(Attachment.hasPlace(attachment.thing().getClass()) ? -1 : 0);
    }

    private Node countAttached(int more) {
        for (Node node = this; node != null; node = node.parent) {
            node.lightsAndCameras += more;
        }
        return changed();
    }
}
