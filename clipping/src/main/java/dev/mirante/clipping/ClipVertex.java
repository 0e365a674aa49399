package dev.mirante.clipping;

import dev.mirante.math.Vec4;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A polygon's corner: a homogeneous position, and attributes such as colour that are interpolated with it. */
public final class ClipVertex {
    private final Vec4 position;
    private final double[] attributes;

    private ClipVertex(Vec4 position, double[] attributes) {
        this.position = position;
        this.attributes = attributes;
    }

    /** Returns the vertex with a position and a copy of the attributes. */
    public static ClipVertex of(Vec4 position, double... attributes) {
        return new ClipVertex(position, attributes.clone());
    }

    /** Returns the position. */
    public Vec4 position() {
        return position;
    }

    /** Returns an attribute, counting from 0. */
    public double attribute(int index) {
        return attributes[index];
    }

    /** Returns the number of attributes. */
    public int attributeCount() {
        return attributes.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ClipVertex vertex
                && position.equals(vertex.position)
                && Arrays.equals(attributes, vertex.attributes);
    }

    @Override
    public int hashCode() {
        return 31 * position.hashCode() + Arrays.hashCode(attributes);
    }

    @Override
    public String toString() {
        return position + " " + Arrays.toString(attributes);
    }
}
