package dev.mirante.core.mesh;

import org.jspecify.annotations.Nullable;

/**
 * What stands behind a posed mesh. Every answer is for the present pose, and only {@link #values} of an attribute that
 * moves costs time for each vertex. Attributes go by their ordinals, and no array may be written to.
 */
public interface Posing {
    /** Returns the mesh as it was modelled, which all its poses share. */
    MeshData<?> bindMesh();

    float[] values(int attribute);

    long revision(int attribute);

    /** Returns what {@link MeshArrays#box} does. */
    float[] box();

    /** Returns the joints of the vertices, if a skin moves them. */
    @Nullable
    Influences influences();

    /** Returns the top three rows of each joint's transform, from unskinned positions to posed ones. */
    float[] jointMatrices();

    /** Returns an attribute's values after morphing and before skinning. */
    float[] unskinned(int attribute);

    /** Returns a number that grows when {@link #unskinned} changes, or -1 if the values are the bind mesh's own. */
    long unskinnedRevision(int attribute);
}
