package dev.mirante.formats.gltf;

import static de.javagl.jgltf.model.ElementType.SCALAR;
import static de.javagl.jgltf.model.ElementType.VEC2;
import static de.javagl.jgltf.model.ElementType.VEC3;
import static de.javagl.jgltf.model.ElementType.VEC4;

import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.model.ElementType;
import de.javagl.jgltf.model.Optionals;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Mesh.Attribute;
import dev.mirante.formats.gltf.Accessors.Checked;
import dev.mirante.math.Mat4;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One primitive of a mesh, under given morph weights. It is checked when it is made, and read by {@link #toMesh}. */
final class Primitive {
    private static final String DRACO = "KHR_draco_mesh_compression";

    private final Document document;
    private final Accessors accessors;
    private final MeshPrimitive source;
    private final String name;
    private final List<Float> weights;
    private final Mode mode;
    private final int vertexCount;
    private final @Nullable Checked indices;
    private final Map<Attribute, Channel> channels = new EnumMap<>(Attribute.class);
    private final List<Influence> influences = new ArrayList<>();

    /** An attribute's accessor, and those of its morph targets with their weights. */
    private record Channel(String semantic, Checked base, Map<Checked, Float> targets) {}

    private record Influence(Checked joints, Checked weights) {}

    /** Checks a primitive that has positions, as part of the mesh that messages call by a name. */
    Primitive(Document document, Accessors accessors, MeshPrimitive source, String name, List<Float> weights) {
        this.document = document;
        this.accessors = accessors;
        this.source = source;
        this.name = name;
        this.weights = weights;
        int code = Objects.requireNonNullElse(source.getMode(), source.defaultMode());
        if (code < 0 || code >= Mode.BY_CODE.size()) {
            throw document.error(name + " has the mode " + code + ", which is not from 0 to 6");
        }
        mode = Mode.BY_CODE.get(code);
        Checked positions = accessors.check(source.getAttributes().get("POSITION"), "POSITION", VEC3);
        if (positions.run() == null && !Extension.named(DRACO, source).isMissingNode()) {
            throw Extension.refusal(document.file(), List.of(DRACO));
        }
        vertexCount = positions.count();
        indices = source.getIndices() == null ? null : accessors.check(source.getIndices(), "indices", SCALAR);
        use(Attribute.POSITION, "POSITION", VEC3);
        use(Attribute.COLOR, "COLOR_0", VEC4, VEC3);
        if (mode.primitive() == Mesh.Primitive.TRIANGLES) {
            use(Attribute.NORMAL, "NORMAL", VEC3);
            if (channels.containsKey(Attribute.NORMAL)) {
                use(Attribute.TANGENT, "TANGENT", VEC4, VEC3);
            }
        }
    }

    /** Chooses which of the file's sets of texture coordinates become the mesh's two. */
    void useUvSets(int first, int second) {
        use(Attribute.UV0, "TEXCOORD_" + first, VEC2, VEC3, VEC4);
        use(Attribute.UV1, "TEXCOORD_" + second, VEC2, VEC3, VEC4);
    }

    void useJoints() {
        Map<String, Integer> attributes = source.getAttributes();
        for (int set = 0; attributes.containsKey("JOINTS_" + set) && attributes.containsKey("WEIGHTS_" + set); set++) {
            influences.add(
                    new Influence(check(attributes, "JOINTS_" + set, VEC4), check(attributes, "WEIGHTS_" + set, VEC4)));
        }
    }

    private void use(Attribute attribute, String semantic, ElementType... types) {
        if (source.getAttributes().get(semantic) == null) {
            return;
        }
        Map<Checked, Float> displacements = new LinkedHashMap<>();
        List<Map<String, Integer>> targets = Optionals.of(source.getTargets());
        for (int i = 0; i < Math.min(targets.size(), weights.size()); i++) {
            float weight = Objects.requireNonNullElse(weights.get(i), 0f);
            if (weight != 0 && Optionals.of(targets.get(i)).containsKey(semantic)) {
                displacements.merge(check(targets.get(i), semantic, types), weight, Float::sum);
            }
        }
        channels.put(attribute, new Channel(semantic, check(source.getAttributes(), semantic, types), displacements));
    }

    private Checked check(Map<String, Integer> attributes, String semantic, ElementType... types) {
        Checked accessor = accessors.check(attributes.get(semantic), semantic, types);
        if (accessor.count() < vertexCount) {
            throw document.error(name + " has " + vertexCount + " positions, but only " + accessor.count()
                    + " values of " + semantic);
        }
        return accessor;
    }

    /** Returns the number of triangles, segments or points. */
    int count() {
        return vertexCount == 0 && indices == null ? 0 : mode.count(indices != null ? indices.count() : vertexCount);
    }

    boolean hasColors() {
        return channels.containsKey(Attribute.COLOR);
    }

    /** Returns roughly what the mesh takes beyond its accessors, which it shares if it can. */
    double bytes() {
        double corners = (double) count() * mode.primitive().vertexCount();
        double numbers = indices != null && mode == Mode.TRIANGLES ? 0 : corners;
        for (Map.Entry<Attribute, Channel> channel : channels.entrySet()) {
            if (corners < vertexCount
                    || !influences.isEmpty()
                    || !channel.getValue().targets().isEmpty()) {
                numbers += Math.min(corners, vertexCount) * channel.getKey().size();
            }
        }
        return Float.BYTES * numbers;
    }

    /** Reads the mesh, posed by some joints if it has a skin. */
    Mesh toMesh(List<Mat4> joints) {
        if (vertexCount == 0) {
            throw document.error(name + " has indices, but no vertices");
        }
        int[] corners = mode.separate(
                indices != null
                        ? accessors.indices(indices, vertexCount)
                        : IntStream.range(0, vertexCount).toArray());
        Vertices vertices = new Vertices(accessors, vertexCount, corners);
        Map<Attribute, float[]> values = new EnumMap<>(Attribute.class);
        channels.forEach((attribute, channel) -> values.put(attribute, read(vertices, attribute, channel)));
        if (!influences.isEmpty()) {
            pose(values, vertices, joints);
        }
        float[] positions = Objects.requireNonNull(values.get(Attribute.POSITION));
        checkFinite(positions);
        values.computeIfPresent(Attribute.NORMAL, (attribute, normals) -> Normals.mended(normals, positions, corners));
        Mesh.Builder mesh = Mesh.builder(mode.primitive());
        mesh.wrapIndices(corners);
        values.forEach((attribute, array) -> mesh.wrap(attribute, array));
        return mesh.build();
    }

    private float[] read(Vertices vertices, Attribute attribute, Channel channel) {
        int width = attribute.size();
        float[] values = vertices.morphed(vertices.get(channel.base(), width, 1), width, channel.targets());
        return switch (attribute) {
            case POSITION, NORMAL -> values;
            case UV0, UV1, TANGENT -> confined(values, -Float.MAX_VALUE, Float.MAX_VALUE, channel);
            case COLOR -> confined(values, 0, 1, channel);
        };
    }

    /** Returns finite values within a range, in the same array if they all are. */
    private float[] confined(float[] given, float least, float most, Channel channel) {
        float[] values = given;
        boolean finite = true;
        for (int i = 0; i < given.length; i++) {
            if (!(given[i] >= least && given[i] <= most)) {
                values = values == given ? given.clone() : values;
                finite &= Float.isFinite(given[i]);
                values[i] = Float.isFinite(given[i]) ? Math.max(least, Math.min(most, given[i])) : 0;
            }
        }
        if (!finite) {
            document.file().warn("values of " + channel.semantic() + " that are not finite are taken as 0");
        }
        return values;
    }

    private void pose(Map<Attribute, float[]> values, Vertices vertices, List<Mat4> joints) {
        Skinning skinning = new Skinning(document, joints);
        for (Influence influence : influences) {
            skinning.add(vertices.get(influence.joints(), 4, 0), vertices.get(influence.weights(), 4, 0));
        }
        values.computeIfPresent(Attribute.POSITION, (attribute, shared) -> shared.clone());
        values.computeIfPresent(Attribute.NORMAL, (attribute, shared) -> shared.clone());
        float[] none = {};
        skinning.apply(values.getOrDefault(Attribute.POSITION, none), values.getOrDefault(Attribute.NORMAL, none));
    }

    private void checkFinite(float[] positions) {
        for (float value : positions) {
            if (!Float.isFinite(value)) {
                throw document.error(name + " has a coordinate that is not finite: " + value);
            }
        }
    }
}
