package dev.mirante.formats.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.model.ElementType;
import dev.mirante.core.scene.Node;
import dev.mirante.core.work.Cancellation;
import dev.mirante.formats.gltf.Accessors.Checked;
import dev.mirante.math.Mat4;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The places, within a node, at which EXT_mesh_gpu_instancing shows its mesh. */
final class Instances {
    private final Document document;
    private final Accessors accessors;
    private final Map<String, Checked> attributes = new HashMap<>();

    Instances(Document document, Accessors accessors, JsonNode extension) {
        this.document = document;
        this.accessors = accessors;
        use(extension, "TRANSLATION", ElementType.VEC3);
        use(extension, "ROTATION", ElementType.VEC4);
        use(extension, "SCALE", ElementType.VEC3);
        if (extension.path("attributes").has("_COLOR_0")) {
            document.file().warn("the colours of instances, _COLOR_0, are left out");
        }
        if (attributes.values().stream().anyMatch(accessor -> accessor.count() != count())) {
            throw document.error("the translations, rotations and scales of a node's instances differ in number");
        }
    }

    private void use(JsonNode extension, String semantic, ElementType type) {
        JsonNode index = extension.path("attributes").path(semantic);
        if (!index.isMissingNode()) {
            attributes.put(semantic, accessors.check(index.isInt() ? index.intValue() : null, semantic, type));
        }
    }

    /** Returns whether the node has no instances, and shows its mesh in the usual way. */
    boolean isAbsent() {
        return attributes.isEmpty();
    }

    int count() {
        return isAbsent() ? 1 : attributes.values().iterator().next().count();
    }

    /** Adds an empty child to a node for each instance, and returns those. */
    List<Node> addTo(Node node) {
        List<Node> instances = new ArrayList<>();
        for (int i = 0; !isAbsent() && i < count(); i++) {
            Cancellation.check();
            instances.add(new Node(node.name()).setTransform(nodeFromInstance(i)));
            node.add(instances.get(i));
        }
        return instances;
    }

    private Mat4 nodeFromInstance(int index) {
        return Placements.compose(
                get("TRANSLATION", index, 0, 0, 0), get("ROTATION", index, 0, 0, 0, 1), get("SCALE", index, 1, 1, 1));
    }

    private double[] get(String semantic, int index, double... otherwise) {
        Checked accessor = attributes.get(semantic);
        return accessor == null ? otherwise : Placements.element(document, accessors, accessor, index);
    }
}
