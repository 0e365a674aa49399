/**
 * Rigs, which move cameras over time, and blends and paths between views. A rig takes plain input values and elapsed
 * seconds, so it serves any window system. The frame rate does not change where it goes, and a long pause does not make
 * it overshoot. Some rigs work on the view of another: they compose, frame, confine or shake it. Rigs are mutable and
 * serve one thread at a time; blends and paths are immutable.
 */
package dev.mirante.camera.rig;
