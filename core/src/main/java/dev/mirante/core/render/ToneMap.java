package dev.mirante.core.render;

/** How light that is brighter than white is brought into the screen's range. */
public enum ToneMap {
    /** Each channel is cut off at 1. */
    NONE,
    /** Khronos's PBR Neutral, which keeps the colours of products as they are. */
    NEUTRAL,
    /** Stephen Hill's fit to the ACES curve, of the light divided by 0.6: strong contrast, as in films. */
    ACES,
    /** Troy Sobotka's AgX, in which bright colours fade softly to white. */
    AGX
}
