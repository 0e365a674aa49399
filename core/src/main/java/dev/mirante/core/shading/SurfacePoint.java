package dev.mirante.core.shading;

import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import java.util.function.Function;

/**
 * What a {@link ShadingModel} may ask about the point that it shades. Only what it asks for is worked out. Vectors are
 * in eye space, directions are of unit length, and a material's values have their maps multiplied in. Mirante
 * implements this interface, and later releases may add to it.
 */
public interface SurfacePoint {
    /** Returns where the point is. */
    Triple position();

    /** Returns the way to the viewer. */
    Triple toViewer();

    /** Returns the normal on the side that is seen, tilted by the normal map. */
    Triple normal();

    /** Returns that normal before any map tilts it. */
    Triple smoothNormal();

    /** Returns the normal of the triangle itself, on the side that is seen. */
    Triple faceNormal();

    /** Returns the normal of the clear coat. */
    Triple coatNormal();

    /** Returns the base colour, times the vertices' colours. */
    Triple baseColor();

    /** Returns the light given off. */
    Triple emission();

    /** Returns the colour of the Blinn-Phong highlight. */
    Triple specular();

    /** Returns the Blinn-Phong exponent. */
    Scalar shininess();

    /** Returns the metalness, from 0 to 1. */
    Scalar metallic();

    /** Returns the roughness, from 0 to 1. */
    Scalar roughness();

    /** Returns the share of the light from all round that arrives, by the occlusion map. */
    Scalar occlusion();

    /** Returns a property that is a number. Lengths are in the world's units. */
    Scalar value(Property property);

    /** Returns a property that is a colour. */
    Triple color(Property property);

    /** Returns the sum of a term over the directional, point and spot lights. */
    Triple sumLamps(Function<Lamp, Triple> term);

    /** Returns the colour that light from all round gives a white matte surface with some normal. */
    Triple ambient(Triple normal);

    /** Returns the light from far away along a direction, blurred as a surface of some roughness reflects it. */
    Triple reflection(Triple direction, Scalar roughness);

    /** Returns whether {@link #reflection} is of an environment. Otherwise it is of a plain sky, to suit the lights. */
    boolean hasEnvironment();

    /**
     * Returns what a material with some {@link Property#TRANSMISSION} shows through itself.
     *
     * @param offset from this point to where the line of sight leaves the object
     * @param spread the angle in radians by which the surface scatters that line
     */
    Triple behind(Triple offset, Scalar spread);

    /** Works a term out at the triangle's corners, where no map or vertex colour counts, and interpolates it. */
    Triple atCorners(Function<SurfacePoint, Triple> term);
}
