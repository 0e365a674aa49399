package dev.mirante.core.scene;

import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Mat4;
import java.util.ArrayList;
import java.util.List;

/** Visits the parts of a scene's visible nodes, in the order of their ids. It neither recurses nor allocates per node. */
public final class SceneWalker {
    /** Receives each part that is shown. */
    @FunctionalInterface
    public interface Visitor {
        /** The transform, from the node's space to the walk's, is valid during this call only. */
        void visit(int nodeId, Part part, Affine transform);
    }

    /** A node whose children are being visited. */
    private static final class Level {
        final Affine transform = new Affine();
        List<Node> children = List.of();
        int next;
        boolean visible;
        boolean casts = true;
        boolean receives = true;

        void enter(List<Node> children, boolean visible) {
            this.children = children;
            this.visible = visible;
            next = 0;
        }
    }

    private static final int NODES_PER_CHECK = 4096;

    private final List<Level> levels = new ArrayList<>();

    private boolean casts;
    private boolean receives;

    public SceneWalker() {}

    /** Returns whether the part that is being visited casts shadows. */
    public boolean castsShadows() {
        return casts;
    }

    /** Returns whether shadows fall on the part that is being visited. */
    public boolean receivesShadows() {
        return receives;
    }

    /** Walks a scene, with transforms that end in the space to which {@code fromWorld} leads. */
    public void walk(Scene scene, Mat4 fromWorld, Visitor visitor) {
        level(0).transform.set(fromWorld);
        level(0).enter(scene.world().children(), true);
        int id = 0;
        for (int depth = 0; depth >= 0; ) {
            Level parent = levels.get(depth);
            if (parent.next == parent.children.size()) {
                parent.children = List.of();
                depth--;
                continue;
            }
            Node node = parent.children.get(parent.next++);
            Level level = level(++depth);
            level.enter(node.children(), parent.visible && node.isVisible());
            if (level.visible) {
                level.transform.setProduct(parent.transform, node);
                level.casts = parent.casts && node.castsShadows();
                level.receives = parent.receives && node.receivesShadows();
                casts = level.casts;
                receives = level.receives;
                List<Part> parts = node.parts();
                for (int i = 0; i < parts.size(); i++) {
                    visitor.visit(id, parts.get(i), level.transform);
                }
            }
            if (++id % NODES_PER_CHECK == 0) {
                Cancellation.check();
            }
        }
    }

    private Level level(int depth) {
        if (depth == levels.size()) {
            levels.add(new Level());
        }
        return levels.get(depth);
    }
}
