package dev.mirante.core.mesh;

import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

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
    final float[] box = {1, 1, 1, -1, -1, -1};

    protected MeshData(A[] attributes, Map<A, float[]> given, int[] indices) {
        this.values = new float[attributes.length][];
        this.revisions = new long[attributes.length];
        this.indices = indices;
        for (A attribute : attributes) {
            values[attribute.ordinal()] = given.getOrDefault(attribute, NONE);
        }
    }

    /** Records the corners of the box around the positions in use. */
    protected final void enclose(float[] min, float[] max) {
        System.arraycopy(min, 0, box, 0, 3);
        System.arraycopy(max, 0, box, 3, 3);
    }

    /** Takes over an array as the new values of an attribute. */
    protected final void replace(A attribute, float[] array) {
        values[attribute.ordinal()] = array;
        revisions[attribute.ordinal()]++;
        UPDATES.incrementAndGet();
    }
}
