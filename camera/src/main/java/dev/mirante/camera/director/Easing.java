package dev.mirante.camera.director;

/** The pace of a blend: how much of the way is gone when a share of the time is. */
@FunctionalInterface
public interface Easing {
    /** One speed throughout. */
    Easing LINEAR = t -> t;

    /** Starts gently, and stops at once. */
    Easing IN = t -> t * t;

    /** Starts at once, and stops gently. */
    Easing OUT = t -> t * (2 - t);

    /** Starts and stops gently. */
    Easing IN_OUT = t -> t * t * (3 - 2 * t);

    /** Returns the share of the way for a share of the time. Both run from 0 to 1; a blend does not overshoot. */
    double at(double t);
}
