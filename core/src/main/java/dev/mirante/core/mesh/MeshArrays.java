package dev.mirante.core.mesh;

import org.jspecify.annotations.Nullable;

/**
 * A mesh's own arrays, for loops that cannot afford its read-only views. Nothing may be written to them. A posed mesh
 * rewrites its arrays in place, when they are first asked for after a move: ask again in every frame.
 */
@SuppressWarnings("EnumOrdinal") // The numbers index arrays, and are never stored.
public final class MeshArrays {
    private MeshArrays() {}

    /** Returns an attribute's values, or an empty array if the mesh has none. */
    public static <A extends Enum<A>> float[] values(MeshData<A> mesh, A attribute) {
        int at = attribute.ordinal();
        Posing posing = posingOf(mesh, at);
        return posing == null ? mesh.values[at] : posing.values(at);
    }

    /** Returns a number that grows whenever an attribute is updated or posed anew. */
    public static <A extends Enum<A>> long revision(MeshData<A> mesh, A attribute) {
        int at = attribute.ordinal();
        return mesh.revisions[at] + (mesh.posing == null ? 0 : mesh.posing.revision(at));
    }

    /**
     * Returns the least x, y and z and then the greatest of a box that holds the positions in use, without the mesh's
     * origin. The least are the greater if there are none. A posed mesh's box is loose, and costs no skinning.
     */
    public static float[] box(MeshData<?> mesh) {
        Posing posing = posingOf(mesh, 0);
        return posing == null ? mesh.box : posing.box();
    }

    /** Returns the mesh of which one is a pose, with the same indices and diagonals, or else the mesh itself. */
    @SuppressWarnings("unchecked") // A pose is of its bind mesh's class.
    public static <M extends MeshData<?>> M bindMesh(M mesh) {
        Posing posing = ((MeshData<?>) mesh).posing;
        return posing == null ? mesh : (M) posing.bindMesh();
    }

    /** Returns what poses a mesh, for a backend that skins by itself, unless any of its values were set by hand. */
    public static @Nullable Posing posing(MeshData<?> mesh) {
        for (int at = 0; mesh.posing != null && at < mesh.revisions.length; at++) {
            if (mesh.revisions[at] != 0) {
                return null;
            }
        }
        return mesh.posing;
    }

    /** Returns how often any mesh at all has been updated. Poses are not counted: they advance their scene's revision. */
    public static long updates() {
        return MeshData.UPDATES.get();
    }

    public static int[] indices(MeshData<?> mesh) {
        return mesh.indices;
    }

    private static @Nullable Posing posingOf(MeshData<?> mesh, int attribute) {
        return mesh.posing != null && mesh.revisions[attribute] == 0 ? mesh.posing : null;
    }

    /** Returns a texture's own array. */
    public static int[] pixels(Pixels texture) {
        return texture.own;
    }
}
