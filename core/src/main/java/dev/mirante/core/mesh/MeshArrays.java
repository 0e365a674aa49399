package dev.mirante.core.mesh;

/** A mesh's own arrays, for loops that cannot afford its read-only views. Nothing may be written to them. */
@SuppressWarnings("EnumOrdinal") // The numbers index arrays, and are never stored.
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

    /**
     * Returns the least x, y and z and then the greatest of a box that holds the positions in use, without the mesh's
     * origin. The least are the greater if there are none. A posed mesh's box is loose, and costs no skinning.
     */
    public static float[] box(MeshData<?> mesh) {
        return mesh.box;
    }

    /** Returns the mesh of which one is a pose, with the same indices and diagonals, or else the mesh itself. */
    public static <M extends MeshData<?>> M bindMesh(M mesh) {
        return mesh;
    }

    /** Returns how often any mesh at all has been updated. Poses are not counted: they advance their scene's revision. */
    public static long updates() {
        return MeshData.UPDATES.get();
    }

    public static int[] indices(MeshData<?> mesh) {
        return mesh.indices;
    }
}
