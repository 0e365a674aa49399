package dev.mirante.core.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Copies a tree of nodes. Whatever refers to a node of the tree then refers to its copy, and all else is shared. */
final class Copier {
    private final Map<Node, Node> copies = new HashMap<>();
    private final Map<Skin, Skin> skins = new HashMap<>();

    private Copier() {}

    /** Fills an empty node with copies of all that is below another, and of what that one carries. */
    static Node copy(Node top, Node topCopy) {
        Copier copier = new Copier();
        List<Node> nodes = top.nodes();
        copier.copies.put(top, topCopy);
        for (Node node : nodes.subList(1, nodes.size())) {
            Node copy = new Node(node);
            copier.copies.put(node, copy);
            copier.counterpart(node.parent().orElseThrow()).add(copy);
        }
        nodes.forEach(copier::copyPose);
        nodes.forEach(copier::sharePoses);
        for (Attachment attachment : Attachment.under(top, Object.class)) {
            copier.counterpart(attachment.node()).attach(attachment.thing());
        }
        return topCopy;
    }

    private Node counterpart(Node node) {
        return copies.getOrDefault(node, node);
    }

    private void copyPose(Node node) {
        Poser poser = node.poser();
        if (poser != null) {
            Node copy = counterpart(node);
            copy.pose(poser.copyFor(
                    copy, skin -> skins.computeIfAbsent(skin, key -> key.withJoints(this::counterpart))));
        }
    }

    /** A node that shows another's pose shows, in the copy, that of the other's copy. */
    private void sharePoses(Node node) {
        if (node.poser() == null
                && node.parts().stream().anyMatch(part -> part.mesh().poser() != null)) {
            counterpart(node)
                    .setParts(node.parts().stream().map(this::counterpart).toList());
        }
    }

    private Part counterpart(Part part) {
        Poser poser = part.mesh().poser();
        Node owner = poser == null ? null : copies.get(poser.owner());
        Poser copy = owner == null ? null : owner.poser();
        return copy == null ? part : new Part(copy.pose(part.mesh()), part.material());
    }
}
