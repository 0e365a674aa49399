package dev.mirante.formats.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.model.Optionals;
import dev.mirante.core.format.ModelFile;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Track;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Mat4;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds the scene of a file, depth first. */
final class SceneBuilder implements Animations.Targets {
    private final Document document;
    private final Hierarchy hierarchy;
    private final Contents contents;
    private final Animations animations;
    private final Cameras cameras;
    private final Lights lights;
    private final Scene scene = new Scene();
    private final Deque<Visit> waiting = new ArrayDeque<>();

    /** The first showing of each of the file's nodes, and the top node above it. */
    private final @Nullable Node[] nodes;

    private final @Nullable Node[] roots;

    /** A node of the scene, with what it hands down to its children. */
    private record Parent(Node node, Mat4 worldFromNode, Node root) {}

    private record Visit(int index, @Nullable Parent parent) {}

    private SceneBuilder(Document document, Buffers buffers) {
        this.document = document;
        hierarchy = new Hierarchy(document);
        nodes = new Node[hierarchy.size()];
        roots = new Node[hierarchy.size()];
        Budget budget = new Budget(document.file());
        Accessors accessors = new Accessors(document, buffers, budget);
        contents = new Contents(document, buffers, hierarchy, accessors, budget);
        animations = new Animations(document, accessors);
        budget.addBytes(animations.bytes(contents::posedBytes));
        budget.checkMemory();
        cameras = new Cameras(document);
        lights = new Lights(document);
    }

    static Scene read(ModelFile file) throws IOException {
        Container container = Container.of(file);
        Document document = Document.parse(file, container.json());
        giveNodesToLooseMeshes(document.gltf());
        return new SceneBuilder(document, new Buffers(document, container.binary())).build();
    }

    /** A file with neither scenes nor nodes is a library of meshes, which someone who opens it wants to see. */
    private static void giveNodesToLooseMeshes(GlTF gltf) {
        int meshes = Optionals.of(gltf.getMeshes()).size();
        if (meshes > 0
                && Optionals.of(gltf.getNodes()).isEmpty()
                && Optionals.of(gltf.getScenes()).isEmpty()) {
            List<de.javagl.jgltf.impl.v2.Node> nodes = new ArrayList<>();
            for (int mesh = 0; mesh < meshes; mesh++) {
                nodes.add(new de.javagl.jgltf.impl.v2.Node());
                nodes.get(mesh).setMesh(mesh);
            }
            gltf.setNodes(nodes);
        }
    }

    private Scene build() {
        schedule(hierarchy.roots(), null);
        while (!waiting.isEmpty()) {
            Cancellation.check();
            Visit visit = waiting.pop();
            schedule(hierarchy.children(visit.index()), add(visit.index(), visit.parent()));
        }
        Map<Integer, Node> strays = new HashMap<>();
        contents.finish(
                scene, index -> nodes[index] != null ? nodes[index] : strays.computeIfAbsent(index, this::stray));
        cameras.giveTo(scene, hierarchy);
        lights.giveTo(scene);
        animations.giveTo(scene, this);
        Ignored.report(document);
        return scene;
    }

    /** A joint that the file leaves out of its scene becomes a top node, so that it moves with the rest. */
    private Node stray(int index) {
        Node joint = new Node(name(index)).setTransform(hierarchy.worldFromNode(index));
        scene.add(joint);
        return joint;
    }

    @Override
    public Optional<Node> find(int index, Track.Property property) {
        return property == Track.Property.MORPH_WEIGHTS
                ? contents.morphedNode(index)
                : Optional.ofNullable(nodes[index]);
    }

    @Override
    public Node rootOf(int index) {
        return Objects.requireNonNull(roots[index]);
    }

    private void schedule(List<Integer> indices, @Nullable Parent parent) {
        for (int i = indices.size() - 1; i >= 0; i--) {
            waiting.push(new Visit(indices.get(i), parent));
        }
    }

    private Parent add(int index, @Nullable Parent parent) {
        var source = hierarchy.node(index);
        Node node = Placements.place(document, index, new Node(name(index)))
                .setVisible(Extension.VISIBILITY.of(source).path("visible").asBoolean(true));
        Mat4 worldFromParent = parent == null ? Mat4.IDENTITY : parent.worldFromNode();
        Mat4 worldFromNode = Placements.product(document, worldFromParent, node.transform(), index);
        Node root = parent == null ? node : parent.root();
        if (nodes[index] == null) {
            nodes[index] = node;
            roots[index] = root;
        }
        if (parent == null) {
            scene.add(node);
        } else {
            parent.node().add(node);
        }
        contents.fill(node, index, worldFromNode, scene);
        if (source.getCamera() != null && source.getCamera() != -1) {
            cameras.place(source.getCamera(), node);
        }
        JsonNode light = Extension.LIGHTS.of(source).path("light");
        if (!light.isMissingNode()) {
            lights.place(light, node);
        }
        return new Parent(node, worldFromNode, root);
    }

    /** A node with no name goes by that of its mesh. */
    private String name(int index) {
        var source = hierarchy.node(index);
        JsonNode mesh = document.tree().path("meshes").path(Objects.requireNonNullElse(source.getMesh(), -1));
        return Objects.requireNonNullElse(source.getName(), mesh.path("name").asText(""));
    }
}
