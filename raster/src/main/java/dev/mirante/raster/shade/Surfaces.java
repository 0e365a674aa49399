package dev.mirante.raster.shade;

/** The surfaces of a frame, whose primitives are numbered through. */
@FunctionalInterface
public interface Surfaces {
    /** Returns the surface to which a primitive belongs. */
    Surface withId(int id);
}
