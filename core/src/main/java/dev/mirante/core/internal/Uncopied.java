package dev.mirante.core.internal;

import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Texture;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.Map;

/**
 * Hands arrays to meshes and textures without the defensive copy, which would double what a large file needs. The
 * caller gives up the array.
 */
public final class Uncopied {
    private Uncopied() {}

    @SuppressWarnings("unchecked") // The field is declared with this type.
    public static void set(Mesh.Builder builder, Mesh.Attribute attribute, float[] values) {
        try {
            ((Map<Mesh.Attribute, float[]>) field("attributes").get(builder)).put(attribute, values);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Mesh.Builder has changed", e);
        }
    }

    public static void indices(Mesh.Builder builder, int[] indices) {
        try {
            field("indices").set(builder, indices);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Mesh.Builder has changed", e);
        }
    }

    public static Texture texture(int width, int height, int[] pixels) {
        try {
            Constructor<Texture> constructor = Texture.class.getDeclaredConstructor(int.class, int.class, int[].class);
            constructor.setAccessible(true);
            return constructor.newInstance(width, height, pixels);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Texture has changed", e);
        }
    }

    private static Field field(String name) throws NoSuchFieldException {
        Field field = Mesh.Builder.class.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }
}
