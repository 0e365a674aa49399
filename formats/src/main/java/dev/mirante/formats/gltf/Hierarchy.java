package dev.mirante.formats.gltf;

import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.Node;
import de.javagl.jgltf.model.Optionals;
import dev.mirante.math.Mat4;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a file's nodes hang together, found without recursion. glTF allows a node one parent; where a file gives it more,
 * it is shown under each.
 */
final class Hierarchy {
    private static final int NONE = -1;

    private final Document document;
    private final int[] parents;
    private final double[] showings;
    private final @Nullable Mat4[] worlds;
    private final List<Integer> roots;

    Hierarchy(Document document) {
        this.document = document;
        int count = Optionals.of(document.gltf().getNodes()).size();
        parents = new int[count];
        showings = new double[count];
        worlds = new Mat4[count];
        List<Integer> order = parentsFirst();
        roots = chooseRoots();
        countShowings(order);
    }

    int size() {
        return parents.length;
    }

    Node node(@Nullable Integer index) {
        return document.get(document.gltf().getNodes(), index, "node");
    }

    List<Integer> children(int index) {
        return Optionals.of(node(index).getChildren());
    }

    List<Integer> roots() {
        return roots;
    }

    /** Returns how many times a node is in the scene. */
    double showings(int index) {
        return showings[index];
    }

    /** Returns a node's place in the world by way of its first parents, whether or not it is in the scene. */
    Mat4 worldFromNode(int index) {
        Deque<Integer> path = new ArrayDeque<>();
        int at = index;
        for (; at != NONE && worlds[at] == null; at = parents[at]) {
            path.push(at);
        }
        Mat4 world = at == NONE ? Mat4.IDENTITY : Objects.requireNonNull(worlds[at]);
        for (int node : path) {
            world = Placements.product(document, world, Placements.ofNode(document, node), node);
            worlds[node] = world;
        }
        return world;
    }

    /** Kahn's topological sort, which leaves out the nodes in and below a cycle. */
    private List<Integer> parentsFirst() {
        int[] waitingFor = new int[size()];
        Arrays.fill(parents, NONE);
        for (int parent = size() - 1; parent >= 0; parent--) {
            for (Integer child : children(parent)) {
                node(child);
                waitingFor[child]++;
                parents[child] = parent;
            }
        }
        List<Integer> order = new ArrayList<>(orphans());
        for (int i = 0; i < order.size(); i++) {
            for (int child : children(order.get(i))) {
                if (--waitingFor[child] == 0) {
                    order.add(child);
                }
            }
        }
        if (order.size() < size()) {
            throw document.error("its nodes form a cycle: node " + onCycle(waitingFor) + " is inside itself");
        }
        return order;
    }

    /** Every node that is left out has a parent that is too, so climbing for long enough ends on a cycle. */
    private int onCycle(int[] waitingFor) {
        int[] above = new int[size()];
        int at = 0;
        for (int parent = 0; parent < size(); parent++) {
            if (waitingFor[parent] > 0) {
                at = parent;
                for (int child : children(parent)) {
                    above[child] = parent;
                }
            }
        }
        for (int step = 0; step < size(); step++) {
            at = above[at];
        }
        return at;
    }

    private List<Integer> orphans() {
        return IntStream.range(0, size())
                .filter(node -> parents[node] == NONE)
                .boxed()
                .toList();
    }

    /** The default scene, or else the first that has nodes, or else everything. */
    private List<Integer> chooseRoots() {
        GlTF gltf = document.gltf();
        if (Optionals.of(gltf.getScenes()).isEmpty()) {
            return orphans();
        }
        if (gltf.getScene() != null && gltf.getScene() != NONE) {
            return Optionals.of(
                    document.get(gltf.getScenes(), gltf.getScene(), "scene").getNodes());
        }
        return gltf.getScenes().stream()
                .filter(Objects::nonNull)
                .map(scene -> Optionals.of(scene.getNodes()))
                .filter(nodes -> !nodes.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private void countShowings(List<Integer> order) {
        long deepest = document.file().limits().nesting();
        int[] depths = new int[size()];
        for (Integer root : roots) {
            node(root);
            showings[root]++;
            depths[root] = 1;
        }
        for (int parent : order) {
            if (depths[parent] > deepest) {
                throw document.error("its nodes are nested past the limit of " + deepest + " levels");
            }
            for (int child : showings[parent] > 0 ? children(parent) : List.<Integer>of()) {
                showings[child] = (double) Budget.whole(showings[child] + showings[parent]);
                depths[child] = Math.max(depths[child], depths[parent] + 1);
            }
        }
    }
}
