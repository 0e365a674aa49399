package dev.mirante.core.edges;

import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import java.util.BitSet;
import java.util.List;

/** Lines along which one surface runs smoothly into another. Drawings show them only where no edge does, and never hidden. */
public final class Tangents {
    private static final Material MARK = Material.unlit(Color.BLACK);

    private Tangents() {}

    /** Returns a node that has a mesh of lines as such lines. */
    public static Node of(Mesh lines) {
        return Node.of(lines, MARK);
    }

    /** Returns the ids of such nodes. */
    @SuppressWarnings("ReferenceEquality") // A model's own material is no mark, however like it looks.
    public static BitSet nodesOf(Scene scene) {
        BitSet ids = new BitSet();
        List<Node> nodes = scene.nodes();
        for (int id = 0; id < nodes.size(); id++) {
            List<Part> parts = nodes.get(id).parts();
            ids.set(id, !parts.isEmpty() && parts.get(0).material() == MARK);
        }
        return ids;
    }
}
