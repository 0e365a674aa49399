package dev.mirante.core.mesh;

/** A mesh's own arrays, for loops that cannot afford its read-only views. Nothing may be written to them. */
public final class MeshArrays {
    private MeshArrays() {}

    /** Returns an attribute's values, or an empty array if the mesh has none. */
    public static <A extends Enum<A>> float[] values(MeshData<A> mesh, A attribute) {
        return mesh.values[attribute.ordinal()];
    }

    /** Returns how often an attribute has been updated. */
    public static <A extends Enum<A>> long revision(MeshData<A> mesh, A attribute) {
        return mesh.revisions[attribute.ordinal()];
    }

    public static int[] indices(MeshData<?> mesh) {
        return mesh.indices;
    }
}
