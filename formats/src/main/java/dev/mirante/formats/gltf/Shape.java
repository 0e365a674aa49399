package dev.mirante.formats.gltf;

import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.model.Optionals;
import dev.mirante.core.scene.Part;
import dev.mirante.math.Mat4;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file's mesh under given morph weights: the parts that a node shows. Without a skin, nodes share them. */
final class Shape {
    private final Materials materials;
    private final List<Piece> pieces = new ArrayList<>();
    private final boolean skinned;
    private @Nullable List<Part> parts;

    private record Piece(Primitive primitive, @Nullable Integer material) {}

    /** What decides a shape. Empty weights stand for the mesh's own. */
    record Key(int mesh, List<Float> weights, boolean skinned) {}

    Shape(Document document, Accessors accessors, Materials materials, Key key) {
        this.materials = materials;
        var mesh = document.get(document.gltf().getMeshes(), key.mesh(), "mesh");
        List<Float> weights = key.weights().isEmpty() ? Optionals.of(mesh.getWeights()) : key.weights();
        boolean hasJoints = false;
        for (MeshPrimitive source : Optionals.of(mesh.getPrimitives())) {
            if (source == null || Optionals.of(source.getAttributes()).get("POSITION") == null) {
                continue;
            }
            Primitive primitive = new Primitive(document, accessors, source, "mesh " + key.mesh(), weights);
            UvSets sets = materials.uvSets(source.getMaterial());
            primitive.useUvSets(sets.first(), sets.second());
            if (key.skinned()) {
                primitive.useJoints();
                hasJoints |= source.getAttributes().containsKey("JOINTS_0");
            }
            if (primitive.count() > 0) {
                pieces.add(new Piece(primitive, source.getMaterial()));
            }
        }
        skinned = hasJoints;
    }

    boolean isSkinned() {
        return skinned;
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

    List<Part> parts() {
        parts = Objects.requireNonNullElseGet(parts, () -> posedBy(List.of()));
        return parts;
    }

    List<Part> posedBy(List<Mat4> joints) {
        List<Part> made = new ArrayList<>();
        for (Piece piece : pieces) {
            Primitive primitive = piece.primitive();
            made.add(new Part(primitive.toMesh(joints), materials.get(piece.material(), primitive.hasColors())));
        }
        return List.copyOf(made);
    }
}
