package dev.mirante.core.mesh;

import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The arrays of a mesh, with a revision for each attribute. {@link MeshArrays} opens them to Mirante's own loops.
 *
 * @param <A> the names of the attributes
 */
@SuppressWarnings("EnumOrdinal") // The numbers index arrays, and are never stored.
public abstract class MeshData<A extends Enum<A>> extends Owner {
    static final AtomicLong UPDATES = new AtomicLong();

    private static final float[] NONE = {};

    final float[][] values;
    final long[] revisions;
    final int[] indices;
    final @Nullable Posing posing;
    float[] box = Boxes.empty(1);

    /** With a posing, the mesh has values of its own only for the attributes that are later replaced. */
    protected MeshData(A[] attributes, Map<A, float[]> given, int[] indices, @Nullable Posing posing) {
        this.values = new float[attributes.length][];
        this.revisions = new long[attributes.length];
        this.indices = indices;
        this.posing = posing;
        for (A attribute : attributes) {
            values[attribute.ordinal()] = given.getOrDefault(attribute, NONE);
        }
    }

    /** Records the box around the mesh's own positions. */
    protected final void enclose(float[] box) {
        this.box = box;
    }

    /** Takes over an array as the new values of an attribute. */
    protected final void replace(A attribute, float[] array) {
        values[attribute.ordinal()] = array;
        revisions[attribute.ordinal()]++;
        UPDATES.incrementAndGet();
    }
}
