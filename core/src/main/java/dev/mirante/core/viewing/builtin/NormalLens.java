package dev.mirante.core.viewing.builtin;

import dev.mirante.math.Angle;

/** The field of view that every camera and projection has unless it is given one: that of the named views. */
final class NormalLens {
    static final int FOVY_IN_DEGREES = 35;

    /** The height of the picture at a distance of 1. */
    static final double HEIGHT = 2 * Angle.degrees(FOVY_IN_DEGREES / 2.0).tan();

    private NormalLens() {}
}
