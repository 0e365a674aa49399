package dev.mirante.formats.gltf;

import de.javagl.jgltf.model.Optionals;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Mat4;
import dev.mirante.math.SingularMatrixException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the nodes show. All of it is checked and budgeted before the first mesh is read. */
final class Contents {
    /** Roughly what a scene's node takes, with its transform and its lists. */
    private static final int NODE_BYTES = 256;

    private final Document document;
    private final Hierarchy hierarchy;
    private final Budget budget;
    private final Accessors accessors;
    private final Materials materials;
    private final Map<Shape.Key, Shape> shapes = new HashMap<>();
    private final Map<Integer, Content> byNode = new HashMap<>();

    private record Content(
            Shape shape, Instances instances, @Nullable Skin skin) {}

    Contents(Document document, Buffers buffers, Hierarchy hierarchy) {
        this.document = document;
        this.hierarchy = hierarchy;
        budget = new Budget(document.file());
        accessors = new Accessors(document, buffers, budget);
        materials = new Materials(document, new TextureMaps(document, new Images(document, buffers)));
        double nodes = 0;
        for (int index = 0; index < hierarchy.size(); index++) {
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
        budget.checkMemory();
    }

    private Content plan(int index, int mesh) {
        var node = hierarchy.node(index);
        boolean hasSkin = node.getSkin() != null && node.getSkin() != -1;
        Shape shape = shapes.computeIfAbsent(new Shape.Key(mesh, Optionals.of(node.getWeights()), hasSkin), key -> {
            Shape made = new Shape(document, accessors, materials, key);
            budget.addBytes(made.isSkinned() ? 0 : made.bytes());
            return made;
        });
        Instances instances = new Instances(document, accessors, Extension.INSTANCING.of(node));
        double showings = hierarchy.showings(index);
        double copies = showings * instances.count();
        budget.addInstances(copies * Math.max(1, shape.partCount()));
        budget.addPrimitives(copies * shape.primitiveCount());
        budget.addBytes(instances.isAbsent() ? 0 : copies * NODE_BYTES);
        budget.addBytes(shape.isSkinned() ? showings * shape.bytes() : 0);
        return new Content(shape, instances, shape.isSkinned() ? new Skin(document, accessors, node.getSkin()) : null);
    }

    /** Gives a scene's node what the file's node of an index shows. */
    void fill(Node node, int index, Mat4 worldFromNode, Scene scene) {
        Content content = byNode.get(index);
        if (content == null) {
            return;
        }
        Node holder = node;
        Skin skin = content.skin();
        List<Part> parts;
        if (skin == null) {
            parts = content.shape().parts();
        } else {
            // Joints alone place a skinned mesh, so its node's transform is undone. One that cannot be is bypassed.
            Mat4 nodeFromWorld = Mat4.IDENTITY;
            try {
                nodeFromWorld = worldFromNode.inverse();
            } catch (SingularMatrixException e) {
                holder = new Node(node.name());
                scene.add(holder);
            }
            parts = content.shape().posedBy(skin.transforms(hierarchy, nodeFromWorld));
        }
        show(holder, parts, content.instances());
    }

    private static void show(Node node, List<Part> parts, Instances instances) {
        if (instances.isAbsent()) {
            node.setParts(parts);
            return;
        }
        for (int i = 0; i < instances.count(); i++) {
            node.add(new Node(node.name()).setParts(parts).setTransform(instances.nodeFromInstance(i)));
        }
    }
}
