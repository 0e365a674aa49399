package dev.mirante.formats.obj;

import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.work.Cancellation;
import dev.mirante.formats.mesh.Geometry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps track of the object, group and material in force. Each object becomes a node, each group a node within its
 * object, and each material used there a part. Names that have no faces make no nodes.
 */
final class ObjParts {
    private final String modelName;
    private final Geometry geometry;
    private final Scene scene = new Scene();
    private final List<Owner> owners = new ArrayList<>();
    private final Map<String, Owner> groups = new HashMap<>();
    private String object = "";
    private String group = "";
    private String material = "";
    private Owner top;
    private int partCount;
    private boolean changed = true;

    /** A node, and the number of its part in each material. */
    private record Owner(Node node, Map<String, Integer> parts) {
        Owner(String name) {
            this(new Node(name), new LinkedHashMap<>());
        }
    }

    ObjParts(String modelName, Geometry geometry) {
        this.modelName = modelName;
        this.geometry = geometry;
        top = new Owner(modelName);
    }

    void setObject(String name) {
        object = name;
        top = new Owner(name.isEmpty() ? modelName : name);
        groups.clear();
        setGroup("");
    }

    void setGroup(String name) {
        group = name.equals(object) ? "" : name;
        changed = true;
    }

    void setMaterial(String name) {
        material = name;
        changed = true;
    }

    /** Directs the geometry that follows to the part now in force. */
    void enter() {
        if (changed) {
            Integer known = owner().parts().putIfAbsent(material, partCount);
            geometry.beginPart(known != null ? known : partCount++);
            changed = false;
        }
    }

    Scene toScene(MaterialLibraries libraries) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        int[] materialOfPart = new int[partCount];
        for (Owner owner : owners) {
            owner.parts().forEach((name, part) -> {
                numbers.putIfAbsent(name, numbers.size());
                materialOfPart[part] = numbers.getOrDefault(name, 0);
            });
        }
        libraries.prepare(numbers.keySet());
        if (numbers.size() > 1) {
            geometry.separateSidesByMaterial(part -> materialOfPart[part]);
        }
        List<List<Mesh>> meshes = geometry.toMeshes();
        for (Owner owner : owners) {
            Cancellation.check();
            List<Part> parts = new ArrayList<>();
            for (Map.Entry<String, Integer> part : owner.parts().entrySet()) {
                for (Mesh mesh : meshes.get(part.getValue())) {
                    parts.add(geometry.dress(mesh, libraries.material(part.getKey(), mesh)));
                }
            }
            owner.node().setParts(parts);
        }
        return scene;
    }

    private Owner owner() {
        boolean needsTop = group.isEmpty() || !object.isEmpty();
        if (needsTop && top.node().parent().isEmpty()) {
            scene.add(top.node());
            owners.add(top);
        }
        Owner owner = group.isEmpty() ? top : groups.get(group);
        return owner != null ? owner : newGroup();
    }

    private Owner newGroup() {
        Owner owner = new Owner(group);
        groups.put(group, owner);
        owners.add(owner);
        if (object.isEmpty()) {
            scene.add(owner.node());
        } else {
            top.node().add(owner.node());
        }
        return owner;
    }
}
