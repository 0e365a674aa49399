package dev.mirante.capture;

import dev.mirante.capture.files.JsonFiles;
import dev.mirante.core.format.OutputFile;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Mat4;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A scene that is put together from models, and knows which file each node came from.
 *
 * <pre>{@code
 * Assembly assembly = Assembly.of(new Scene())
 *         .add(table, engine.load(table))
 *         .add(cup, engine.load(cup), Transforms.translation(0, 0.7, 0));
 * }</pre>
 */
public final class Assembly {
    /** One use of a file. The number tells it from other uses. */
    record Model(int number, Path file) {}

    /** The colours that readers give to faces, and to lines and points, where a file has none. */
    private static final List<Color> PLAIN = List.of(Material.DEFAULT.baseColor(), Color.srgb(0x5f6b7a));

    private final Scene scene;
    private final Map<Node, Model> modelOfRoot = new HashMap<>();
    private int models;

    private Assembly(Scene scene) {
        this.scene = scene;
    }

    /** Starts from a scene, which is changed by what is added. Each of its top nodes counts as a model of no file. */
    public static Assembly of(Scene scene) {
        return new Assembly(scene);
    }

    /** Moves all of a model into the scene, where it is, and returns this assembly. */
    public Assembly add(Path file, Scene model) {
        Model added = new Model(models++, file);
        model.roots().forEach(root -> modelOfRoot.put(root, added));
        scene.absorb(model);
        return this;
    }

    /** Moves all of a model below a new node, which is named after the file and has a transform, and returns this assembly. */
    public Assembly add(Path file, Scene model, Mat4 worldFromModel) {
        Node place = new Node(String.valueOf(file.getFileName())).setTransform(worldFromModel);
        return add(file, Scene.of(place.absorb(model)));
    }

    /** Gives a colour to whatever came with no material, texture or vertex colours, and returns this assembly. */
    public Assembly paint(Color color) {
        Map<Material, Material> painted = new HashMap<>();
        for (Node node : scene.nodes()) {
            List<Part> parts = new ArrayList<>(node.parts());
            for (int i = 0; i < parts.size(); i++) {
                Part part = parts.get(i);
                if (isPlain(part)) {
                    parts.set(
                            i,
                            new Part(
                                    part.mesh(),
                                    painted.computeIfAbsent(part.material(), plain -> painted(plain, color))));
                }
            }
            if (!parts.equals(node.parts())) {
                node.setParts(parts);
            }
        }
        return this;
    }

    /** Returns the scene. */
    public Scene scene() {
        return scene;
    }

    /** Returns a JSON list that has, at the place of each id, the node's {@code id}, {@code name}, {@code path} and {@code file}. */
    public OutputFile.Content nodeTable() {
        return JsonFiles.indented(json -> {
            List<Node> nodes = scene.nodes();
            json.writeStartArray();
            for (int id = 0; id < nodes.size(); id++) {
                Deque<Node> path = pathOf(nodes.get(id));
                json.writeStartObject();
                json.writeNumberField("id", id);
                json.writeStringField("name", nodes.get(id).name());
                json.writeFieldName("path");
                json.writeArray(path.stream().map(Node::name).toArray(String[]::new), 0, path.size());
                json.writeStringField(
                        "file",
                        modelOf(path.getFirst())
                                .map(model -> model.file().toString().replace(File.separatorChar, '/'))
                                .orElse(null));
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    Optional<Model> modelOf(Node root) {
        return Optional.ofNullable(modelOfRoot.get(root));
    }

    private static boolean isPlain(Part part) {
        Material material = part.material();
        return PLAIN.contains(material.baseColor())
                && material.map(Material.Slot.BASE_COLOR).isEmpty()
                && !part.mesh().has(Mesh.Attribute.COLOR);
    }

    private static Material painted(Material plain, Color color) {
        Material opaque = plain.withBaseColor(color);
        return color.alpha() < 1 ? opaque.withAlphaMode(Material.AlphaMode.BLEND) : opaque;
    }

    private static Deque<Node> pathOf(Node node) {
        Deque<Node> path = new ArrayDeque<>();
        // The node above a scene's top nodes has no id.
        for (Node at = node; at.parent().isPresent(); at = at.parent().get()) {
            path.addFirst(at);
        }
        return path;
    }
}
