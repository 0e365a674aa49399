package dev.mirante.formats.gltf;

import static de.javagl.jgltf.model.ElementType.SCALAR;
import static de.javagl.jgltf.model.ElementType.VEC2;
import static de.javagl.jgltf.model.ElementType.VEC3;
import static de.javagl.jgltf.model.ElementType.VEC4;

import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.model.ElementType;
import de.javagl.jgltf.model.Optionals;
import dev.mirante.core.format.FileException;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Mesh.Attribute;
import dev.mirante.core.work.Cancellation;
import dev.mirante.formats.gltf.Accessors.Checked;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One primitive of a mesh. It is checked when it is made, and read by {@link #toMesh}. */
final class Primitive {
    private final Document document;
    private final Accessors accessors;
    private final MeshPrimitive source;
    private final String name;
    private final Mode mode;
    private final int vertexCount;
    private final @Nullable Checked indices;
    private final Map<Attribute, Channel> channels = new EnumMap<>(Attribute.class);
    private final Joints joints;

    /** An attribute's accessor, and those of the morph targets that move it, by their numbers. */
    private record Channel(String semantic, Checked base, Map<Integer, Checked> targets) {}

    /** Checks a primitive that has positions, as part of the mesh that messages call by a name. */
    Primitive(Document document, Accessors accessors, MeshPrimitive source, String name) {
        this.document = document;
        this.accessors = accessors;
        this.source = source;
        this.name = name;
        joints = new Joints(document);
        int code = Objects.requireNonNullElse(source.getMode(), source.defaultMode());
        if (code < 0 || code >= Mode.BY_CODE.size()) {
            throw document.error(name + " has the mode " + code + ", which is not from 0 to 6");
        }
        mode = Mode.BY_CODE.get(code);
        Checked positions = accessors.check(source.getAttributes().get("POSITION"), "POSITION", VEC3);
        vertexCount = positions.count();
        indices = source.getIndices() == null ? null : accessors.check(source.getIndices(), "indices", SCALAR);
        use(Attribute.POSITION, "POSITION", VEC3);
        use(Attribute.COLOR, "COLOR_0", VEC4, VEC3);
        if (mode.primitive() == Mesh.Primitive.TRIANGLES) {
            use(Attribute.NORMAL, "NORMAL", VEC3);
            if (channels.containsKey(Attribute.NORMAL)) {
                unlessFaulty("tangents are", () -> use(Attribute.TANGENT, "TANGENT", VEC4, VEC3));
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
            joints.add(check(attributes, "JOINTS_" + set, VEC4), check(attributes, "WEIGHTS_" + set, VEC4));
        }
    }

    private void use(Attribute attribute, String semantic, ElementType... types) {
        if (source.getAttributes().get(semantic) == null) {
            return;
        }
        Channel channel = new Channel(semantic, check(source.getAttributes(), semantic, types), new HashMap<>());
        List<Map<String, Integer>> targets = Optionals.of(source.getTargets());
        for (int i = 0; i < targets.size(); i++) {
            int target = i;
            if (Optionals.of(targets.get(i)).containsKey(semantic)) {
                unlessFaulty(
                        "a morph target's " + semantic + " is",
                        () -> channel.targets().put(target, check(targets.get(target), semantic, types)));
            }
        }
        channels.put(attribute, channel);
    }

    /** A model can be drawn without some of its data, so a fault in that refuses nothing. */
    private void unlessFaulty(String subject, Runnable reading) {
        try {
            reading.run();
        } catch (FileException e) {
            document.file().warn(subject + " left out: " + e.reason());
        }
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

    int targetCount() {
        return Optionals.of(source.getTargets()).size();
    }

    Joints joints() {
        return joints;
    }

    /** Returns roughly what the mesh takes beyond its accessors, which it shares if it can. */
    double bytes() {
        double corners = (double) count() * mode.primitive().vertexCount();
        double perVertex = 2 * joints.perVertex();
        for (Map.Entry<Attribute, Channel> channel : channels.entrySet()) {
            int copies = channel.getValue().targets().size() + (corners < vertexCount ? 1 : 0);
            perVertex += (double) copies * channel.getKey().size();
        }
        return Float.BYTES * ((indices != null && mode == Mode.TRIANGLES ? 0 : corners) + perVertex * usedVertices());
    }

    /** Returns roughly what each pose of the mesh takes. */
    double posedBytes() {
        boolean moves = joints.perVertex() > 0 || targetCount() > 0;
        int perVertex = channels.keySet().stream().mapToInt(Attribute::size).sum();
        return moves ? Float.BYTES * perVertex * usedVertices() : 0;
    }

    private double usedVertices() {
        return Math.min((double) count() * mode.primitive().vertexCount(), vertexCount);
    }

    /** Reads the mesh, unless none of it is finite. */
    @Nullable
    Mesh toMesh(LostPoints lost) {
        if (vertexCount == 0) {
            throw document.error(name + " has indices, but no vertices");
        }
        int[] corners = lost.withoutLost(
                mode.separate(
                        indices != null
                                ? accessors.indices(indices, vertexCount)
                                : IntStream.range(0, vertexCount).toArray()),
                mode.primitive().vertexCount(),
                accessors.floats(
                        Objects.requireNonNull(channels.get(Attribute.POSITION)).base()));
        if (corners.length == 0) {
            return null;
        }
        Vertices vertices = new Vertices(accessors, vertexCount, corners);
        Map<Attribute, float[]> values = new EnumMap<>(Attribute.class);
        channels.forEach((attribute, channel) -> values.put(attribute, read(vertices, attribute, channel)));
        float[] positions = Objects.requireNonNull(values.get(Attribute.POSITION));
        values.computeIfPresent(Attribute.NORMAL, (attribute, normals) -> Normals.mended(normals, positions, corners));
        values.computeIfPresent(
                Attribute.TANGENT,
                (attribute, tangents) ->
                        Normals.mendedTangents(tangents, Objects.requireNonNull(values.get(Attribute.NORMAL))));
        Mesh.Builder mesh = Mesh.builder(mode.primitive()).wrapIndices(corners);
        values.forEach((attribute, array) -> mesh.wrap(attribute, array));
        joints.readInto(mesh, vertices);
        for (int target = 0; target < targetCount(); target++) {
            Map<Attribute, float[]> displacements = readTarget(vertices, target);
            displacements.keySet().retainAll(values.keySet());
            mesh.morphTarget(displacements);
        }
        return mesh.build();
    }

    private float[] read(Vertices vertices, Attribute attribute, Channel channel) {
        Cancellation.check();
        float[] values = vertices.get(channel.base(), attribute.size(), 1);
        return switch (attribute) {
            case NORMAL, TANGENT -> values;
            // Those that are still not finite are used by nothing.
            case POSITION -> confined(values, -Float.MAX_VALUE, Float.MAX_VALUE, null);
            case UV0, UV1 -> confined(values, -Float.MAX_VALUE, Float.MAX_VALUE, channel.semantic());
            case COLOR -> confined(values, 0, 1, channel.semantic());
        };
    }

    private Map<Attribute, float[]> readTarget(Vertices vertices, int target) {
        Cancellation.check();
        Map<Attribute, float[]> displacements = new EnumMap<>(Attribute.class);
        channels.forEach((attribute, channel) -> {
            Checked accessor = channel.targets().get(target);
            if (accessor != null) {
                String subject = "a morph target's " + channel.semantic();
                unlessFaulty(subject + " is", () -> {
                    float[] values = vertices.get(accessor, attribute.size(), 0);
                    displacements.put(attribute, confined(values, -Float.MAX_VALUE, Float.MAX_VALUE, subject));
                });
            }
        });
        return displacements;
    }

    /** Returns finite values within a range, in the same array if they all are. It warns if they have a name. */
    private float[] confined(float[] given, float least, float most, @Nullable String subject) {
        float[] values = given;
        boolean finite = true;
        for (int i = 0; i < given.length; i++) {
            if (!(given[i] >= least && given[i] <= most)) {
                values = values == given ? given.clone() : values;
                finite &= Float.isFinite(given[i]);
                values[i] = Float.isFinite(given[i]) ? Math.max(least, Math.min(most, given[i])) : 0;
            }
        }
        if (!finite && subject != null) {
            document.file().warn("values of " + subject + " that are not finite are taken as 0");
        }
        return values;
    }
}
