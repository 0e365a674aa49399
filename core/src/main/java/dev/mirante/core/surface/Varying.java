package dev.mirante.core.surface;

import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.core.shading.Property;
import dev.mirante.core.spi.Mipmaps;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The name of a number that a backend supplies to a {@link SurfaceShader} for each pixel. Vectors are in eye space, and
 * directions are of any length within a few powers of ten of 1.
 *
 * @param kind what it is part of
 * @param index which of its kind, for texels and for values of corners
 * @param component x, y and z or red, green and blue are 0, 1 and 2, and alpha is 3
 */
@SuppressWarnings("EnumOrdinal") // The numbers index arrays, and are never stored.
public record Varying(Kind kind, int index, int component) {
    private static final Material.Slot[] SLOTS = Material.Slot.values();
    private static final Property[] PROPERTIES = Property.values();

    /** The number of maps that a material can have. */
    static final int MAPS = SLOTS.length + PROPERTIES.length;

    /** What a backend supplies. Later releases may add kinds. */
    public enum Kind {
        /** The point that is shaded. */
        POSITION,
        /** The way to the viewer. */
        TO_VIEWER,
        /** The interpolated normal on the side that is seen, or the face's if the mesh has none. */
        NORMAL,
        /** The face's normal on the side that is seen. */
        FACE_NORMAL,
        /** The dot product of each corner's normal with its position, interpolated and scaled as the normal is. */
        OFFSET,
        /**
         * The stored tangent, or else the way to the right of {@link SurfaceShader#tangentMap}, reversed on the back. The
         * sign of component 3 is that which takes the normal's cross product with it to the map's top.
         */
        TANGENT,
        /** The base colour times the vertices' colours. */
        COLOR,
        /** A filtered texel of a {@link Varying#map}. */
        TEXEL,
        /** The length in eye space of one of the mesh's units. */
        SCALE,
        /** An interpolated result of {@link SurfaceShader#corners}. */
        CORNER
    }

    /** Returns the map that a texel is read from, for a material that the shader was made for. */
    public TextureMap map(Material material) {
        return mapOf(material, index).orElseThrow();
    }

    /** Returns whether a texel's red, green and blue are in sRGB, and so are decoded before they are filtered. */
    public boolean isColor() {
        return index < SLOTS.length
                ? Mipmaps.isColor(SLOTS[index])
                : PROPERTIES[index - SLOTS.length].channels() == Property.Channels.COLOR;
    }

    static Optional<TextureMap> mapOf(Material material, int index) {
        return index < SLOTS.length ? material.map(SLOTS[index]) : material.map(PROPERTIES[index - SLOTS.length]);
    }

    static int indexOf(Material.Slot slot) {
        return slot.ordinal();
    }

    static int indexOf(Property property) {
        return SLOTS.length + property.ordinal();
    }

    // Written out, since the JVM takes tens of milliseconds to make a record's own when they are first used.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Varying name && kind == name.kind && index == name.index && component == name.component;
    }

    @Override
    public int hashCode() {
        return (kind.ordinal() * 64 + index) * 4 + component;
    }
}
