package dev.mirante.core.scene;

import dev.mirante.core.mesh.Boxes;
import dev.mirante.core.mesh.Influences;
import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.mesh.MeshData;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Triangles, line segments or points on shared vertices. Any number of nodes may show one mesh.
 *
 * <pre>{@code
 * Mesh square = Mesh.builder(Mesh.Primitive.TRIANGLES)
 *         .set(Mesh.Attribute.POSITION, 0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0)
 *         .indices(0, 1, 2, 0, 2, 3)
 *         .build();
 * }</pre>
 *
 * <p>Positions are floats relative to an {@link #origin} in doubles, so that survey coordinates keep their detail. Front
 * faces run counter-clockwise. Triangles with no normals are shaded flat. The vertices' values can be {@link #update
 * updated} between frames; their number and the indices are fixed.
 *
 * <p>A mesh may also have {@link Builder#joints joints} and {@link Builder#morphTarget morph targets}. A node with a skin
 * or with morph weights then shows a posed mesh in its place. That is a mesh like any other, whose values, bounds and
 * revision follow the pose.
 */
public final class Mesh extends MeshData<Mesh.Attribute> {
    /** What a mesh is made of. */
    public enum Primitive {
        /** Single points. */
        POINTS,
        /** Separate line segments. */
        LINES,
        /** Separate triangles. */
        TRIANGLES;

        /** Returns the number of indices that make one. */
        public int vertexCount() {
            return switch (this) {
                case POINTS -> 1;
                case LINES -> 2;
                case TRIANGLES -> 3;
            };
        }
    }

    /** What a vertex can have. */
    public enum Attribute {
        /** x, y, z from the mesh's origin. */
        POSITION(3),
        /** x, y, z of unit length. */
        NORMAL(3),
        /** The first texture coordinates: u to the right and v down. */
        UV0(2),
        /** The second texture coordinates. */
        UV1(2),
        /** Linear red, green and blue, and alpha. */
        COLOR(4),
        /**
         * x, y, z of unit length, along which a normal map's red points, and w, 1 or -1: its green points along {@code
         * w (normal × tangent)}. Without tangents, both follow from the texture coordinates.
         */
        TANGENT(4);

        private final int size;

        Attribute(int size) {
            this.size = size;
        }

        /** Returns the number of floats for each vertex. */
        public int size() {
            return size;
        }
    }

    private final Primitive primitive;
    private final Vec3 origin;
    private final int vertexCount;
    private final int[] indices;
    private final BitSet diagonals;
    private final @Nullable Influences influences;
    private final MorphTargets morphTargets;
    private final @Nullable PosedVertices posed;
    private final Set<Attribute> present = EnumSet.noneOf(Attribute.class);
    private float[] jointBoxes = {};
    private volatile Measured measured = Measured.NEVER;
    private long revision;

    /** The bounds at a revision of the positions. */
    private record Measured(Box bounds, long revision) {
        static final Measured NEVER = new Measured(Box.EMPTY, -1);
    }

    private Mesh(Builder builder, int[] indices) {
        super(Attribute.values(), builder.attributes, indices, null);
        this.indices = indices;
        primitive = builder.primitive;
        origin = builder.origin;
        vertexCount = values(Attribute.POSITION).length / 3;
        diagonals = builder.diagonals;
        present.addAll(builder.attributes.keySet());
        builder.attributes.forEach(this::check);
        builder.targets.forEach(target -> target.forEach(this::checkDisplacements));
        checkIndices();
        influences = builder.joints.length + builder.weights.length == 0
                ? null
                : new Influences(vertexCount, builder.joints, builder.weights);
        morphTargets = builder.targets.isEmpty() ? MorphTargets.NONE : new MorphTargets(builder.targets);
        posed = null;
        encloseOwnPositions();
    }

    /** Creates a pose of another mesh. */
    Mesh(PosedVertices posed) {
        super(Attribute.values(), Map.of(), posed.bind.indices, posed);
        this.posed = posed;
        indices = posed.bind.indices;
        primitive = posed.bind.primitive;
        origin = posed.bind.origin;
        vertexCount = posed.bind.vertexCount;
        diagonals = posed.bind.diagonals;
        influences = null;
        morphTargets = posed.bind.morphTargets;
    }

    /** Starts a mesh. */
    public static Builder builder(Primitive primitive) {
        return new Builder(primitive);
    }

    /** Returns what this mesh is made of. */
    public Primitive primitive() {
        return primitive;
    }

    /** Returns the number of triangles, segments or points. */
    public int primitiveCount() {
        return indices.length / primitive.vertexCount();
    }

    /** Returns the number of vertices, in use or not. */
    public int vertexCount() {
        return vertexCount;
    }

    /** Returns the point of object space from which positions count. */
    public Vec3 origin() {
        return origin;
    }

    /** Returns whether the vertices have an attribute. */
    public boolean has(Attribute attribute) {
        return present.contains(attribute) || (posed != null && posed.bind.has(attribute));
    }

    /** Returns a read-only view of an attribute's values, vertex by vertex. It is empty if the mesh has none. That of a
     * posed mesh is valid until the pose changes. */
    public FloatBuffer get(Attribute attribute) {
        return FloatBuffer.wrap(values(attribute)).asReadOnlyBuffer();
    }

    /** Returns a read-only view of the indices of each primitive's vertices. */
    public IntBuffer indices() {
        return IntBuffer.wrap(indices).asReadOnlyBuffer();
    }

    /** Returns where a vertex is in object space, with the origin added. */
    public Vec3 position(int vertex) {
        float[] p = values(Attribute.POSITION);
        return new Vec3(origin.x() + p[3 * vertex], origin.y() + p[3 * vertex + 1], origin.z() + p[3 * vertex + 2]);
    }

    /**
     * Returns whether a triangle's side only divides a polygon, so that line styles leave it out. Side {@code 3t + k}
     * runs from corner k of triangle t to its next corner.
     */
    public boolean isDiagonal(int side) {
        return diagonals.get(side);
    }

    /** Returns the bounds in object space of the vertices in use. */
    public Box bounds() {
        Measured known = measured;
        long now = revision(Attribute.POSITION);
        if (known.revision() != now) {
            float[] box = posed == null ? MeshArrays.box(this) : Boxes.around(values(Attribute.POSITION), indices);
            known = new Measured(indices.length == 0 ? Box.EMPTY : new Box(corner(box, 0), corner(box, 3)), now);
            measured = known;
        }
        return known.bounds();
    }

    private Vec3 corner(float[] box, int at) {
        return origin.plus(new Vec3(box[at], box[at + 1], box[at + 2]));
    }

    /** Returns the number of morph targets, which a node's {@link Node#setMorphWeights weights} mix in. */
    public int morphTargetCount() {
        return morphTargets.count();
    }

    /**
     * Gives every vertex a new value of an attribute, from a copy of the array. No thread may be drawing the mesh. In a
     * posed mesh, that attribute no longer follows the pose.
     */
    public void update(Attribute attribute, float... values) {
        check(attribute, values);
        replace(attribute, values.clone());
        present.add(attribute);
        if (attribute == Attribute.POSITION) {
            encloseOwnPositions();
        }
        revision++;
    }

    /** Returns the number of updates and new poses so far, by which a backend knows that its copy is stale. */
    public long revision() {
        return posed == null ? revision : revision + posed.bind.revision + posed.poser.revision();
    }

    /** Returns the same for one attribute, so that a backend can keep its copies of the others. */
    public long revision(Attribute attribute) {
        return MeshArrays.revision(this, attribute);
    }

    @Nullable
    Influences influences() {
        return influences;
    }

    /** Returns for each joint the box around the positions that it moves. */
    float[] jointBoxes() {
        return jointBoxes;
    }

    MorphTargets morphTargets() {
        return morphTargets;
    }

    @Nullable
    Poser poser() {
        return posed == null ? null : posed.poser;
    }

    private float[] values(Attribute attribute) {
        return MeshArrays.values(this, attribute);
    }

    private void check(Attribute attribute, float[] values) {
        if (values.length != (long) vertexCount * attribute.size()) {
            throw new IllegalArgumentException(attribute + " has " + values.length + " values, but " + vertexCount
                    + " vertices need " + attribute.size() + " each");
        }
        for (int i = 0; i < values.length; i++) {
            if (!Float.isFinite(values[i])) {
                throw new IllegalArgumentException(
                        attribute + " of vertex " + i / attribute.size() + " must be finite, not " + values[i]);
            }
        }
    }

    private void checkIndices() {
        if (indices.length % primitive.vertexCount() != 0) {
            throw new IllegalArgumentException(indices.length + " indices do not make whole " + primitive);
        }
        for (int index : indices) {
            if (index < 0 || index >= vertexCount) {
                throw new IllegalArgumentException("index " + index + " is not one of " + vertexCount + " vertices");
            }
        }
    }

    private void checkDisplacements(Attribute attribute, float[] displacements) {
        if (!present.contains(attribute)) {
            throw new IllegalArgumentException("a morph target moves " + attribute + ", which the mesh lacks");
        }
        check(attribute, displacements);
    }

    private void encloseOwnPositions() {
        enclose(Boxes.around(values(Attribute.POSITION), indices));
        if (influences != null) {
            jointBoxes = influences.boxesOf(values(Attribute.POSITION));
        }
    }

    /** Collects a mesh's arrays. */
    public static final class Builder {
        private final Primitive primitive;
        private final Map<Attribute, float[]> attributes = new EnumMap<>(Attribute.class);
        private Vec3 origin = Vec3.ZERO;
        private int @Nullable [] indices;
        private BitSet diagonals = new BitSet();
        private int[] joints = {};
        private float[] weights = {};
        private final List<Map<Attribute, float[]>> targets = new ArrayList<>();

        private Builder(Primitive primitive) {
            this.primitive = primitive;
        }

        /** Sets an attribute's values, vertex by vertex. */
        public Builder set(Attribute attribute, float... values) {
            return wrap(attribute, values.clone());
        }

        /** Sets an attribute's values with no copy, as a reader of large files wants. The caller gives up the array. */
        public Builder wrap(Attribute attribute, float[] values) {
            attributes.put(attribute, values);
            return this;
        }

        /** Sets the point from which positions count. */
        public Builder origin(Vec3 origin) {
            if (!origin.isFinite()) {
                throw new IllegalArgumentException("origin " + origin + " must be finite");
            }
            this.origin = origin;
            return this;
        }

        /** Sets each primitive's vertices. Without indices, the vertices are taken in order. */
        public Builder indices(int... indices) {
            return wrapIndices(indices.clone());
        }

        /** Sets each primitive's vertices with no copy. The caller gives up the array. */
        public Builder wrapIndices(int[] indices) {
            this.indices = indices;
            return this;
        }

        /** Marks the sides that only divide polygons, numbered as for {@link Mesh#isDiagonal}. */
        public Builder diagonals(BitSet sides) {
            diagonals = (BitSet) sides.clone();
            return this;
        }

        /**
         * Sets which joints of a {@link Skin} move each vertex, and with what weights: the same number for each vertex,
         * and any number. A vertex's weights are scaled to add up to 1. One with none follows joint 0.
         */
        public Builder joints(int[] joints, float[] weights) {
            this.joints = joints.clone();
            this.weights = weights.clone();
            return this;
        }

        /** Adds a morph target: what a weight of 1 adds to the values of some attributes. A tangent's w stays. */
        public Builder morphTarget(Map<Attribute, float[]> displacements) {
            Map<Attribute, float[]> target = new EnumMap<>(Attribute.class);
            displacements.forEach((attribute, values) -> target.put(attribute, values.clone()));
            targets.add(target);
            return this;
        }

        /**
         * Returns the mesh.
         *
         * @throws IllegalArgumentException if the arrays do not fit together, or a value is not finite
         */
        public Mesh build() {
            int vertices = attributes.getOrDefault(Attribute.POSITION, new float[0]).length / 3;
            return new Mesh(
                    this,
                    indices != null ? indices : IntStream.range(0, vertices).toArray());
        }
    }
}
