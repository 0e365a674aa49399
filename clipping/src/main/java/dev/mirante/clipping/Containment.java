package dev.mirante.clipping;

/** How a shape lies against a volume. */
public enum Containment {
    /** All of it is inside, so it needs no clipping. */
    INSIDE,
    /** All of it is beyond one of the volume's planes, so it need not be drawn. */
    OUTSIDE,
    /** Neither is certain. Near the volume's edges, a shape that is wholly outside can be crossing too. */
    CROSSING
}
