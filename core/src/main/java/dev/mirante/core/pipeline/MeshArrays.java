package dev.mirante.core.pipeline;

import dev.mirante.core.scene.Mesh;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Map;

/** A mesh's own arrays, for loops that cannot afford its read-only views. Nothing may be written to them. */
public final class MeshArrays {
    private static final float[] NONE = {};
    private static final VarHandle ATTRIBUTES = field("attributes", Map.class);
    private static final VarHandle INDICES = field("indices", int[].class);

    private MeshArrays() {}

    /** Returns an attribute's values, or an empty array if the mesh has none. An update replaces the array. */
    public static float[] values(Mesh mesh, Mesh.Attribute attribute) {
        Object values = ((Map<?, ?>) ATTRIBUTES.get(mesh)).get(attribute);
        return values != null ? (float[]) values : NONE;
    }

    public static int[] indices(Mesh mesh) {
        return (int[]) INDICES.get(mesh);
    }

    private static VarHandle field(String name, Class<?> type) {
        try {
            return MethodHandles.privateLookupIn(Mesh.class, MethodHandles.lookup())
                    .findVarHandle(Mesh.class, name, type);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Mesh has no field " + name, e);
        }
    }
}
