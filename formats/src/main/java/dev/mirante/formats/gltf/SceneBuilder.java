package dev.mirante.formats.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.model.Optionals;
import dev.mirante.core.format.ModelFile;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Mat4;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds the scene of a file, depth first. */
final class SceneBuilder {
    private final Document document;
    private final Hierarchy hierarchy;
    private final Contents contents;
    private final Cameras cameras;
    private final Lights lights;
    private final Scene scene = new Scene();
    private final Deque<Visit> waiting = new ArrayDeque<>();

    /** A node of the scene, with what it hands down to its children. */
    private record Parent(Node node, Mat4 worldFromNode, boolean shown) {}

    private record Visit(int index, @Nullable Parent parent) {}

    private SceneBuilder(Document document, Buffers buffers) {
        this.document = document;
        hierarchy = new Hierarchy(document);
        contents = new Contents(document, buffers, hierarchy);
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
            Visit visit = waiting.pop();
            schedule(hierarchy.children(visit.index()), add(visit.index(), visit.parent()));
        }
        cameras.all(hierarchy).forEach(scene::add);
        if (!lights.isEmpty()) {
            lights.exposedFor(scene.bounds()).forEach(scene::add);
        }
        return scene;
    }

    private void schedule(List<Integer> nodes, @Nullable Parent parent) {
        for (int i = nodes.size() - 1; i >= 0; i--) {
            waiting.push(new Visit(nodes.get(i), parent));
        }
    }

    private Parent add(int index, @Nullable Parent parent) {
        var source = hierarchy.node(index);
        Mat4 parentFromNode = Placements.ofNode(document, index);
        Mat4 worldFromParent = parent == null ? Mat4.IDENTITY : parent.worldFromNode();
        Mat4 worldFromNode = Placements.product(document, worldFromParent, parentFromNode, index);
        Node node = new Node(name(index))
                .setTransform(parentFromNode)
                .setVisible(Extension.VISIBILITY.of(source).path("visible").asBoolean(true));
        if (parent == null) {
            scene.add(node);
        } else {
            parent.node().add(node);
        }
        contents.fill(node, index, worldFromNode, scene);
        if (source.getCamera() != null && source.getCamera() != -1) {
            cameras.place(source.getCamera(), worldFromNode);
        }
        boolean shown = node.isVisible() && (parent == null || parent.shown());
        JsonNode light = Extension.LIGHTS.of(source).path("light");
        if (shown && !light.isMissingNode()) {
            lights.place(light, worldFromNode);
        }
        return new Parent(node, worldFromNode, shown);
    }

    /** A node with no name goes by that of its mesh. */
    private String name(int index) {
        var source = hierarchy.node(index);
        JsonNode mesh = document.tree().path("meshes").path(Objects.requireNonNullElse(source.getMesh(), -1));
        return Objects.requireNonNullElse(source.getName(), mesh.path("name").asText(""));
    }
}
