package dev.mirante.capture;

import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.SceneWalker;
import dev.mirante.math.Mat4;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The objects that are annotated, numbered from 0. Each is a model or a node. */
final class Subjects {
    /** An object's name, the id of its first node, and a scene of it alone. */
    record Subject(String name, int nodeId, Scene alone) {}

    private final List<Subject> subjects = new ArrayList<>();
    private final int[] subjectOfNode;

    Subjects(Assembly assembly, Capture.Grouping grouping) {
        List<Node> nodes = assembly.scene().nodes();
        Node[] roots = new Node[nodes.size()];
        int[] rootIds = new int[nodes.size()];
        int id = 0;
        for (Node root : assembly.scene().roots()) {
            int end = id + root.nodes().size();
            Arrays.fill(roots, id, end, root);
            Arrays.fill(rootIds, id, end, id);
            id = end;
        }
        subjectOfNode = new int[nodes.size()];
        Map<Object, Integer> numbers = new HashMap<>();
        new SceneWalker().walk(assembly.scene(), Mat4.IDENTITY, (nodeId, part, transform) -> {
            Optional<Assembly.Model> model = assembly.modelOf(roots[nodeId]);
            boolean byNode = grouping == Capture.Grouping.NODE;
            Object key = byNode ? nodes.get(nodeId) : model.isPresent() ? model.get() : roots[nodeId];
            subjectOfNode[nodeId] = numbers.computeIfAbsent(key, unused -> {
                String whole = model.map(Subjects::stemOf).orElse(roots[nodeId].name());
                String name = byNode && !nodes.get(nodeId).name().isEmpty()
                        ? nodes.get(nodeId).name()
                        : whole;
                subjects.add(
                        new Subject(name.isEmpty() ? "object" : name, byNode ? nodeId : rootIds[nodeId], new Scene()));
                return subjects.size() - 1;
            });
            Node copy = Node.of(part.mesh(), part.material()).setTransform(transform.toMat4());
            subjects.get(subjectOfNode[nodeId]).alone().add(copy);
        });
    }

    List<Subject> all() {
        return subjects;
    }

    /** Returns the object of a pixel's id, or -1 if it shows none. */
    int of(int nodeId) {
        return nodeId < 0 || nodeId >= subjectOfNode.length ? -1 : subjectOfNode[nodeId];
    }

    private static String stemOf(Assembly.Model model) {
        return String.valueOf(model.file().getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
