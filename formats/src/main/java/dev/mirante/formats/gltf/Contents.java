package dev.mirante.formats.gltf;

import de.javagl.jgltf.model.Optionals;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Mat4;
import dev.mirante.math.SingularMatrixException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the nodes show. All of it is checked and budgeted before the first mesh is read. */
final class Contents {
    /** Roughly what a scene's node takes, with its transform and its lists, and what a renderer adds to draw it. */
    private static final int NODE_BYTES = 400;

    /** Roughly what a skinned node takes for each joint. */
    private static final int JOINT_BYTES = 320;

    private final Document document;
    private final Hierarchy hierarchy;
    private final Budget budget;
    private final Accessors accessors;
    private final Materials materials;
    private final MaterialVariants variants;
    private final Skins skins;
    private final LostPoints lost = new LostPoints();
    private final Map<Shape.Key, Shape> shapes = new HashMap<>();
    private final Map<Integer, Content> byNode = new HashMap<>();
    private final Set<Morphed> budgeted = new HashSet<>();
    private final Map<Morphed, List<Part>> morphedParts = new HashMap<>();
    private final Map<Integer, Node> posers = new HashMap<>();
    private final List<Skinned> skinned = new ArrayList<>();

    private record Morphed(Shape shape, List<Double> weights) {}

    private record Content(
            Morphed morphed, Instances instances, @Nullable Integer skin) {}

    /** A node that waits for its joints to be made, and the instances that show its pose. */
    private record Skinned(Node poser, int skin, List<Node> instances) {}

    Contents(Document document, Buffers buffers, Hierarchy hierarchy, Accessors accessors, Budget budget) {
        this.document = document;
        this.hierarchy = hierarchy;
        this.accessors = accessors;
        this.budget = budget;
        materials = new Materials(document, new TextureMaps(document, new Images(document, buffers)));
        variants = new MaterialVariants(document, materials);
        skins = new Skins(document, accessors, hierarchy);
        double nodes = 0;
        for (int index = 0; index < hierarchy.size(); index++) {
            Cancellation.check();
            Integer mesh = hierarchy.node(index).getMesh();
            nodes += hierarchy.showings(index);
            if (hierarchy.showings(index) > 0 && mesh != null && mesh != -1) {
                byNode.put(index, plan(index, mesh));
            }
        }
        long most = document.file().limits().instances();
        if (nodes - hierarchy.size() > (double) most) {
            throw document.error(
                    "at least " + Budget.whole(nodes) + " instances of nodes are past the limit of " + most);
        }
        budget.addBytes(nodes * NODE_BYTES);
    }

    private Content plan(int index, int mesh) {
        var node = hierarchy.node(index);
        boolean hasSkin = node.getSkin() != null && node.getSkin() != -1;
        Shape shape = shapes.computeIfAbsent(new Shape.Key(mesh, hasSkin), key -> {
            Shape made = new Shape(document, accessors, materials, key);
            budget.addBytes(made.bytes());
            return made;
        });
        Morphed morphed = new Morphed(shape, shape.weights(Optionals.of(node.getWeights())));
        Instances instances = new Instances(document, accessors, Extension.INSTANCING.of(node));
        double showings = hierarchy.showings(index);
        double copies = showings * instances.count();
        budget.addInstances(copies * Math.max(1, shape.partCount()));
        budget.addPrimitives(copies * shape.primitiveCount());
        budget.addBytes(instances.isAbsent() ? 0 : copies * NODE_BYTES);
        if (shape.isSkinned()) {
            double joints = skins.jointCount(node.getSkin());
            budget.addBytes(showings * (shape.posedBytes() + joints * shape.partCount() * JOINT_BYTES));
        } else if (!morphed.weights().isEmpty() && budgeted.add(morphed)) {
            budget.addBytes(shape.posedBytes());
        }
        return new Content(morphed, instances, shape.isSkinned() ? node.getSkin() : null);
    }

    /** Returns what a file's node takes more once its weights are animated. */
    double posedBytes(int index) {
        Content content = byNode.get(index);
        return content == null ? 0 : content.morphed().shape().posedBytes();
    }

    /** Gives a scene's node what the file's node of an index shows. */
    void fill(Node node, int index, Mat4 worldFromNode, Scene scene) {
        Content content = byNode.get(index);
        if (content == null) {
            return;
        }
        Integer skin = content.skin();
        Node holder = node;
        // Joints alone place a skinned mesh, so its node's transform is undone. One that cannot be is bypassed.
        if (skin != null && !isInvertible(worldFromNode)) {
            holder = new Node(node.name()).setVisible(isShown(node));
            scene.add(holder);
        }
        Shape shape = content.morphed().shape();
        boolean moves = skin != null || shape.targetCount() > 0;
        List<Node> instances = content.instances().addTo(holder);
        Node poser = holder;
        if (content.instances().isAbsent() || !moves) {
            List<Part> parts = skin == null ? partsOf(content.morphed()) : shape.parts(lost, variants);
            for (Node shown : content.instances().isAbsent() ? List.of(holder) : instances) {
                Cancellation.check();
                shown.setParts(parts);
            }
        } else {
            // Instances all show one pose, which belongs to a hidden node beside them.
            poser = new Node("").setVisible(false).setParts(shape.parts(lost, variants));
            holder.add(poser);
        }
        if (moves && (skin != null || !content.instances().isAbsent())) {
            List<Part> posed = poser.setMorphWeights(numbers(content.morphed())).parts();
            instances.forEach(instance -> instance.setParts(posed));
        }
        if (shape.targetCount() > 0) {
            posers.putIfAbsent(index, poser);
        }
        if (skin != null) {
            checkJoints(shape, skin);
            skinned.add(new Skinned(poser, skin, instances));
        }
    }

    private static boolean isShown(Node node) {
        return Stream.iterate(node, Objects::nonNull, below -> below.parent().orElse(null))
                .allMatch(Node::isVisible);
    }

    private static boolean isInvertible(Mat4 transform) {
        try {
            Mat4 unused = transform.inverse();
            return true;
        } catch (SingularMatrixException e) {
            return false;
        }
    }

    /** Nodes with the same weights share one pose, until any is given other weights. */
    private List<Part> partsOf(Morphed morphed) {
        List<Part> parts = morphed.shape().parts(lost, variants);
        return morphed.weights().isEmpty()
                ? parts
                : morphedParts.computeIfAbsent(
                        morphed,
                        key -> new Node("")
                                .setParts(parts)
                                .setMorphWeights(numbers(key))
                                .parts());
    }

    private static double[] numbers(Morphed morphed) {
        return morphed.weights().stream().mapToDouble(Double::doubleValue).toArray();
    }

    private void checkJoints(Shape shape, int skin) {
        if (Math.max(0, shape.greatestJoint()) >= skins.jointCount(skin)) {
            throw document.error("a vertex names joint " + Math.max(0, shape.greatestJoint()) + ", but its skin has "
                    + skins.jointCount(skin) + " joints");
        }
    }

    /** Returns the scene's node that takes the morph weights of a file's node, if that has any targets. */
    Optional<Node> morphedNode(int index) {
        return Optional.ofNullable(posers.get(index));
    }

    /** Does what had to wait for all nodes, given the scene's node for each of the file's. */
    void finish(Scene scene, IntFunction<Node> nodes) {
        for (Skinned waiting : skinned) {
            Cancellation.check();
            List<Part> parts =
                    waiting.poser().setSkin(skins.get(waiting.skin(), nodes)).parts();
            waiting.instances().forEach(instance -> instance.setParts(parts));
        }
        variants.giveTo(scene);
        lost.report(document);
    }
}
