package dev.mirante.formats.gltf;

import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.model.Optionals;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Mesh.Attribute;
import dev.mirante.core.scene.Part;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file's mesh as it was modelled: the parts that every node with that mesh shares. */
final class Shape {
    private final Document document;
    private final Materials materials;
    private final Key key;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Float> weights;
    private @Nullable List<Part> parts;

    private record Piece(Primitive primitive, MeshPrimitive source) {}

    /** What decides a shape. Joints are read only for a node that has a skin. */
    record Key(int mesh, boolean skinned) {}

    Shape(Document document, Accessors accessors, Materials materials, Key key) {
        this.document = document;
        this.materials = materials;
        this.key = key;
        var mesh = document.get(document.gltf().getMeshes(), key.mesh(), "mesh");
        weights = Optionals.of(mesh.getWeights());
        for (MeshPrimitive source : Optionals.of(mesh.getPrimitives())) {
            if (source == null || Optionals.of(source.getAttributes()).get("POSITION") == null) {
                continue;
            }
            Primitive primitive = new Primitive(document, accessors, source, "mesh " + key.mesh());
            UvSets sets = materials.uvSets(source.getMaterial());
            primitive.useUvSets(sets.first(), sets.second());
            if (key.skinned()) {
                primitive.useJoints();
            }
            if (primitive.count() > 0) {
                pieces.add(new Piece(primitive, source));
            }
        }
    }

    boolean isSkinned() {
        return pieces.stream().anyMatch(piece -> piece.primitive().joints().perVertex() > 0);
    }

    /** Returns the greatest joint that the parts name, once they have been read. */
    int greatestJoint() {
        return pieces.stream()
                .mapToInt(piece -> piece.primitive().joints().greatest())
                .reduce(-1, Math::max);
    }

    int targetCount() {
        return pieces.stream()
                .mapToInt(piece -> piece.primitive().targetCount())
                .reduce(0, Math::max);
    }

    /** Returns a node's morph weights, or else the mesh's, up to the last that is not 0. */
    List<Double> weights(List<Float> ofNode) {
        List<Double> all = (ofNode.isEmpty() ? weights : ofNode)
                .stream()
                        .limit(targetCount())
                        .map(weight -> weight != null && Float.isFinite(weight) ? weight : 0.0)
                        .toList();
        int size = all.size();
        while (size > 0 && all.get(size - 1) == 0) {
            size--;
        }
        return all.subList(0, size);
    }

    int partCount() {
        return pieces.size();
    }

    double primitiveCount() {
        return pieces.stream().mapToDouble(piece -> piece.primitive().count()).sum();
    }

    double bytes() {
        return pieces.stream().mapToDouble(piece -> piece.primitive().bytes()).sum();
    }

    double posedBytes() {
        return pieces.stream()
                .mapToDouble(piece -> piece.primitive().posedBytes())
                .sum();
    }

    List<Part> parts(LostPoints lost, MaterialVariants variants) {
        if (parts == null) {
            List<Part> made = new ArrayList<>();
            for (Piece piece : pieces) {
                Mesh mesh = piece.primitive().toMesh(lost);
                if (mesh != null) {
                    Part part = new Part(mesh, materials.get(piece.source().getMaterial(), mesh.has(Attribute.COLOR)));
                    checkCoordinates(part);
                    variants.add(part, piece.source());
                    made.add(part);
                }
            }
            parts = List.copyOf(made);
        }
        return parts;
    }

    private void checkCoordinates(Part part) {
        for (Material.Slot slot : Material.Slot.values()) {
            if (part.material()
                    .map(slot)
                    .filter(map -> !part.mesh().has(map.uvSet() == 0 ? Attribute.UV0 : Attribute.UV1))
                    .isPresent()) {
                document.file().warn("mesh " + key.mesh() + " lacks texture coordinates that its material needs");
            }
        }
    }
}
