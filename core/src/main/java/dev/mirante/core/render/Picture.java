package dev.mirante.core.render;

/** What a backend makes and a picture format writes: a frame of pixels or a line drawing. */
public interface Picture {}
