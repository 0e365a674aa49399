package dev.mirante.core.viewing;

/** What of a scene is fitted into the picture. */
public enum Fit {
    /**
     * The box around the scene, whose centre is in the middle of the picture. It is quick, but a model seldom reaches
     * the corners of its box, so more than the margin stays free.
     */
    BOX,

    /**
     * The vertices themselves, which are centred and reach the margin at two opposite edges. A curved lens is fitted
     * to the box all the same.
     */
    TIGHT
}
