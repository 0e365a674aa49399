package dev.mirante.core.mesh;

import java.util.Map;

/**
 * The arrays of a mesh, with a revision for each attribute. {@link MeshArrays} opens them to Mirante's own loops.
 *
 * @param <A> the names of the attributes
 */
public abstract class MeshData<A extends Enum<A>> extends Owner {
    private static final float[] NONE = {};

    final float[][] values;
    final long[] revisions;
    final int[] indices;

    protected MeshData(A[] attributes, Map<A, float[]> given, int[] indices) {
        this.values = new float[attributes.length][];
        this.revisions = new long[attributes.length];
        this.indices = indices;
        for (A attribute : attributes) {
            values[attribute.ordinal()] = given.getOrDefault(attribute, NONE);
        }
    }

    /** Takes over an array as the new values of an attribute. */
    protected final void replace(A attribute, float[] array) {
        values[attribute.ordinal()] = array;
        revisions[attribute.ordinal()]++;
    }
}
